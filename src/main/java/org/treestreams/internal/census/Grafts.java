package org.treestreams.internal.census;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.math.Binomials;

/**
 * Grafts a multiset of trees from one group of branches onto each tree of some stocks. A part is
 * one group of stocks. It is taken as it stood at the time of this construction, though it may grow
 * later.
 */
final class Grafts<S> implements Construction<S> {
  private final Classifier<S, ?> classifier;
  private final List<Group<S>> stocks;
  private final int parts;
  private final Group<S> branches;
  private final int copies;
  private final long time;

  /** From m branches, j copies can be chosen in C(m + j - 1, j) ways, which all give one state. */
  private final Count choices;

  /** The list of stocks may grow afterwards; what it gains is no part of this construction. */
  Grafts(
      Classifier<S, ?> classifier,
      List<Group<S>> stocks,
      Group<S> branches,
      int copies,
      long time) {
    this.classifier = classifier;
    this.stocks = stocks;
    this.parts = stocks.size();
    this.branches = branches;
    this.copies = copies;
    this.time = time;
    this.choices =
        copies == 1
            ? branches.count()
            : Count.of(Binomials.multisets(branches.count().value(), copies));
  }

  @Override
  public int parts() {
    return parts;
  }

  @Override
  public @Nullable S state(int part) {
    S state = classifier.graft(stocks.get(part).state(), branches.state());
    for (int copy = 1; copy < copies && state != null; copy++) {
      state = classifier.graft(state, branches.state());
    }
    return state;
  }

  @Override
  public void countInto(Count sum, int part) {
    sum.addProduct(stocks.get(part).countBefore(time), choices);
  }

  @Override
  public Product product(int part) {
    Group<S> stock = stocks.get(part);
    return new Product(
        List.of(
            new Product.Factor(stock, BigInteger.ZERO, stock.countBefore(time).value(), 1),
            Product.Factor.of(branches, copies)));
  }

  @Override
  public Example example(int part) {
    return stocks.get(part).example().graft(branches.example(), copies);
  }

  @Override
  public long time() {
    return time;
  }
}
