package org.treestreams.search;

import java.io.Serial;
import java.math.BigInteger;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.treestreams.Folded;
import org.treestreams.LevelSequence;
import org.treestreams.internal.search.Members;
import org.treestreams.internal.support.Excerpts;

/** A search failed at a member: a function of the user's threw, or gave a key that is refused. */
public final class SearchException extends RuntimeException {
  @Serial private static final long serialVersionUID = 1L;

  /** The tree at which it happened, if the member is or holds one. */
  private final @Nullable LevelSequence tree;

  /** The rank of the member. */
  private final BigInteger rank;

  /** The member is null if it could not be made. */
  SearchException(BigInteger rank, @Nullable Object member, Throwable cause) {
    super("the search failed at rank " + Excerpts.of(rank) + naming(member) + ": " + cause, cause);
    this.tree = Members.treeOf(member);
    this.rank = rank;
  }

  /**
   * The tree that was being tested.
   *
   * @throws NoSuchElementException if the member was neither a tree nor a {@link Folded}. The
   *     member's {@linkplain #getRank rank} is always known.
   */
  public LevelSequence getTree() {
    if (tree == null) {
      throw new NoSuchElementException("the member is not a tree; look it up by getRank()");
    }
    return tree;
  }

  /** The rank of the member in the family that was searched. */
  public BigInteger getRank() {
    return rank;
  }

  private static String naming(@Nullable Object member) {
    LevelSequence tree = Members.treeOf(member);
    if (tree != null) {
      return ", on the tree " + tree;
    }
    return member == null ? "" : ", on " + Excerpts.of(member.toString());
  }
}
