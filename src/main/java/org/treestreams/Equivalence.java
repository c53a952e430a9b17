package org.treestreams;

import java.math.BigInteger;
import org.treestreams.internal.shape.LeftHeavy;
import org.treestreams.internal.shape.Orbits;
import org.treestreams.internal.shape.PlaneForms;
import org.treestreams.internal.shape.Sameness;
import org.treestreams.internal.shape.Symmetries;

/**
 * The senses in which two level sequences are the same tree. Each has a canonical form, found in
 * O(n log n) time, which is the sequence that the matching family lists.
 */
public enum Equivalence {
  /** Only equal sequences are the same. Every sequence is canonical. */
  ORDERED,

  /** The root's subtrees may rotate. The canonical form is the least rotation. */
  ROOTED_PLANE,

  /**
   * The root may move, while each node keeps the cyclic order of its neighbours; mirror images
   * differ. The canonical form is the least rotation at the centroid. With two centroids it is the
   * lesser half, with the other half as the root's last child.
   */
  FREE_PLANE,

  /** Children may be reordered. The canonical form is the greatest sequence, the left-heavy one. */
  ROOTED,

  /** Any isomorphism of graphs. The canonical form is the greatest sequence rooted at a centre. */
  FREE;

  /** The one sequence that stands for this tree and all that are the same as it. */
  public LevelSequence canonical(LevelSequence tree) {
    return LevelSequence.trusted(Sameness.valueOf(name()).canonical(tree.toArray()));
  }

  /** Whether the two trees are the same in this sense. */
  public boolean isomorphic(LevelSequence a, LevelSequence b) {
    return a.getSize() == b.getSize() && canonical(a).equals(canonical(b));
  }

  /**
   * The number of ways to map the tree onto itself that this sense allows. In the plane senses
   * these are rotations, without reflections.
   */
  public BigInteger automorphismCount(LevelSequence tree) {
    int[] levels = tree.toArray();
    return switch (this) {
      case ORDERED -> BigInteger.ONE;
      case ROOTED_PLANE -> BigInteger.valueOf(PlaneForms.rootedAutomorphisms(levels));
      case FREE_PLANE -> BigInteger.valueOf(PlaneForms.freeAutomorphisms(levels));
      case ROOTED -> LeftHeavy.rootedAutomorphisms(levels);
      case FREE -> LeftHeavy.freeAutomorphisms(levels);
    };
  }

  /**
   * For each node the least node that a symmetry in this sense maps it to, in a fresh array and O(n
   * log n) time. Two nodes share an orbit if and only if their entries are equal. The tree need not
   * be canonical.
   *
   * <pre>the path 0 1 2 3    ROOTED 0 1 2 3    FREE 0 1 1 0</pre>
   */
  public int[] orbits(LevelSequence tree) {
    int[] levels = tree.toArray();
    return switch (this) {
      case ORDERED -> Orbits.of(Symmetries.ordered(levels));
      case ROOTED_PLANE -> Orbits.rootedPlane(levels);
      case FREE_PLANE -> Orbits.freePlane(levels);
      case ROOTED -> Orbits.of(Symmetries.rooted(levels));
      case FREE -> Orbits.of(Symmetries.free(levels));
    };
  }
}
