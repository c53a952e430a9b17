package org.treestreams.fromkotlin

import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatIllegalArgumentException
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.treestreams.Census
import org.treestreams.Invariant
import org.treestreams.Invariants
import org.treestreams.Polynomial
import org.treestreams.Trees

class KotlinBulkTest {
    /** The matchings that leave the root free, and those that cover it. */
    private val matchings =
        Invariant.ofPolynomials(
            listOf(Polynomial.of(1), Polynomial.of(0)),
            { (free, covered), (childFree, childCovered) ->
                val child = childFree + childCovered
                listOf(free * child, covered * child + free * childFree * Polynomial.of(0, 1))
            },
        ) { (free, covered) ->
            free + covered
        }

    @Test
    fun `members in bulk have a tree and a value as properties`() {
        val trees = Trees.free(10)
        val indices = trees.evaluateInBulk(Invariants.wienerIndex())

        assertThat(indices.map { it.tree to it.value })
            .containsExactlyInAnyOrderElementsOf(trees.map { it to it.wienerIndex })
    }

    /** Two edges are a matching unless they meet at a node. */
    @Test
    fun `a polynomial is written with operators and destructuring`() {
        fun pairs(n: Int) = n * (n - 1L) / 2
        val trees = Trees.free(12)
        val found = trees.evaluateInBulk(matchings).stream().map { it.tree to it.value.getLong(2) }

        assertEquals(
            trees.associateWith { pairs(11) - it.degrees.sumOf(::pairs) },
            found.toList().toMap(),
        )
    }

    /** OEIS A339829. By König's theorem, the independence number 7 leaves a matching of 5. */
    @Test
    fun `the members of a census take a second invariant`() {
        val census = Census.of(Trees.free(12), Invariants.independenceNumber())
        val members = census.evaluateMembers({ it == 7 }, matchings)

        assertEquals(mapOf(5 to 242), members.groupingBy { it.value.degree }.eachCount())
    }

    @Test
    fun `a graft that squares the child is refused`() {
        assertThatIllegalArgumentException()
            .isThrownBy {
                Invariant.ofPolynomials(
                    listOf(Polynomial.of(0, 1)),
                    { (tree), (child) -> listOf(tree * child * child) },
                    { it[0] },
                )
            }
            .withMessageContaining("linear")
    }
}
