package org.treestreams.internal.census;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.math.Binomials;

/** The free trees with two centroids whose halves both come from one group. */
record EqualHalves<S>(Classifier<S, ?> classifier, Group<S> halves) implements Construction<S> {
  @Override
  public int parts() {
    return 1;
  }

  @Override
  public @Nullable S state(int part) {
    return classifier.graft(halves.state(), halves.state());
  }

  @Override
  public void countInto(MutableCount sum, int part) {
    sum.add(MutableCount.of(Binomials.multisets(halves.count().value(), 2)));
  }

  @Override
  public Product product(int part) {
    return new Product(List.of(Product.Factor.of(halves, 2)));
  }

  @Override
  public Example example(int part) {
    return halves.example().graft(halves.example(), 1);
  }
}
