package org.treestreams.fromkotlin

import java.lang.module.ModuleFinder
import java.nio.file.Path
import kotlin.reflect.typeOf
import org.assertj.core.api.Assertions.assertThat
import org.jspecify.annotations.NullMarked
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.treestreams.Trees
import org.treestreams.draw.Drawings
import org.treestreams.format.TreeFormat
import org.treestreams.gray.GrayCodes
import org.treestreams.necklace.Necklaces
import org.treestreams.search.ProgressListener
import org.treestreams.search.Search

class KotlinNullnessTest {
    private val trees = Trees.free(4)

    /** The type that the compiler gives a result. A platform type has a `!` after it. */
    private inline fun <reified T> typeName(@Suppress("unused") value: T) = typeOf<T>().toString()

    @Test
    fun `an unmarked Java method shows its platform type`() {
        assertThat(typeName(System.lineSeparator())).contains("!")
    }

    @Test
    fun `results are neither platform types nor nullable`() {
        val types =
            listOf(
                typeName(trees),
                typeName(trees[0]),
                typeName(trees.count()),
                typeName(trees.stream()),
                typeName(trees.lazyStream()),
                typeName(trees.iterator().next()),
                typeName(trees.first()),
                typeName(trees.cursor().tree),
                typeName(trees[0].children),
                typeName(trees[0].foldUp("") { a, b -> a + b }),
                typeName(trees.foldUp(1) { a, b -> a + b }),
                typeName(GrayCodes.free(4).last().moves[0]),
                typeName(GrayCodes.free(4).cursor().step),
                typeName(Necklaces.necklaces(2, 2).first()),
                typeName(TreeFormat.LEVELS.parse("0")),
                typeName(Drawings.text(trees[0])),
                typeName(ProgressListener.console()),
                typeName(Search.over(trees).findFirst { true }),
                typeName(Search.over(trees).findAll { true }[0]),
                typeName(trees.split(2)[0]),
            )
        assertEquals(emptyList<String>(), types.filter { '!' in it || '?' in it })
    }

    @Test
    fun `the time left is nullable`() {
        var type = ""
        Search.over(trees).withProgress { type = typeName(it.timeLeft) }.count { true }
        assertThat(type).contains("Duration?")
    }

    /** On the class path, Kotlin does not see the annotation of the module. */
    @Test
    fun `every exported package is null-marked`() {
        val classes = Path.of(Trees::class.java.protectionDomain.codeSource.location.toURI())
        val exports = ModuleFinder.of(classes).findAll().single().descriptor().exports()
        val unmarked =
            exports
                .map { it.source() }
                .filterNot {
                    Class.forName("$it.package-info").isAnnotationPresent(NullMarked::class.java)
                }
        assertEquals(emptyList<String>(), unmarked)
    }
}
