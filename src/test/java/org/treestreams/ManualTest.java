package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs each Java block of the README and the manual. What it prints must be the text
 * block that follows it, or nothing if there is none.
 */
class ManualTest {
  private static final List<String> PACKAGES =
      List.of(
          "java.math",
          "java.nio.file",
          "java.time",
          "java.util",
          "java.util.stream",
          "org.treestreams");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> javaBlocksPrintWhatThePageSays() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      Node document = Parser.builder().build().parse(Files.readString(page));
      for (Node node = document.getFirstChild(); node != null; node = node.getNext()) {
        String code = block(node, "java");
        String expected = block(node.getNext(), "text");
        String name = "Block" + tests.size();
        if (!code.isEmpty()) {
          tests.add(
              dynamicTest(
                  page + " " + name,
                  () ->
                      assertThat(run(name, code))
                          .as("%s%n%s", page, code)
                          .isEqualToNormalizingNewlines(expected)));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests.stream();
  }

  @Test
  void linksLeadToFiles() throws IOException {
    for (Path page : pages()) {
      Pattern.compile("]\\(([\\w./-]+)[#)]")
          .matcher(Files.readString(page))
          .results()
          .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }
  }

  @Test
  void linksLeadToHeadings() throws IOException {
    for (Path page : pages()) {
      Matcher link =
          Pattern.compile("]\\(([\\w./-]*)#([\\w-]+)\\)").matcher(Files.readString(page));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
      }
    }
  }

  /** A class is any capitalised word that begins a piece of code, or follows a dot in one. */
  @Test
  void theArchitecturePageNamesOnlyClassesThatExist() throws IOException {
    Set<String> known = new HashSet<>(Set.of("Stream"));
    Pattern declaration = Pattern.compile("\\b(?:class|interface|record|enum) ([A-Z]\\w*)");
    for (String root :
        List.of("src/main/java", "src/test/java", "src/test/resources/released", "examples/java")) {
      try (Stream<Path> files = Files.walk(Path.of(root))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
          declaration
              .matcher(Files.readString(file))
              .results()
              .forEach(found -> known.add(found.group(1)));
        }
      }
    }
    String page = Files.readString(Path.of("src/site/markdown/architecture.md"));
    Pattern name = Pattern.compile("(?:^|\\.)([A-Z][a-z]\\w*)");
    List<String> named =
        Pattern.compile("`([^`]+)`")
            .matcher(page)
            .results()
            .flatMap(code -> name.matcher(code.group(1)).results())
            .map(found -> found.group(1))
            .toList();

    assertThat(named).contains("Rule", "Savable");
    assertThat(named).filteredOn(type -> !known.contains(type)).as("unknown classes").isEmpty();
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip())
        .map(heading -> heading.replace(' ', '-'))
        .toList();
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> manual = Files.list(Path.of("src/site/markdown"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), manual.sorted()).toList();
    }
  }

  private static String block(Node node, String language) {
    return node instanceof FencedCodeBlock block && block.getInfo().equals(language)
        ? block.getLiteral()
        : "";
  }

  private String run(String name, String code) throws Exception {
    compile(name, code);
    PrintStream console = System.out;
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      System.setOut(new PrintStream(output, true, StandardCharsets.UTF_8));
      loader.loadClass(name).getMethod("run").invoke(null);
    } finally {
      System.setOut(console);
    }
    return output.toString(StandardCharsets.UTF_8);
  }

  private void compile(String name, String code) throws IOException {
    Map<Boolean, String> lines =
        code.lines()
            .collect(
                Collectors.partitioningBy(
                    line -> line.startsWith("import "), Collectors.joining("\n")));
    String imports =
        PACKAGES.stream().map(p -> "import " + p + ".*;").collect(Collectors.joining());
    Path source =
        Files.writeString(
            folder.resolve(name + ".java"),
            "%s%s public class %s { public static void run() throws Exception {%n%s%n}}"
                .formatted(imports, lines.get(true), name, lines.get(false)));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, "-proc:none", "-encoding", "UTF-8", source.toString());
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
  }
}
