package org.treestreams.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.internal.math.Range;
import org.treestreams.internal.ordered.OrderedListing;
import org.treestreams.internal.plane.PlaneListings;
import org.treestreams.internal.unordered.FreeListing;
import org.treestreams.internal.unordered.RootedListing;

/** The fast paths against the plain rule, and the cost of the plain rule in steps. */
class WalkTest {
  private static final Constraints NONE = Constraints.NONE;

  private enum Kind {
    ORDERED(n -> OrderedListing.of(n, NONE)),
    ORDERED_BY_HEIGHT(
        n -> OrderedListing.of(n, NONE.withHeightOrDiameter(new Range(n / 3, 2 + n / 3)))),
    ORDERED_SERIES_REDUCED(n -> OrderedListing.of(n, NONE.asSeriesReduced().withMaxBranching(3))),
    ORDERED_BY_LEAVES(n -> OrderedListing.of(n, NONE.withLeaves(new Range(n / 3, n / 2)))),
    ROOTED(n -> RootedListing.of(n, NONE)),
    ROOTED_BY_HEIGHT(
        n -> RootedListing.of(n, NONE.withHeightOrDiameter(new Range(n / 3, 2 + n / 3)))),
    ROOTED_BY_LEAVES(n -> RootedListing.of(n, NONE.withLeaves(new Range(n / 3, n / 2)))),
    ROOTED_SERIES_REDUCED(n -> RootedListing.of(n, NONE.asSeriesReduced())),
    ROOTED_SHAPES(
        n -> RootedListing.of(n, NONE.asSeriesReduced().withLeaves(new Range(n / 2, 2 + n / 2)))),
    FREE(n -> FreeListing.of(n, NONE)),
    /** Low, broad trees with two centres, in which the rest often repeats the first subtree. */
    DIAMETER_5(n -> FreeListing.of(n, NONE.withHeightOrDiameter(new Range(n < 6 ? 0 : 5, 5)))),
    DIAMETER_6_OR_7(n -> FreeListing.of(n, NONE.withHeightOrDiameter(new Range(n < 7 ? 0 : 6, 7)))),
    /** At 24 nodes, the bound that a repetition sets can be too deep for an {@code int}. */
    DIAMETER_7(n -> FreeListing.of(n, NONE.withHeightOrDiameter(new Range(n < 8 ? 0 : 7, 7)))),
    FREE_BY_LEAVES(n -> FreeListing.of(n, NONE.withLeaves(new Range(n / 3, n / 2)))),
    FREE_SERIES_REDUCED(n -> FreeListing.of(n, NONE.asSeriesReduced())),
    ALKANES(n -> FreeListing.of(n, NONE.withMaxBranching(4))),
    ROOTED_PLANE(PlaneListings::rooted),
    UNICENTROIDAL(n -> PlaneListings.free(n, true, false)),
    BICENTROIDAL(n -> PlaneListings.free(n, false, true));

    @SuppressWarnings("ImmutableEnumChecker") // each is a pure function
    final IntFunction<Listing> listing;

    Kind(IntFunction<Listing> listing) {
      this.listing = listing;
    }
  }

