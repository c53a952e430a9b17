package org.treestreams.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.internal.math.Range;
import org.treestreams.internal.ordered.OrderedListing;
import org.treestreams.internal.plane.PlaneListings;
import org.treestreams.internal.unordered.FreeListing;
import org.treestreams.internal.unordered.RootedListing;

/** The fast paths against the plain rule, and the cost of the plain rule in steps. */
class WalkTest {
  private static final Map<String, IntFunction<Listing>> LISTINGS =
      Map.of(
          "ordered",
          n -> OrderedListing.of(n, Range.ALL),
          "rooted",
          n -> RootedListing.of(n, Constraints.NONE),
          "free",
          n -> FreeListing.of(n, Constraints.NONE),
          // Low, broad trees with two centres, in which the rest often repeats the first subtree.
          "diameter 5",
          n -> FreeListing.of(n, Constraints.NONE.withSpan(new Range(5, 5))),
          "rootedPlane",
          PlaneListings::rooted,
          "unicentroidal",
          n -> PlaneListings.free(n, true, false),
          "bicentroidal",
          n -> PlaneListings.free(n, false, true));

  /** The words of so many trees; they tell apart the trees of one size that lie close together. */
  private static long[] words(Walk walk, int limit) {
    return Stream.generate(walk::next)
        .takeWhile(run -> run.size() > 0)
        .flatMapToLong(run -> IntStream.range(0, run.size()).mapToLong(run::word))
        .limit(limit)
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "ordered, 13",
    "rooted, 17",
    "free, 21",
    "diameter 5, 30",
    "rootedPlane, 15",
    "unicentroidal, 16",
    "unicentroidal, 17",
    "bicentroidal, 16"
  })
  void tablesGiveTheWholeListOfThePlainRule(String name, int n) {
    Listing listing = LISTINGS.get(name).apply(n);
    for (boolean descending : new boolean[] {false, true}) {
      long[] plain = words(new PlainListing(listing).walk(null, descending), Integer.MAX_VALUE);
      assertThat(plain.length).isEqualTo(listing.count().intValueExact());
      assertThat(Arrays.mismatch(words(listing.walk(null, descending), Integer.MAX_VALUE), plain))
          .isEqualTo(-1);
    }
  }

  /** One listing serves all the walks, so that distant prefixes meet in its tables. */
  @ParameterizedTest
  @CsvSource({
    "ordered, 34",
    "rooted, 32",
    "rooted, 33",
    "free, 26",
    "free, 32",
    "free, 33",
    "free, 60",
    "rootedPlane, 33",
    "unicentroidal, 33",
    "bicentroidal, 34"
  })
  void tablesAgreeWithThePlainRuleAtRandomRanks(String name, int n) {
    Listing listing = LISTINGS.get(name).apply(n);
    Random random = new Random(n);
    for (int trial = 0; trial < 40; trial++) {
      int[] first = listing.get(new BigInteger(200, random).mod(listing.count()));
      boolean descending = random.nextBoolean();
      long[] plain = words(new PlainListing(listing).walk(first, descending), 10_000);
      assertThat(Arrays.mismatch(words(listing.walk(first, descending), 10_000), plain))
          .isEqualTo(-1);
    }
  }

  /** Sawada proves at most 6 steps a tree in section 3.3, and 20 in section 4.2. */
  @ParameterizedTest
  @CsvSource({
    "ordered, 2, 12",
    "rootedPlane, 6, 14",
    "unicentroidal, 20, 16",
    "bicentroidal, 3, 16"
  })
  void stepsPerTreeAreBoundedAndDoNotGrow(String name, double bound, int max) {
    double[] costs =
        IntStream.of(max - 6, max - 4, max - 2, max)
            .mapToDouble(
                n -> {
                  PlainListing plain = new PlainListing(LISTINGS.get(name).apply(n));
                  int trees = words(plain.walk(null, false), Integer.MAX_VALUE).length;
                  return (double) plain.steps() / trees;
                })
            .toArray();
    assertThat(Arrays.stream(costs).max().orElseThrow()).isLessThan(bound);
    assertThat(costs[3]).isLessThanOrEqualTo(costs[0]);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 40})
  void jumpsGiveTheSameListAsTheSearch(int patience) {
    RuleListing listing = (RuleListing) FreeListing.of(15, Constraints.NONE.withMaxBranching(3));
    for (boolean descending : new boolean[] {false, true}) {
      assertThat(words(new JumpingWalk(listing, null, descending, patience), Integer.MAX_VALUE))
          .hasSize(1132) // OEIS A000672
          .isEqualTo(words(listing.search(null, descending), Integer.MAX_VALUE));
    }
  }
}
