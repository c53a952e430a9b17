package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.treestreams.testing.BruteForce;

class OrderedTreesTest extends FamilyContract {
  @Override
  Stream<Case> cases() {
    return sizes(10, Trees::ordered, n -> BruteForce.classes(n, tree -> tree));
  }

  @Override
  LevelSequence disguise(LevelSequence tree, Random random) {
    return tree;
  }

  @Test
  void countsAreCatalanNumbers() {
    BigInteger catalan = BigInteger.ONE;
    for (long n = 1; n <= 1000; n++) {
      if (n < 70 || n == 1000) {
        assertThat(Trees.ordered((int) n).count()).isEqualTo(catalan);
      }
      catalan = catalan.multiply(BigInteger.valueOf(4 * n - 2)).divide(BigInteger.valueOf(n + 1));
    }
  }
}
