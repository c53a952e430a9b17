package org.treestreams.fromkotlin

import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.treestreams.testing.Jvm

class KotlinAlkanesTest {
    @Test
    fun `the hexanes have their Wiener indices`() {
        val result = Jvm.run("examples.Alkanes", "6")
        assertEquals(0, result.exitCode)
        val lines = result.output.trim().lines()
        assertEquals("Isomers of C6H14: 5", lines.first()) // OEIS A000602
        // With 25 for the star, which is no alkane, these sum to the 180 of OEIS A122681.
        val indices = lines.drop(2).map { it.trim().substringBefore(' ').toInt() }
        assertEquals(listOf(28, 29, 31, 32, 35), indices.sorted())
    }

    @Test
    fun `bad arguments get the usage line`() {
        for (arguments in
            listOf(listOf(), listOf("x"), listOf("0"), listOf("25"), listOf("6", "6"))) {
            val result = Jvm.run("examples.Alkanes", *arguments.toTypedArray())
            assertEquals(2, result.exitCode)
            assertThat(result.output).contains("usage: examples/run Alkanes CARBONS")
        }
    }
}
