@file:JvmName("Alkanes")

package examples

import kotlin.system.exitProcess
import org.treestreams.Trees

/**
 * Lists the structural isomers of an alkane with their Wiener indices. The carbon skeleton of an
 * alkane is a free tree in which no node has more than four neighbours.
 */
fun main(args: Array<String>) {
    val carbons = args.singleOrNull()?.toIntOrNull()
    if (carbons == null || carbons !in 1..24) {
        System.err.println("usage: examples/run Alkanes CARBONS, a whole number from 1 to 24")
        exitProcess(2)
    }

    val isomers = Trees.free(carbons).withMaxDegree(4)
    val formula = "C${if (carbons > 1) carbons else ""}H${2 * carbons + 2}"
    println("Isomers of $formula: ${isomers.count()}")
    println("Wiener  Carbon skeleton")
    for (skeleton in isomers) {
        println("${skeleton.wienerIndex.toString().padStart(6)}  $skeleton")
        if (System.out.checkError()) break // The reader of a pipe, such as head, has had enough.
    }
}