  /**
   * The packed forms of so many trees; they tell apart the trees of one size that lie close
   * together.
   */
  private static long[] packedForms(ListingWalk walk, int limit) {
    return Stream.generate(walk::next)
        .takeWhile(block -> block.length() > 0)
        .flatMapToLong(block -> IntStream.range(0, block.length()).mapToLong(block::packed))
        .limit(limit)
        .toArray();
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource({
    "ORDERED, 13",
    "ORDERED_BY_LEAVES, 13",
    "ORDERED_BY_HEIGHT, 13",
    "ORDERED_SERIES_REDUCED, 19",
    "ROOTED_SHAPES, 27",
    "ROOTED, 17",
    "ROOTED_BY_HEIGHT, 17",
    "ROOTED_BY_LEAVES, 16",
    "ROOTED_SERIES_REDUCED, 22",
    "FREE, 21",
    "DIAMETER_5, 30",
    "DIAMETER_6_OR_7, 20",
    "DIAMETER_7, 24",
    "FREE_BY_LEAVES, 19",
    "FREE_SERIES_REDUCED, 26",
    "ALKANES, 20",
    "ROOTED_PLANE, 15",
    "UNICENTROIDAL, 17",
    "BICENTROIDAL, 18"
  })
  void tablesGiveTheWholeListOfThePlainRule(Kind kind, int max) {
    for (int n = 4; n <= max; n += kind == Kind.BICENTROIDAL ? 2 : 1) {
      Listing listing = kind.listing.apply(n);
      for (boolean descending : new boolean[] {false, true}) {
        long[] plain =
            packedForms(new PlainListing(listing).walk(null, descending), Integer.MAX_VALUE);
        long[] fast = packedForms(listing.walk(null, descending), Integer.MAX_VALUE);
        assertThat(plain.length).as("n = %d", n).isEqualTo(listing.count().intValueExact());
        assertThat(Arrays.mismatch(fast, plain)).as("n = %d", n).isEqualTo(-1);
      }
    }
  }

  /** One listing serves all the walks, so that distant prefixes meet in its tables. */
  @Tag("long")
  @ParameterizedTest
  @CsvSource({
    "ORDERED, 34",
    "ORDERED_BY_LEAVES, 33",
    "ORDERED_BY_HEIGHT, 33",
    "ORDERED_SERIES_REDUCED, 34",
    "ROOTED_SHAPES, 41",
    "FREE_SERIES_REDUCED, 40",
    "ROOTED, 32",
    "ROOTED, 33",
    "ROOTED_BY_HEIGHT, 33",
    "ROOTED_BY_LEAVES, 26",
    "FREE, 26",
    "FREE, 32",
    "FREE, 33",
    "FREE, 60",
    "FREE_BY_LEAVES, 28",
    "ALKANES, 33",
    "ROOTED_PLANE, 33",
    "UNICENTROIDAL, 33",
    "BICENTROIDAL, 34"
  })
  void tablesAgreeWithThePlainRuleAtRandomRanks(Kind kind, int n) {
    Listing listing = kind.listing.apply(n);
    Random random = new Random(n);
    for (int trial = 0; trial < 40; trial++) {
      int[] first = listing.get(new BigInteger(200, random).mod(listing.count()));
      boolean descending = random.nextBoolean();
      long[] plain = packedForms(new PlainListing(listing).walk(first, descending), 10_000);
      assertThat(Arrays.mismatch(packedForms(listing.walk(first, descending), 10_000), plain))
          .isEqualTo(-1);
    }
  }

  /**
   * Near the path, a table spans the most bits, and the leading nodes of a large tree change often.
   */
  @Tag("long")
  @ParameterizedTest
  @CsvSource({
    "ROOTED, 40",
    "FREE, 23",
    "FREE, 25",
    "FREE, 33",
    "FREE, 40",
    "FREE, 70",
    "ALKANES, 40"
  })
  void theTallestTreesAgreeWithTheirRanks(Kind kind, int n) {
    Listing listing = kind.listing.apply(n);
    ListingWalk walk = listing.walk(null, true);
    BigInteger rank = listing.count();
    for (int blocks = 0; blocks < 50; blocks++) {
      TreeBlock block = walk.next();
      assertThat(block.leading().unpack(block.packed(0)))
          .isEqualTo(listing.get(rank.subtract(BigInteger.ONE)));
      rank = rank.subtract(BigInteger.valueOf(block.length()));
      assertThat(block.leading().unpack(block.packed(block.length() - 1)))
          .isEqualTo(listing.get(rank));
    }
  }

  /** Sawada proves at most 6 steps a tree in section 3.3, and 20 in section 4.2. */
  @ParameterizedTest
  @CsvSource({
    "ORDERED, 2, 12",
    "ROOTED_PLANE, 6, 14",
    "UNICENTROIDAL, 20, 16",
    "BICENTROIDAL, 3, 16"
  })
  void stepsPerTreeAreBoundedAndDoNotGrow(Kind kind, double bound, int max) {
    double[] costs =
        IntStream.of(max - 6, max - 4, max - 2, max)
            .mapToDouble(
                n -> {
                  PlainListing plain = new PlainListing(kind.listing.apply(n));
                  int trees = packedForms(plain.walk(null, false), Integer.MAX_VALUE).length;
                  return (double) plain.steps() / trees;
                })
            .toArray();
    assertThat(Arrays.stream(costs).max().orElseThrow()).isLessThan(bound);
    assertThat(costs[3]).isLessThanOrEqualTo(costs[0]);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 40})
  void jumpsGiveTheSameListAsTheSearch(int stepsBeforeJump) {
    RuleListing listing = (RuleListing) FreeListing.of(15, NONE.withMaxBranching(3));
    for (boolean descending : new boolean[] {false, true}) {
      assertThat(packedForms(jumping(listing, descending, stepsBeforeJump), Integer.MAX_VALUE))
          .hasSize(1132) // OEIS A000672
          .isEqualTo(packedForms(listing.search(null, descending), Integer.MAX_VALUE));
    }
  }

  /** With no steps to spare, a walk jumps from every kind of prefix, dead ones too. */
  @Tag("long")
  @ParameterizedTest
  @EnumSource(Kind.class)
  void aJumpFromAnyPrefixLandsOnTheNextMember(Kind kind) {
    RuleListing listing = (RuleListing) kind.listing.apply(10);
    for (boolean descending : new boolean[] {false, true}) {
      RuleListing plain = new PlainListing(listing);
      assertThat(packedForms(jumping(plain, descending, 0), Integer.MAX_VALUE))
          .isEqualTo(packedForms(listing.search(null, descending), Integer.MAX_VALUE));
    }
  }

  private static ListingWalk jumping(
      RuleListing listing, boolean descending, long stepsBeforeJump) {
    return new JumpingWalk(
        listing, first -> listing.search(first, descending), null, stepsBeforeJump);
  }
}
