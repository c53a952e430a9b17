package org.treestreams.fromkotlin

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.treestreams.Invariants
import org.treestreams.LevelSequence
import org.treestreams.Spectrum
import org.treestreams.TreeMatrix

class KotlinSpectraTest {
    private val star = LevelSequence.of(0, 1, 1, 1, 1)

    @Test
    fun aSpectrumIsIndexedAndAnInertiaHasProperties() {
        val spectrum = Spectrum.of(star, TreeMatrix.LAPLACIAN)
        val inertia = Invariants.inertia(TreeMatrix.LAPLACIAN, 1, 1).apply(star)

        assertEquals(5.0, spectrum[spectrum.size - 1], 1e-11)
        assertEquals(listOf(1, 3, 1), listOf(inertia.below, inertia.equal, inertia.above))
    }

    @Test
    fun anEdgeTakesATrailingLambda() {
        val height = Invariants.height()

        assertEquals(listOf(1, 2, 2, 2, 2), height.atEachRoot(star))
        assertEquals(listOf(1, 1, 1, 1), height.atEachEdge(star) { above, below -> above - below })
    }
}
