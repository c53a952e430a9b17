package org.treestreams.fromkotlin

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import org.treestreams.Equivalence
import org.treestreams.LevelSequence
import org.treestreams.Trees
import org.treestreams.gray.GrayCodes
import org.treestreams.necklace.ChordDiagram
import org.treestreams.necklace.Necklaces
import org.treestreams.necklace.Word

class KotlinListingsTest {
    @Test
    fun `the moves of a Gray code lead to each tree`() {
        val code = GrayCodes.rooted(6)
        val parents = code.first().tree.parents
        for (step in code) {
            for (move in step.moves) {
                assertEquals(move.oldParent, parents[move.node])
                parents[move.node] = move.newParent
            }
            assertTrue(Equivalence.ROOTED.isomorphic(step.tree, LevelSequence.ofParents(*parents)))
        }
        val cursors = generateSequence(code.cursor()) { it.next() }.takeWhile { !it.isDone }
        assertEquals(code.toList(), cursors.map { it.step }.toList())
    }

    @Test
    fun `Gray codes have the published counts`() {
        assertEquals(106, GrayCodes.free(10).asSequence().distinctBy { it.tree }.count())
        assertEquals(21.toBigInteger(), GrayCodes.freeByDiameter(10, 4).count())
        assertEquals(36L, GrayCodes.rootedByLeaves(13, 2).parallelStream().count())
    }

    @Test
    fun `words have indices and families of them have members`() {
        val words = Necklaces.lyndonWords(4, 2)
        val spelled = words.map { word -> List(word.length) { word[it] }.joinToString("") }
        assertEquals(listOf("0001", "0011", "0111"), spelled)
        assertTrue(Word.of(0, 1, 0, 1) !in words)
        assertTrue(Word.of(1, 0, 1, 0).leastRotation() in Necklaces.necklaces(4, 2))
        assertTrue(words.cursor().word < words.cursor().next().word)
        assertEquals(3.toBigInteger(), Necklaces.prenecklaces(2, 2).count()) // 00, 01 and 11
    }

    @Test
    fun `the bijections go both ways`() {
        for (tree in Trees.freePlane(6)) {
            val word = Necklaces.fromTree(tree)
            assertTrue(Equivalence.ROOTED_PLANE.isomorphic(tree, Necklaces.toTree(word)))
            val chords = ChordDiagram.fromTree(tree)
            assertEquals(5, chords.chordCount)
            assertEquals(0, chords[chords[0]])
            val back = ChordDiagram.of(*chords.toArray()).toTree()
            assertTrue(Equivalence.FREE_PLANE.isomorphic(tree, back))
        }
    }
}
