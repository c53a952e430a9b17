package org.treestreams.manual

import java.io.ByteArrayOutputStream
import java.io.PrintStream
import kotlin.io.path.Path
import kotlin.io.path.listDirectoryEntries
import kotlin.io.path.readText
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.DynamicTest
import org.junit.jupiter.api.DynamicTest.dynamicTest
import org.junit.jupiter.api.TestFactory

/**
 * Each Kotlin block of the README and the manual must be a function of [Snippets], and print the
 * text block that follows it, or nothing if there is none.
 */
class KotlinManualTest {
    private val source = Path("src/test/kotlin/org/treestreams/manual/Snippets.kt").readText()
    private val function = Regex("""(?ms)^ {4}fun (\w+)\(\) \{$(.*?)^ {4}}""")
    private val block = Regex("""(?s)```kotlin\R(.*?)```(?:\s*```text\R(.*?)```)?""")

    @TestFactory
    fun `Kotlin blocks print what the page says`(): List<DynamicTest> {
        val pages = Path("src/site/markdown").listDirectoryEntries() + listOf(Path("README.md"))
        val tests = pages.flatMap { page ->
            block.findAll(page.readText()).mapIndexed { index, match ->
                val (code, output) = match.destructured
                dynamicTest("$page $index") { verify(code, output) }
            }
        }
        assertThat(tests).isNotEmpty()
        return tests
    }

    private fun verify(code: String, output: String) {
        val (imports, body) = linesOf(code).partition { it.startsWith("import ") }
        assertThat(linesOf(source)).containsAll(imports)
        val found = function.findAll(source).find { linesOf(it.groupValues[2]) == body }
        checkNotNull(found) { "Snippets.kt has no function with this body:\n$code" }
        assertThat(printedBy(found.groupValues[1])).isEqualToNormalizingNewlines(output)
    }

    private fun linesOf(code: String) = code.lines().map { it.trim() }.filter { it.isNotEmpty() }

    private fun printedBy(snippet: String): String {
        val console = System.out
        val output = ByteArrayOutputStream()
        System.setOut(PrintStream(output, true, Charsets.UTF_8))
        try {
            Snippets::class.java.getMethod(snippet).invoke(Snippets)
        } finally {
            System.setOut(console)
        }
        return output.toString(Charsets.UTF_8)
    }
}
