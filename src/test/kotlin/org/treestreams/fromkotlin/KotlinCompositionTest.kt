package org.treestreams.fromkotlin

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import org.treestreams.Cursor
import org.treestreams.Families
import org.treestreams.Family
import org.treestreams.LevelSequence
import org.treestreams.Trees
import org.treestreams.necklace.Necklaces
import org.treestreams.necklace.Word
import org.treestreams.search.Search

class KotlinCompositionTest {
    @Test
    fun `families compose with trailing lambdas`() {
        val roots = Families.of((0..<4).toList())
        val rooted: Family<LevelSequence> =
            Families.product(Trees.free(4), roots) { tree, root -> tree.rerootedAt(root) }
        val heights: Family<Int> = rooted.transform { it.height }
        val second: Cursor<Int> = heights.cursor().next()

        assertEquals(listOf(1, 2, 2, 2, 2, 2, 3, 3), heights.toList())
        assertEquals(3, heights[7])
        assertEquals(2, second.value)
        assertEquals(listOf(3, 3), heights.lazyStream { it > 2 }.toList().asJava())
        assertEquals(2, Search.over(heights).count { it == 3 })
        assertEquals(4, heights.split(2)[1].count().toInt())
    }

    @Test
    fun `choices are lists that destructure`() {
        val small = Families.concat(listOf(Trees.free(1, 2), Trees.parse("free(3)")))

        assertEquals(listOf(2, 3, 6), Families.subsets(small, 2).map { (a, b) -> a.size * b.size })
        assertEquals(6, Families.multisets(small, 2).count().toInt())
        assertEquals(1, Trees.free(30).pruned { it.maxDegree <= 2 }.count())
        assertEquals("0 1 1 1", Necklaces.lyndonWords(4, 2)[2].toString())
    }

    @Test
    fun `in walks a composed family, but not one of trees or words`() {
        var made = 0
        val counted = Trees.free(40).transform { ++made }
        val path = LevelSequence.of(*IntArray(40) { it })
        val pathFromAnEnd = LevelSequence.of(0, 1, 2, 3)
        val plain: Family<LevelSequence> = Trees.free(4)

        assertEquals(true to 3, (3 in counted) to made)
        assertTrue(path in Trees.free(40))
        assertTrue(Word.of(*IntArray(60) { 1 }) in Necklaces.necklaces(60, 2))
        assertEquals(true to false, (pathFromAnEnd in Trees.free(4)) to (pathFromAnEnd in plain))
    }

    /** A member of one of these names would take the place of Kotlin's in released programs. */
    @Test
    fun `the eager extensions of an iterable keep their meaning`() {
        val trees = Trees.free(4)
        val lists: List<List<Any>> =
            listOf(
                trees.map { it.size },
                trees.filter { true },
                trees.zip(trees),
                trees.take(2),
                trees.drop(0),
                trees.flatMap { listOf(it) },
                trees + emptyList(),
            )

        assertEquals(setOf(2), lists.map { it.size }.toSet())
    }
}
