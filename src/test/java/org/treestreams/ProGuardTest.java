package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.treestreams.testing.HotProgram;
import org.treestreams.testing.Jvm;

/** A program is shrunk, optimised and obfuscated with the library, and only its main is kept. */
@Tag("long")
@EnabledForJreRange(max = JRE.JAVA_23, disabledReason = "ProGuard 7.6.1 cannot read a later JDK")
class ProGuardTest {
  private static final String MAIN = HotProgram.class.getName();

  /** In the JVM's log, a hidden class of ours that is not a lambda's. */
  private static final Pattern COPY = Pattern.compile(" org\\.treestreams\\.[\\w.]+/0x");

  @TempDir Path folder;

  @Test
  void theProgramPrintsTheSameAndStillRunsInCopies() throws Exception {
    Path jar = folder.resolve("program.jar");
    Path log = folder.resolve("classes.log");
    Path configuration = Files.write(folder.resolve("program.pro"), configuration(jar));
    ProcessBuilder proGuard = Jvm.command("proguard.ProGuard", "@" + configuration);
    proGuard.command().replaceAll(word -> word.startsWith("-Xmx") ? "-Xmx1g" : word);
    Jvm.assertSucceeds(proGuard);
    ProcessBuilder processed =
        Jvm.withOption(
            "-Xlog:class+load:file=\"" + log + "\"", Jvm.commandOn(jar.toString(), MAIN));

    assertThat(Jvm.assertSucceeds(processed))
        .isEqualTo(Jvm.assertSucceeds(Jvm.command(MAIN)))
        .hasLineCount(24);
    assertThat(Files.readString(log)).containsPattern(COPY).doesNotContain("ClassCopies");
  }

  private static List<String> configuration(Path jar) throws Exception {
    List<String> lines = new ArrayList<>();
    lines.add("-injars '%s'(**/HotProgram*.class)".formatted(location(HotProgram.class)));
    lines.add("-injars '%s'(org/**)".formatted(location(Family.class)));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (entry.contains("vavr") || entry.contains("jspecify")) {
        lines.add("-injars '%s'(io/**,org/**)".formatted(entry));
      }
    }
    lines.add("-outjars '%s'".formatted(jar));
    lines.add("-libraryjars <java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)");
    lines.add("-keep class %s { public static void main(java.lang.String[]); }".formatted(MAIN));
    return lines;
  }

  private static Path location(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
