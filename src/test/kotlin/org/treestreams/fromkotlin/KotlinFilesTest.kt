package org.treestreams.fromkotlin

import java.io.ByteArrayOutputStream
import java.nio.file.Path
import kotlin.streams.asSequence
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import org.treestreams.LevelSequence
import org.treestreams.Trees
import org.treestreams.draw.Drawings
import org.treestreams.draw.Layout
import org.treestreams.format.TreeFormat

class KotlinFilesTest {
    @Test
    fun `every format is written, and read with use`(@TempDir folder: Path) {
        val trees = Trees.rooted(5)
        for (format in TreeFormat.entries) {
            val file = folder.resolve(format.name)
            format.write(trees.asSequence().asIterable(), file)
            assertEquals(trees.toList(), format.read(file).use { it.asSequence().toList() })

            val bytes = ByteArrayOutputStream().apply { format.write(trees.stream(), this) }
            val read = format.read(bytes.toByteArray().inputStream()).use { it.toList() }
            assertEquals(trees.toList(), read)
        }
        assertEquals(":Cdf", TreeFormat.SPARSE6.format(TreeFormat.GRAPH6.parse("Ck")))
    }

    @Test
    fun `drawings take captions`() {
        val edge = LevelSequence.of(0, 1)
        assertThat(Drawings.text(edge)).startsWith("0───1")
        for (layout in Layout.entries) {
            assertThat(Drawings.dot(edge, layout, "ethane")).contains("ethane")
            assertThat(Drawings.svg(edge, layout, "ethane")).contains("ethane")
            val sheet = Drawings.sheet(Trees.free(4), layout, 2) { "Wiener ${it.wienerIndex}" }
            assertThat(sheet).contains("Wiener 9", "Wiener 10")
        }
    }
}
