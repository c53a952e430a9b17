package org.treestreams.internal.census;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.math.Binomials;

/**
 * Grafts a multiset of trees from one group of branches onto each of some smaller trees, the
 * <i>bases</i>. A part is one group of bases. It is taken as it stood at the time of this
 * construction, though it may grow later.
 */
final class Grafts<S> implements Construction<S> {
  private final Classifier<S, ?> classifier;
  private final List<Group<S>> bases;
  private final int parts;
  private final Group<S> branches;
  private final int copies;
  private final long time;

  /** From m branches, j copies can be chosen in C(m + j - 1, j) ways, which all give one state. */
  private final MutableCount choices;

  /** The list of bases may grow afterwards; what it gains is no part of this construction. */
  Grafts(
      Classifier<S, ?> classifier, List<Group<S>> bases, Group<S> branches, int copies, long time) {
    this.classifier = classifier;
    this.bases = bases;
    this.parts = bases.size();
    this.branches = branches;
    this.copies = copies;
    this.time = time;
    this.choices =
        copies == 1
            ? branches.count()
            : MutableCount.of(Binomials.multisets(branches.count().value(), copies));
  }

  @Override
  public int parts() {
    return parts;
  }

  @Override
  public @Nullable S state(int part) {
    S state = classifier.graft(bases.get(part).state(), branches.state());
    for (int copy = 1; copy < copies && state != null; copy++) {
      state = classifier.graft(state, branches.state());
    }
    return state;
  }

  @Override
  public void countInto(MutableCount sum, int part) {
    sum.addProduct(bases.get(part).countBefore(time), choices);
  }

  @Override
  public Product product(int part) {
    Group<S> base = bases.get(part);
    return new Product(
        List.of(
            new Product.Factor(base, BigInteger.ZERO, base.countBefore(time).value(), 1),
            Product.Factor.of(branches, copies)));
  }

  @Override
  public Example example(int part) {
    return bases.get(part).example().graft(branches.example(), copies);
  }

  @Override
  public long time() {
    return time;
  }
}
