package org.treestreams.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.treestreams.format.TreeFormat.EDGE_LIST;
import static org.treestreams.format.TreeFormat.LEVELS;
import static org.treestreams.format.TreeFormat.PARENTS;
import static org.treestreams.format.TreeFormat.PRUFER;
import static org.treestreams.format.TreeFormat.SMILES;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.treestreams.LevelSequence;
import org.treestreams.testing.Samples;

/** Whatever the jar of 0.2.0 reads as the trees that were meant is still read so. */
class ReleasedReadingTest {
  private static final URLClassLoader RELEASED =
      new URLClassLoader(
          new URL[] {
            ReleasedReadingTest.class.getResource("/released/treestreams-0.2.0.jar"),
            io.vavr.Value.class.getProtectionDomain().getCodeSource().getLocation()
          },
          ClassLoader.getPlatformClassLoader());

  private static final List<String> SEPARATORS = List.of(" ", ",", ";", "\t", ", ");

  private final Random random = new Random(20);
  private final List<String> changed = new ArrayList<>();
  private int compared;

  @AfterAll
  static void close() throws IOException {
    RELEASED.close();
  }

  @Test
  void whatWeWrite() {
    for (TreeFormat format : TreeFormat.values()) {
      for (int file = 0; file < 200; file++) {
        List<LevelSequence> trees =
            Stream.generate(() -> tree(1))
                .filter(tree -> tree.getMaxDegree() <= 4)
                .limit(1 + file % 4)
                .toList();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(trees, out);
        compare(format, out.toString(UTF_8), trees);
      }
    }
    assertUnchanged(2000);
  }

  @Test
  void rowsOfNumbers() {
    for (int file = 0; file < 3000; file++) {
      TreeFormat format = pick(List.of(LEVELS, PARENTS, PRUFER));
      List<LevelSequence> trees = Stream.generate(() -> tree(3)).limit(1 + file % 3).toList();
      int base = format == PRUFER && trees.size() > 1 ? 0 : random.nextInt(2);
      String separator = pick(SEPARATORS);
      String root = pick(List.of("", "", "NA", "None"));
      String real = pick(List.of("", "", ".0"));
      String row = pick(List.of("%s\n", "[%s]\n", "%s # note\r\n", "%s" + separator + "\n"));
      StringBuilder text = new StringBuilder(pick(List.of("", "Some trees\n", "V1,V2,V3\n")));
      for (LevelSequence tree : trees) {
        text.append(
            row.replace(
                "%s",
                Stream.of(format.format(tree).split(" "))
                    .map(
                        cell ->
                            cell.equals("-1") && !root.isEmpty()
                                ? root
                                : (Integer.parseInt(cell) + base) + real)
                    .collect(Collectors.joining(separator))));
      }
      compare(format, text.toString(), trees);
    }
    assertUnchanged(2000);
  }

  @Test
  void edges() {
    for (int file = 0; file < 2000; file++) {
      LevelSequence tree = tree(2);
      int[] parents =
          Stream.of(PARENTS.format(tree).split(" ")).mapToInt(Integer::parseInt).toArray();
      String name = pick(List.of("%d", "n%d", "\"node %d\"", "taxon-%d"));
      int base = random.nextInt(2);
      String further = pick(List.of("", "", ",1", ",0.5", ",red", ",%d.25", ",1%d0"));
      String header = pick(List.of("", "", "from,to", "parent,child", "Source,Target", "u,v"));
      StringBuilder text =
          new StringBuilder(header.isEmpty() ? "" : header + (further.isEmpty() ? "\n" : ",w\n"));
      if (random.nextInt(4) == 0) {
        text.append(pick(List.of("NA", "-1", "None")))
            .append(',')
            .append(name.formatted(base))
            .append(further.replace("%d", "0"))
            .append('\n');
      }
      for (int node = 1; node < parents.length; node++) {
        text.append(name.formatted(parents[node] + base))
            .append(',')
            .append(name.formatted(node + base))
            .append(further.replace("%d", String.valueOf(random.nextInt(9))))
            .append('\n');
      }
      compare(EDGE_LIST, text.toString().replace(",", pick(SEPARATORS)), List.of(tree));
    }
    assertUnchanged(1500);
  }

  @Test
  void molecules() {
    for (int file = 0; file < 500; file++) {
      List<LevelSequence> trees =
          Stream.generate(() -> tree(1))
              .filter(tree -> tree.getMaxDegree() <= 4)
              .limit(1 + file % 3)
              .toList();
      String row =
          pick(
              List.of(
                  "%s",
                  "%s 2,2-dimethyl x",
                  "\"%s\",7",
                  "%s\tCC",
                  "%s |$;$|",
                  "%s;a;;b",
                  "%s # note",
                  "%s 5\" smiles"));
      String title =
          pick(
              List.of(
                  "", "SMILES Name\n", "smiles,id\n", "Some alkanes\n", "Alkanes, as SMILES\n"));
      compare(
          SMILES,
          trees.stream()
              .map(tree -> row.replace("%s", SMILES.format(tree)))
              .collect(Collectors.joining("\n", title, "")),
          trees);
    }
    assertUnchanged(400);
  }

  private void assertUnchanged(int leastCompared) {
    assertThat(changed.stream().limit(10)).isEmpty();
    assertThat(compared).isGreaterThanOrEqualTo(leastCompared);
  }

  private void compare(TreeFormat format, String text, List<LevelSequence> meant) {
    if (!readByRelease(format, text).equals(meant.toString())) {
      return;
    }
    compared++;
    try {
      if (!format.read(input(text)).toList().equals(meant)) {
        changed.add(format + " misreads " + text);
      }
    } catch (IllegalArgumentException refusal) {
      changed.add(format + " refuses " + text + refusal.getMessage());
    }
  }

  private static String readByRelease(TreeFormat format, String text) {
    try {
      Class<?> type = RELEASED.loadClass(TreeFormat.class.getName());
      Object constant = type.getField(format.name()).get(null);
      return ((Stream<?>) type.getMethod("read", InputStream.class).invoke(constant, input(text)))
          .toList()
          .toString();
    } catch (IllegalArgumentException refusal) {
      return "refused";
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the released jar cannot be called", e);
    }
  }

  private static InputStream input(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  private LevelSequence tree(int leastSize) {
    return LevelSequence.of(Samples.levels(leastSize + random.nextInt(7), random));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
