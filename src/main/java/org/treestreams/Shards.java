package org.treestreams;

import java.io.Serial;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/** The parts of a family, each made when it is asked for. */
final class Shards extends AbstractList<TreeFamily> implements RandomAccess, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final TreeFamily family;
  private final int parts;

  Shards(TreeFamily family, int parts) {
    this.family = family;
    this.parts = parts;
  }

  @Override
  public TreeFamily get(int index) {
    return family.slice(start(Objects.checkIndex(index, parts)), start(index + 1));
  }

  @Override
  public int size() {
    return parts;
  }

  private BigInteger start(int index) {
    return family.count().multiply(BigInteger.valueOf(index)).divide(BigInteger.valueOf(parts));
  }
}
