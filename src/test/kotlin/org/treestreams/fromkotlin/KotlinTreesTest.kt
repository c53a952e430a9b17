package org.treestreams.fromkotlin

import java.util.Random
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import org.treestreams.BinaryTrees
import org.treestreams.Equivalence
import org.treestreams.LevelSequence
import org.treestreams.Trees

class KotlinTreesTest {
    private val fork = LevelSequence.of(0, 1, 2, 2, 1)

    @Test
    fun `a tree has properties and indices`() {
        with(fork) {
            assertEquals(listOf(0, 1, 2, 2, 1), List(size) { this[it] })
            assertEquals(listOf(2, 3, 2), listOf(height, leafCount, maxChildren))
            assertEquals(listOf(3, 3, 3), listOf(diameter, pendantCount, maxDegree))
            assertEquals(18L, wienerIndex)
            assertEquals(setOf(0, 1), centres.toSet())
            assertEquals(1, centroids.single())
            assertEquals(listOf(-1, 0, 1, 1, 0), parents.toList())
            assertEquals(listOf(1, 4), children[0].toList())
            assertEquals(listOf(2, 3, 1, 1, 1), degrees.toList())
            assertEquals(listOf(5, 3, 1, 1, 1), subtreeSizes.toList())
            assertEquals(listOf(subtree(1), subtree(4)), subtrees)
            assertEquals(5, foldUp(1) { a, b -> a + b })
        }
        assertTrue(fork < LevelSequence.of(0, 1, 2, 3))
    }

    @Test
    fun `a tree is rebuilt from its parts`() {
        assertEquals(fork, LevelSequence.of(*fork.toArray()))
        assertEquals(fork, LevelSequence.ofParents(*fork.parents))
        assertEquals(fork, LevelSequence.ofEdges(*fork.edges))
        assertEquals(fork, LevelSequence.ofSubtrees(fork.subtrees))
        assertTrue(Equivalence.FREE.isomorphic(fork, fork.rerootedAt(2)))
        assertEquals(fork, Equivalence.ROOTED.canonical(LevelSequence.of(0, 1, 1, 2, 2)))
    }

    @Test
    fun `operators and extensions work on a family`() {
        val trees = Trees.free(6)
        val listed = buildList { for (tree in trees) add(tree.toArray().joinToString("")) }
        assertEquals("011111 012121 012211 012212 012221 012312", listed.joinToString(" "))
        assertEquals(LevelSequence.of(0, 1, 2, 2, 1, 1), trees[2])
        assertEquals(trees[2L], trees[2.toBigInteger()])
        assertEquals(2.toBigInteger(), trees.rankOf(trees[2]))
        assertTrue(fork !in trees)
        assertEquals(listOf(trees[1], trees[2]), trees.slice(1, 3).toList())
        assertEquals(trees.drop(4), trees.startingAt(trees[4]).toList())
        assertEquals(trees.toList(), trees.split(4).flatten())
        assertEquals(6L, trees.parallelStream().filter { it.size == 6 }.count())
        assertEquals(trees.toList(), trees.lazyStream().toJavaList())
        assertEquals(1533L, Trees.free(8).sumOf { it.wienerIndex }) // OEIS A122681
        val labelled = trees.sumOf { 720.toBigInteger() / Equivalence.FREE.automorphismCount(it) }
        assertEquals(6.toBigInteger().pow(4), labelled) // Cayley
    }

    @Test
    fun `members win over the extensions that would walk a huge family`() {
        val alkanes = Trees.free(30).withMaxDegree(4)
        assertEquals(4_111_846_763.toBigInteger(), alkanes.count()) // OEIS A000602
        assertTrue(LevelSequence.of(*IntArray(30) { it }) in alkanes)
        assertTrue(alkanes.random(Random(1)) in alkanes)
        assertEquals(29, alkanes.reversed().first().diameter)
        assertEquals(30, alkanes.asSequence().map { it.size }.first())
    }

    @Test
    fun `families and restrictions have their published counts`() {
        val counts =
            listOf(
                14 to Trees.ordered(5).count(), // Catalan
                6 to Trees.ordered(5).withLeaves(2).count(), // Narayana
                26 to Trees.rootedPlane(6).count(), // OEIS A003239
                3 to Trees.freePlane(6).unicentroidal().count(),
                3 to Trees.freePlane(6).bicentroidal().count(),
                36 to Trees.rooted(13).withLeaves(2).count(), // OEIS A055277
                1 to Trees.rooted(5).withHeight(2, 4).withMaxChildren(2).seriesReduced().count(),
                25 to Trees.free(10).withDiameter(3, 4).count(), // gentreeg -Z
                78 to Trees.free(13).withLeaves(4).count(), // OEIS A055290
                10 to Trees.free(10).seriesReduced().count(), // gentreeg -i
                56 to Trees.binaryOfHeight(3).count(), // OEIS A002658
                56 to BinaryTrees.countPlanted(4),
                2 to BinaryTrees.countByDiameter(2), // the stars with two and three leaves
                52 to Trees.freeBinaryAdmittingHeight(3).count(), // OEIS A005588
                52 to BinaryTrees.countAdmittingHeight(3),
            )
        assertEquals(counts.map { it.first }, counts.map { it.second.toInt() })
        assertTrue(Trees.freeBinaryAdmittingHeight(3).all { 3 in BinaryTrees.admittedHeights(it) })
    }

    @Test
    fun `a cursor makes a sequence and resumes`() {
        val trees = Trees.rooted(5)
        val cursors = generateSequence(trees.cursor()) { it.next() }.takeWhile { !it.isDone }
        assertEquals(trees.toList(), cursors.map { it.tree }.toList())
        val resumed = Trees.resume(cursors.elementAt(3).toToken())
        assertEquals(3.toBigInteger(), resumed.rank)
        assertEquals(trees.drop(3), resumed.remaining().toList())
    }

    @Test
    fun `a shared fold takes a trailing lambda`() {
        val folds = Trees.free(6).foldUp(1) { a, b -> a + b }.toList()
        assertEquals(Trees.free(6).map { it to 6 }, folds.map { it.tree to it.value })
    }
}
