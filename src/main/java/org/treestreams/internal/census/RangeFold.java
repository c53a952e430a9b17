package org.treestreams.internal.census;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BinaryOperator;

/**
 * Folds the trees of consecutive ranks all at once, with few grafts for each: they are made of
 * consecutive trees of smaller groups, which are folded in the same way. Whatever the range, a tree
 * gets its state from the same grafts in the same order. Thread-safe.
 */
public final class RangeFold<S> {
  /**
   * The most nodes in all the trees whose states are kept. It is twice what the rooted trees of up
   * to 12 nodes have, and their polynomials would take some 6 MB.
   */
  private static final int MAX_KEPT_NODES = 1 << 17;

  private final S single;
  private final BinaryOperator<S> graft;

  /** The states of the first trees of some groups, as nearly every range needs those. */
  private final Map<Group<?>, List<S>> beginnings = new ConcurrentHashMap<>();

  private final AtomicInteger keptNodes = new AtomicInteger();

  public RangeFold(S single, BinaryOperator<S> graft) {
    this.single = single;
    this.graft = graft;
  }

  /** The states of {@code length} trees from a rank on. The list must not be changed. */
  public List<S> states(Ranking trees, BigInteger from, int length) {
    List<S> states = new ArrayList<>(length);
    while (states.size() < length) {
      Ranking.Address address = trees.locate(from.add(BigInteger.valueOf(states.size())));
      BigInteger available = address.product().count().subtract(address.rank());
      int taken = available.min(BigInteger.valueOf(length - states.size())).intValueExact();
      states.addAll(states(address.product(), address.rank(), taken));
    }
    return states;
  }

  /** The same for the trees that a factor chooses from. */
  public List<S> states(Product.Factor factor, BigInteger digit, int length) {
    Group<?> group = factor.group();
    BigInteger from = factor.from().add(digit);
    List<S> beginning = beginnings.getOrDefault(group, List.of());
    if (from.compareTo(BigInteger.valueOf(beginning.size() - length)) <= 0) {
      return beginning.subList(from.intValue(), from.intValue() + length);
    }
    List<S> states = states(group, from, length);
    if (from.signum() == 0) {
      keep(group, states, (length - beginning.size()) * group.nodes());
    }
    return states;
  }

  /** The same for a product. It takes one digit after another, in all the trees at once. */
  public List<S> states(Product product, BigInteger from, int length) {
    List<BigInteger> first = product.digits(from);
    List<BigInteger> last =
        length == 1 ? first : product.digits(from.add(BigInteger.valueOf(length - 1L)));
    Prefixes prefixes = new Prefixes(first, last, length);
    for (Product.Factor factor : product.factors()) {
      for (int copy = 0; copy < factor.copies(); copy++) {
        prefixes.extend(factor, /* repeatsFactor= */ copy > 0);
      }
    }
    return prefixes.states;
  }

  private void keep(Group<?> group, List<S> states, int furtherNodes) {
    if (keptNodes.addAndGet(furtherNodes) <= MAX_KEPT_NODES) {
      beginnings.put(group, Collections.unmodifiableList(states));
    } else {
      beginnings.clear();
      keptNodes.set(0);
    }
  }

  /**
   * The distinct prefixes of one length among the digits of a range of trees, in order. Only the
   * first and the last prefix can have extensions outside the range.
   */
  private final class Prefixes {
    private final List<BigInteger> first;
    private final List<BigInteger> last;
    private final int trees;
    private int length;
    private List<S> states = List.of(single);

    /**
     * The last digit of each prefix, modulo 2^32. It is read only where all the extensions of the
     * prefix lie in the range, and then it is less than the number of trees.
     */
    private int[] digits = {};

    Prefixes(List<BigInteger> first, List<BigInteger> last, int trees) {
      this.first = first;
      this.last = last;
      this.trees = trees;
    }

    /** A digit is at most the one before it, if that is of the same factor. */
    void extend(Product.Factor factor, boolean repeatsFactor) {
      int count = states.size();
      BigInteger least = first.get(length);
      BigInteger bound =
          repeatsFactor ? first.get(length - 1) : factor.width().subtract(BigInteger.ONE);
      int[] extensions = new int[count];
      extensions[0] = (count == 1 ? last.get(length) : bound).subtract(least).intValueExact() + 1;
      int most = 0;
      for (int i = 1; i < count; i++) {
        int greatest = repeatsFactor ? digits[i] : bound.intValue();
        extensions[i] = (i == count - 1 ? last.get(length).intValueExact() : greatest) + 1;
        most = Math.max(most, extensions[i]);
      }
      List<S> ofOthers = most == 0 ? List.of() : states(factor, BigInteger.ZERO, most);
      List<S> ofFirst = states(factor, least, extensions[0]);

      List<S> longer = new ArrayList<>(trees);
      digits = new int[trees];
      for (int i = 0; i < count; i++) {
        List<S> taken = i == 0 ? ofFirst : ofOthers;
        int start = i == 0 ? least.intValue() : 0;
        for (int j = 0; j < extensions[i]; j++) {
          digits[longer.size()] = start + j;
          longer.add(length == 0 ? taken.get(j) : graft.apply(states.get(i), taken.get(j)));
        }
      }
      states = longer;
      length++;
    }
  }
}
