package org.treestreams.draw;

/** Where a drawing puts the nodes. Edges are straight and never cross, and nodes never overlap. */
public enum Layout {
  /**
   * For rooted trees: the root at the top, a row for each level, children from left to right, and
   * each parent midway between its first and last child.
   */
  LAYERED,

  /**
   * For free trees: a centre of the tree in the middle, and the other nodes on rings around it. The
   * plane embedding is kept: anticlockwise around each node come its parent and then its children
   * in order, as they do in {@link #LAYERED}.
   */
  RADIAL
}
