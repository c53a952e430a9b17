package org.treestreams.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.treestreams.LevelSequence;
import org.treestreams.TreeFamily;

/** Trees and numbers for tests. */
public final class Samples {
  private Samples() {}

  /** The tree whose levels are these digits. */
  public static LevelSequence tree(String digits) {
    return LevelSequence.of(digits.chars().map(digit -> digit - '0').toArray());
  }

  public static List<LevelSequence> trees(String words) {
    return Stream.of(words.strip().split("\\s+")).map(Samples::tree).toList();
  }

  public static LevelSequence path(int n) {
    return LevelSequence.of(IntStream.range(0, n).toArray());
  }

  public static LevelSequence star(int n) {
    return LevelSequence.of(IntStream.range(0, n).map(node -> Math.min(node, 1)).toArray());
  }

  /** Random levels. The chance to go deeper is itself random, so flat and tall trees both occur. */
  public static int[] levels(int n, Random random) {
    double deeper = random.nextDouble();
    int[] levels = new int[n];
    for (int t = 1; t < n; t++) {
      int highest = levels[t - 1] + 1;
      levels[t] =
          random.nextDouble() < deeper ? highest : Math.max(1, highest - 1 - random.nextInt(3));
    }
    return levels;
  }

  public static Arbitrary<LevelSequence> anyTree(int maxSize) {
    return Combinators.combine(Arbitraries.integers().between(1, maxSize), Arbitraries.longs())
        .as((n, seed) -> LevelSequence.of(levels(n, new Random(seed))));
  }

  /** A rank of a family that is not empty. */
  public static BigInteger rank(TreeFamily family, Random random) {
    return new BigInteger(family.count().bitLength() + 16, random).mod(family.count());
  }

  public static <T> List<T> reversed(List<T> list) {
    List<T> copy = new ArrayList<>(list);
    Collections.reverse(copy);
    return copy;
  }
}
