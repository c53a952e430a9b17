package org.treestreams.internal.spectrum;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.math.Hashes;

/**
 * The elimination at a fraction x = p/q, as a fold in exact fractions. It works on q(M - xW), whose
 * entries are whole.
 *
 * <p>A child's pivot of 0 gives one negative and one positive pivot, and cuts the parent from all
 * above it. Here the parent's pivot becomes <i>infinite</i>, with the denominator 0: it counts as
 * that pair, and its reciprocal is 0.
 */
public final class ExactPivots {
  /** Makes the public value. */
  public interface Counts<V> {
    V of(int below, int equal, int above);
  }

  /** A numerator and a denominator of this many bits are kept as {@code long}s. */
  private static final int MAX_SMALL_BITS = 62;

  /** The diagonal entry of a node with no edge, and what each edge adds to it. */
  private final BigInteger base;

  private final BigInteger step;

  /** The square of the entry of an edge. */
  private final BigInteger square;

  private final long smallStep;
  private final long smallSquare;

  /** A graft cannot overflow if all four numbers of the two pivots are less than this. */
  private final long safeBound;

  /** The sign of 0 - x, for the tree of one node. */
  private final int signOfSingle;

  /**
   * For one pencil and one fraction.
   *
   * @throws IllegalArgumentException if the denominator is 0
   */
  public ExactPivots(Pencil pencil, long numerator, long denominator) {
    if (denominator == 0) {
      throw new IllegalArgumentException("denominator may be any long but 0, but is 0");
    }
    Fraction x = Fraction.of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    BigInteger p = x.numerator;
    BigInteger q = x.denominator;
    this.base = pencil == Pencil.NORMALISED_LAPLACIAN ? BigInteger.ZERO : p.negate();
    this.step =
        switch (pencil) {
          case ADJACENCY -> BigInteger.ZERO;
          case LAPLACIAN -> q;
          case NORMALISED_LAPLACIAN -> q.subtract(p);
        };
    this.square = q.pow(2);
    this.smallStep = step.longValue();
    this.smallSquare = square.longValue();
    // With all four less than b, no result of a graft reaches b^2 times this growth.
    BigInteger growth = step.abs().add(BigInteger.ONE).pow(2).add(square);
    int spareBits = MAX_SMALL_BITS - growth.bitLength();
    this.safeBound = spareBits < 0 ? 0 : 1L << (spareBits / 2);
    this.signOfSingle = -p.signum();
  }

  public State single() {
    return State.of(Fraction.of(base, BigInteger.ONE), 0, 0, 0);
  }

  public State graft(State parent, State child) {
    long magnitudes =
        Math.abs(parent.numerator)
            | Math.abs(parent.denominator)
            | Math.abs(child.numerator)
            | Math.abs(child.denominator);
    if (magnitudes >= safeBound || parent.big != null || child.big != null) {
      return bigGraft(parent, child);
    }
    long ofChild = child.numerator + smallStep * child.denominator;
    long ofParent = parent.numerator + smallStep * parent.denominator;
    long numerator = ofParent * ofChild - smallSquare * child.denominator * parent.denominator;
    long denominator = parent.denominator * ofChild;
    int sign = Long.signum(ofChild) * Long.signum(child.denominator);
    return joined(parent, child, sign, denominator == 0 ? 1 : numerator, denominator, null);
  }

  private State bigGraft(State parent, State child) {
    Fraction a = parent.pivot();
    Fraction b = child.pivot();
    BigInteger ofChild = b.numerator.add(step.multiply(b.denominator));
    BigInteger ofParent = a.numerator.add(step.multiply(a.denominator));
    BigInteger coupling = square.multiply(b.denominator).multiply(a.denominator);
    State pivot =
        State.of(
            Fraction.of(
                ofParent.multiply(ofChild).subtract(coupling), a.denominator.multiply(ofChild)),
            0,
            0,
            0);
    int sign = ofChild.signum() * b.denominator.signum();
    return joined(parent, child, sign, pivot.numerator, pivot.denominator, pivot.big);
  }

