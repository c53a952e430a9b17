package org.treestreams.search;

import java.io.Serial;
import java.math.BigInteger;
import org.treestreams.LevelSequence;

/** The predicate of a search, or its graft, threw the cause of this exception. */
public final class SearchException extends RuntimeException {
  @Serial private static final long serialVersionUID = 1L;

  /** The tree at which it happened. */
  private final LevelSequence tree;

  /** Its rank. */
  private final BigInteger rank;

  SearchException(LevelSequence tree, BigInteger rank, Throwable cause) {
    super("the search failed at rank " + rank + ", on the tree " + tree + ": " + cause, cause);
    this.tree = tree;
    this.rank = rank;
  }

  /** The tree that was being tested. */
  public LevelSequence getTree() {
    return tree;
  }

  /** Its rank in the family that was searched. */
  public BigInteger getRank() {
    return rank;
  }
}
