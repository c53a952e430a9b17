package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.treestreams.testing.Jvm;

/** Work in bulk fits a heap of 64 MB, however large the family. */
class BulkMemoryTest {
  private static final Invariant<Polynomial> INDEPENDENCE = Invariants.independencePolynomial();

  /** A tree of n nodes has C(n - 1, 2) independent pairs, which is 528 or 1711 here. */
  @Tag("long")
  @ParameterizedTest
  @CsvSource({"34, 500000, 1056000000", "60, 50000, 342200000"})
  void slicesOfHugeFamiliesFit(String n, String length, String pairs) {
    assertThat(Jvm.run(Slices.class.getName(), n, length)).isEqualTo(new Jvm.Result(0, pairs));
  }

  /** Sums the independent pairs over four slices that are spread over the family. */
  static final class Slices {
    public static void main(String[] args) {
      ToLongFunction<Folded<Polynomial>> pairs = x -> x.getValue().getLong(2);
      System.out.print(
          Trees.free(Integer.parseInt(args[0])).evaluateInBulk(INDEPENDENCE).split(4).stream()
              .map(part -> part.reversed().slice(0, Long.parseLong(args[1])))
              .mapToLong(slice -> slice.stream().mapToLong(pairs).sum())
              .sum());
    }
  }

  /** Each member comes from another table, and 400 tables would fill the heap several times. */
  @Tag("long")
  @Test
  void keptMembersHoldNoTable() {
    assertThat(Jvm.run(Kept.class.getName())).isEqualTo(new Jvm.Result(0, "400"));
  }

  /** Keeps a member of each slice unread, and at last counts those whose value is right. */
  static final class Kept {
    public static void main(String[] args) {
      List<Folded<Polynomial>> kept = new ArrayList<>();
      for (Family<Folded<Polynomial>> part :
          Trees.free(34).evaluateInBulk(INDEPENDENCE).split(400)) {
        kept.add(part.slice(0, 100).stream().toList().get(50));
      }
      System.out.print(
          kept.stream().filter(x -> x.getValue().equals(INDEPENDENCE.apply(x.getTree()))).count());
    }
  }
}
