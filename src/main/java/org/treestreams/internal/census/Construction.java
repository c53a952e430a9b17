package org.treestreams.internal.census;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way to make trees of one size. It has numbered parts, each of trees with one state. */
interface Construction<S> {
  int parts();

  /** The state of the trees of a part, or null if no member can hold them. */
  @Nullable S state(int part);

  /** Adds the number of trees of a part to a sum. */
  void countInto(MutableCount sum, int part);

  /** The trees of a part, in their order. The census must have ended. */
  Product product(int part);

  /** One of the trees of a part. */
  Example example(int part);

  /** When the construction was made. One that only renames trees is as old as they are. */
  default long time() {
    return 0;
  }

  /** The tree of one node. */
  record Single<S>(S single) implements Construction<S> {
    @Override
    public int parts() {
      return 1;
    }

    @Override
    public S state(int part) {
      return single;
    }

    @Override
    public void countInto(MutableCount sum, int part) {
      sum.add(MutableCount.of(BigInteger.ONE));
    }

    @Override
    public Product product(int part) {
      return new Product(List.of());
    }

    @Override
    public Example example(int part) {
      return Example.SINGLE;
    }
  }

  /** The trees of some finished groups, as they are. */
  record Union<S>(List<Group<S>> groups) implements Construction<S> {
    @Override
    public int parts() {
      return groups.size();
    }

    @Override
    public S state(int part) {
      return groups.get(part).state();
    }

    @Override
    public void countInto(MutableCount sum, int part) {
      sum.add(groups.get(part).count());
    }

    @Override
    public Product product(int part) {
      return new Product(List.of(Product.Factor.of(groups.get(part), 1)));
    }

    @Override
    public Example example(int part) {
      return groups.get(part).example();
    }
  }
}
