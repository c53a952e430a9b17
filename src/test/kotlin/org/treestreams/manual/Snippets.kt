package org.treestreams.manual

import kotlin.io.path.createTempFile
import kotlin.io.path.deleteExisting
import kotlin.jvm.optionals.getOrNull
import org.treestreams.Census
import org.treestreams.Families
import org.treestreams.Invariant
import org.treestreams.Invariants
import org.treestreams.LevelSequence
import org.treestreams.Polynomial
import org.treestreams.Trees
import org.treestreams.format.TreeFormat
import org.treestreams.search.Search

/** Each function is one Kotlin block of the README or the manual, without its imports. */
object Snippets {
    fun pentanes() {
        val pentanes = Trees.free(5).withMaxDegree(4)
        for (tree in pentanes) println("$tree has Wiener index ${tree.wienerIndex}")
        println(pentanes[2])
        println(LevelSequence.of(0, 1, 2, 3, 4) in pentanes)
    }

    fun largeFamilies() {
        val alkanes = Trees.free(30).withMaxDegree(4)
        println(alkanes.count())
        println(alkanes.asSequence().filter { it.diameter == 8 }.take(3).count())
    }

    fun composition() {
        val gaps = Families.subsets(Trees.free(6), 2).transform { (a, b) -> b.height - a.height }
        println("${gaps.count()} pairs, the last ${gaps.reversed()[0]} apart")
    }

    fun invariants() {
        data class Sets(val withRoot: Long, val without: Long) {
            val all = withRoot + without

            fun graft(child: Sets) = Sets(withRoot * child.without, without * child.all)
        }
        val sets = Invariant.of(Sets(1, 1), Sets::graft) { it.all }
        println(Trees.free(5).evaluate(sets).map { it.value })
    }

    fun inBulk() {
        val independence =
            Invariant.ofPolynomials(
                listOf(Polynomial.of(1), Polynomial.of(0, 1)),
                { (without, with), (childWithout, childWith) ->
                    listOf(without * (childWithout + childWith), with * childWithout)
                },
                { (without, with) -> without + with },
            )
        val all = Trees.free(12).evaluateInBulk(independence)
        println(all.stream().filter { it.value.isLogConcave }.count())

        val census = Census.of(Trees.free(12), Invariants.independenceNumber())
        println(census.evaluateMembers({ it == 11 }, independence)[0].value.getLong(2))
    }

    fun files() {
        val file = createTempFile(suffix = ".s6")
        TreeFormat.SPARSE6.write(Trees.free(10), file)
        println(TreeFormat.SPARSE6.read(file).use { it.count() })
        file.deleteExisting()
    }

    fun nulls() {
        val path = Search.over(Trees.free(7)).findFirst { it.maxDegree == 2 }.getOrNull()
        println(path ?: "none")
    }
}