  /**
   * The state with a new pivot, in which the child's is counted. An infinite one has the sign 0.
   */
  private static State joined(
      State parent,
      State child,
      int sign,
      long numerator,
      long denominator,
      @Nullable Fraction big) {
    int pairs = child.isInfinite() ? 1 : 0;
    // The first zero among its children is part of the parent's pair.
    int zeros = sign == 0 && !child.isInfinite() && parent.isInfinite() ? 1 : 0;
    return new State(
        numerator,
        denominator,
        big,
        parent.negative + child.negative + pairs + (sign < 0 ? 1 : 0),
        parent.zero + child.zero + zeros,
        parent.positive + child.positive + pairs + (sign > 0 ? 1 : 0));
  }

  /** The inertia of a whole tree. */
  public <V> V finish(State tree, Counts<V> counts) {
    int pairs = tree.isInfinite() ? 1 : 0;
    boolean isSingle = pairs + tree.negative + tree.zero + tree.positive == 0;
    int sign = isSingle ? signOfSingle : tree.sign();
    return counts.of(
        tree.negative + pairs + (sign < 0 ? 1 : 0),
        tree.zero + (sign == 0 ? 1 - pairs : 0),
        tree.positive + pairs + (sign > 0 ? 1 : 0));
  }

  /** A fraction in lowest terms, with no negative denominator. Infinity is 1/0. */
  public record Fraction(BigInteger numerator, BigInteger denominator) {
    static Fraction of(BigInteger numerator, BigInteger denominator) {
      if (denominator.signum() == 0) {
        return new Fraction(BigInteger.ONE, BigInteger.ZERO);
      }
      BigInteger divisor = numerator.gcd(denominator);
      BigInteger signed = denominator.signum() < 0 ? divisor.negate() : divisor;
      return new Fraction(numerator.divide(signed), denominator.divide(signed));
    }
  }

  /**
   * The pivot of a root, as it is while the root has no parent, and the signs of the other pivots.
   * States are equal if they are so in lowest terms. Only {@code equals} and {@code hashCode}
   * reduce a pair of longs: to reduce it in each graft makes a pass in bulk 1.8 times as slow.
   *
   * @param big the pivot if its lowest terms do not fit the two longs, which are then 1
   */
  public record State(
      long numerator,
      long denominator,
      @Nullable Fraction big,
      int negative,
      int zero,
      int positive) {
    static State of(Fraction pivot, int negative, int zero, int positive) {
      int bits = Math.max(pivot.numerator.abs().bitLength(), pivot.denominator.bitLength());
      return bits > MAX_SMALL_BITS
          ? new State(1, 1, pivot, negative, zero, positive)
          : new State(
              pivot.numerator.longValue(),
              pivot.denominator.longValue(),
              null,
              negative,
              zero,
              positive);
    }

    boolean isInfinite() {
      return denominator == 0;
    }

    int sign() {
      return big != null
          ? big.numerator.signum()
          : Long.signum(numerator) * Long.signum(denominator);
    }

    Fraction pivot() {
      return big != null
          ? big
          : Fraction.of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    /** What divides the two longs into lowest terms, by Euclid's algorithm. */
    private long divisor() {
      long a = Math.abs(numerator);
      for (long b = Math.abs(denominator); b != 0; ) {
        long remainder = a % b;
        a = b;
        b = remainder;
      }
      return denominator < 0 ? -a : a;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      if (!(other instanceof State that)) {
        return false;
      }
      long own = divisor();
      long others = that.divisor();
      return numerator / own == that.numerator / others
          && denominator / own == that.denominator / others
          && Objects.equals(big, that.big)
          && negative == that.negative
          && zero == that.zero
          && positive == that.positive;
    }

    @Override
    public int hashCode() {
      long divisor = divisor();
      long pivot =
          Hashes.mix(Hashes.mix(Objects.hashCode(big), numerator / divisor), denominator / divisor);
      return Long.hashCode(Hashes.mix(Hashes.mix(pivot, negative), zero));
    }
  }
}
