package org.treestreams.fromkotlin

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.treestreams.Colourings
import org.treestreams.Equivalence.FREE
import org.treestreams.Families
import org.treestreams.LevelSequence
import org.treestreams.Trees

class KotlinColouringsTest {
    /** The count of `gentreeg 10 | vcolg -m2`. */
    @Test
    fun `all two-coloured trees are one expression`() {
        val coloured = Families.concat(Trees.free(10).map { Colourings.ofNodes(it, FREE, 2) })

        assertEquals(49377.toBigInteger(), coloured.count())
        assertEquals(List(10) { 0 }, coloured[0])
    }

    @Test
    fun `the ends of a path are alike`() {
        assertEquals(listOf(0, 1, 0), FREE.orbits(LevelSequence.of(0, 1, 2)).toList())
    }
}
