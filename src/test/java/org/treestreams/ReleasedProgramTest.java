package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.treestreams.testing.Jvm;

/** Each released jar is a peer: a program compiled against it must not notice a later release. */
class ReleasedProgramTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");
  private static final Path NEW_LIBRARY = Path.of("target/classes");

  @Tag("long")
  @ParameterizedTest
  @CsvSource({
    "0.1.0, ReleasedProgram, 1000",
    "0.2.0, ReleasedProgram020, 700",
    "0.2.0, ReleasedCensus020, 1400"
  })
  void linksCompilesAndPrintsTheSame(
      String version, String program, int lines, @TempDir Path oldBuild, @TempDir Path newBuild) {
    Path oldLibrary = RELEASED.resolve("treestreams-" + version + ".jar");
    compile(program, oldLibrary, oldBuild);
    compile(program, NEW_LIBRARY, newBuild);
    String expected = run(program, oldLibrary, oldBuild);

    assertThat(expected.lines()).hasSizeGreaterThan(lines);
    assertThat(run(program, NEW_LIBRARY, oldBuild).lines())
        .containsExactlyElementsOf(expected.lines().toList());
    assertThat(run(program, NEW_LIBRARY, newBuild)).isEqualTo(expected);
  }

  private static void compile(String program, Path library, Path build) {
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String source = RELEASED.resolve(program + ".java").toString();
    String[] arguments = {
      "-proc:none",
      "-cp",
      path(library, build),
      "-sourcepath",
      RELEASED.toString(),
      "-d",
      build.toString(),
      source
    };
    int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments);
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
  }

  private static String run(String program, Path library, Path build) {
    return Jvm.assertSucceeds(Jvm.commandOn(path(library, build), program));
  }

  /** One version of the library, its two dependencies, and the program. */
  private static String path(Path library, Path build) {
    Stream<String> dependencies =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> entry.contains("vavr") || entry.contains("jspecify"));
    return Stream.concat(Stream.of(library.toString(), build.toString()), dependencies)
        .collect(Collectors.joining(File.pathSeparator));
  }
}
