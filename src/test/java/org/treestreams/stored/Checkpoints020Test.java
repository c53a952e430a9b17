package org.treestreams.stored;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.treestreams.LevelSequence;
import org.treestreams.testing.BruteForce;
import org.treestreams.testing.BruteForce.Node;
import org.treestreams.testing.Definitions;
import org.treestreams.testing.Samples;

/** The searches that 0.2.0 left half finished end with the answers of brute force. */
class Checkpoints020Test {
  private static final Path STORED = Path.of("src/test/resources/stored/0.2.0");
  private static final Map<Integer, List<LevelSequence>> FREE = new HashMap<>();
  private static final Map<LevelSequence, List<Long>> COEFFICIENTS = new HashMap<>();

  @ParameterizedTest
  @MethodSource("org.treestreams.stored.Searches020#all")
  void resumes(Searches020.Case search, @TempDir Path folder) throws IOException {
    Path stored = STORED.resolve("checkpoints").resolve(search.fileName());
    List<LevelSequence> trees = listing(search.subject());
    int half = trees.size() / 2;
    List<LevelSequence> wanted = trees.subList(half + 9, trees.size());
    List<LevelSequence> resumed = new ArrayList<>();
    List<LevelSequence> afresh = new ArrayList<>();
    Object expected = answer(search.operation(), trees, wanted);

    assertThat(Files.readAllLines(stored)).contains("done: " + half);
    assertThat(search.run(Files.copy(stored, folder.resolve("old")), wanted, resumed::add))
        .isEqualTo(expected);
    assertThat(search.run(folder.resolve("new"), wanted, afresh::add)).isEqualTo(expected);
    assertThat(resumed).as("the stored work is not done again").hasSizeLessThan(afresh.size());
  }

  /** No definition gives the order of a census, so the other tests take it from this file. */
  @Test
  void theStoredListingOfTheCensusHoldsTheRightTrees() throws IOException {
    assertThat(listing(Searches020.Subject.MEMBERS))
        .hasSizeGreaterThan(50)
        .containsExactlyInAnyOrderElementsOf(those(free(11), tree -> sets(tree) > 300));
  }

  private static Object answer(
      Searches020.Operation operation, List<LevelSequence> trees, List<LevelSequence> wanted) {
    Function<LevelSequence, Long> key = tree -> sets(tree) % 7;
    Function<LevelSequence, Double> real = tree -> Searches020.real(sets(tree));
    TreeSet<Long> keys = new TreeSet<>(trees.stream().map(key).toList());
    TreeSet<Double> reals = new TreeSet<>(trees.stream().map(real).toList());
    Function<LevelSequence, Double> chain = real.andThen(value -> leastOfChain(value, reals));
    return switch (operation) {
      case COUNT -> (long) those(trees, tree -> key.apply(tree) == 3).size();
      case FIND_ALL -> those(trees, tree -> key.apply(tree) == 3);
      case FIND_FIRST -> Optional.of(wanted.get(0));
      case HISTOGRAM -> histogram(trees.stream().map(key).toList());
      case MINIMA -> those(trees, tree -> key.apply(tree).equals(keys.first()));
      case MAXIMA -> those(trees, tree -> key.apply(tree).equals(keys.last()));
      case SUM -> BigInteger.valueOf(trees.stream().mapToLong(Checkpoints020Test::sets).sum());
      case COLLISIONS -> collisions(trees, Checkpoints020Test::coefficients);
      case LOOSE_HISTOGRAM -> histogram(trees.stream().map(chain).toList());
      case LOOSE_MINIMA ->
          those(trees, tree -> real.apply(tree) - reals.first() <= Searches020.TOLERANCE);
      case LOOSE_MAXIMA ->
          those(trees, tree -> reals.last() - real.apply(tree) <= Searches020.TOLERANCE);
      case LOOSE_COLLISIONS -> collisions(trees, chain);
    };
  }

  private static double leastOfChain(double value, NavigableSet<Double> all) {
    Double lower = all.lower(value);
    return lower == null || value - lower > Searches020.TOLERANCE
        ? value
        : leastOfChain(lower, all);
  }

  private static <K extends Comparable<K>> List<Map.Entry<K, BigInteger>> histogram(List<K> keys) {
    return keys.stream()
        .distinct()
        .sorted(Comparator.naturalOrder())
        .map(key -> Map.entry(key, BigInteger.valueOf(Collections.frequency(keys, key))))
        .toList();
  }

  private static List<List<LevelSequence>> collisions(
      List<LevelSequence> trees, Function<LevelSequence, ?> key) {
    Map<Object, List<LevelSequence>> groups =
        trees.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    return groups.values().stream().filter(group -> group.size() > 1).toList();
  }

  private static List<LevelSequence> those(
      List<LevelSequence> trees, Predicate<LevelSequence> test) {
    return trees.stream().filter(test).toList();
  }

  private static List<LevelSequence> listing(Searches020.Subject subject) throws IOException {
    return switch (subject) {
      case TREES -> IntStream.rangeClosed(8, 10).boxed().flatMap(n -> free(n).stream()).toList();
      case FOLD, EVALUATE -> free(10);
      case MEMBERS -> Samples.trees(Files.readString(STORED.resolve("members.txt")));
      case PRODUCT -> {
        List<Node> parts = BruteForce.classes(5, Node::leftHeavy).stream().map(Node::of).toList();
        yield parts.stream()
            .flatMap(a -> parts.stream().map(b -> BruteForce.join(a.children(), List.of(b))))
            .map(children -> new Node(children).sequence())
            .toList();
      }
    };
  }

  private static List<LevelSequence> free(int n) {
    return FREE.computeIfAbsent(
        n,
        size ->
            BruteForce.sorted(
                BruteForce.ordered(size).stream()
                    .map(Node::leftHeavy)
                    .distinct()
                    .map(BruteForce::free)));
  }

  private static List<Long> coefficients(LevelSequence tree) {
    return COEFFICIENTS.computeIfAbsent(
        tree, key -> LongStream.of(new Definitions(key).independentSets()).boxed().toList());
  }

  private static long sets(LevelSequence tree) {
    return coefficients(tree).stream().mapToLong(Long::longValue).sum();
  }
}
