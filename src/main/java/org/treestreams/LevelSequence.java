package org.treestreams;

import static java.util.Objects.requireNonNull;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.engine.TreeMaker;
import org.treestreams.internal.shape.Assembly;
import org.treestreams.internal.shape.Distances;
import org.treestreams.internal.shape.Edits;
import org.treestreams.internal.shape.Fold;
import org.treestreams.internal.shape.LeadingNodes;
import org.treestreams.internal.shape.Levels;
import org.treestreams.internal.shape.Matrices;
import org.treestreams.internal.shape.Rerooting;
import org.treestreams.internal.support.Checks;

/**
 * A tree, as the depths of its nodes in preorder. Immutable, and equal by content.
 *
 * <pre>
 *       o
 *      / \
 *     o   o        0 1 2 2 1
 *    / \
 *   o   o
 * </pre>
 *
 * <p>A node is named by its position in the sequence, so the root is node 0. The value is an
 * ordered tree; {@link Equivalence} compares trees in looser senses. No method recurses on depth,
 * and each takes linear time unless it says otherwise. Up to 32 nodes, the getters of single
 * numbers allocate nothing.
 */
public final class LevelSequence implements Comparable<LevelSequence>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  /** How the engine makes trees. A class, as a lambda would add to the time of a cold start. */
  static final TreeMaker<LevelSequence> MAKER =
      new TreeMaker<>() {
        @Override
        public LevelSequence make(LeadingNodes leading, long packed) {
          return new LevelSequence(leading, packed);
        }
      };

  private final LeadingNodes leading;
  private final long packed;

  LevelSequence(LeadingNodes leading, long packed) {
    this.leading = leading;
    this.packed = packed;
  }

  /**
   * The tree with these levels. The array is not kept.
   *
   * @throws IllegalArgumentException unless the first level is 0, and each other lies between 1 and
   *     one more than the level before it; the message names the position
   */
  public static LevelSequence of(int... levels) {
    int[] copy = levels.clone();
    Levels.check(copy);
    return trusted(copy);
  }

  /** The tree whose root has these subtrees, in this order: a single node if there are none. */
  public static LevelSequence ofSubtrees(List<LevelSequence> subtrees) {
    IntStream below =
        subtrees.stream()
            .flatMapToInt(subtree -> Arrays.stream(subtree.toArray()))
            .map(level -> level + 1);
    return trusted(IntStream.concat(IntStream.of(0), below).toArray());
  }

  /**
   * The tree in which node i has the parent {@code parents[i]}, and the root -1. The nodes may come
   * in any order; children are ordered by their numbers.
   *
   * @throws IllegalArgumentException unless there is one root, and all nodes descend from it
   */
  public static LevelSequence ofParents(int... parents) {
    return trusted(Assembly.ofParents(parents.clone()));
  }

  /**
   * The tree with these edges, each a pair of the nodes from 0 to the number of edges. It is rooted
   * at node 0, and children are ordered by their numbers.
   *
   * @throws IllegalArgumentException if the edges do not form a tree on those nodes
   */
  public static LevelSequence ofEdges(int[]... edges) {
    return trusted(Assembly.ofEdges(edges));
  }

  static LevelSequence trusted(int[] levels) {
    LeadingNodes leading = LeadingNodes.of(levels, levels.length, levels.length);
    return new LevelSequence(leading, leading.pack(levels, levels.length));
  }

  /**
   * The level of a node, in at most 32 steps at any size.
   *
   * @throws IndexOutOfBoundsException if there is no such node
   */
  public int get(int node) {
    return leading.level(packed, Objects.checkIndex(node, getSize()));
  }

  /** The number of nodes, in constant time. */
  public int getSize() {
    return leading.size(packed);
  }

  /** The levels, in a fresh array. */
  public int[] toArray() {
    return leading.unpack(packed);
  }

  /** The greatest level: 0 for a single node. */
  public int getHeight() {
    return leading.height(packed);
  }

  /** The number of nodes without a child, in constant time: 1 for a single node. */
  public int getLeafCount() {
    return leading.leafCount(packed);
  }

  /** The most children that a node has. */
  public int getMaxChildren() {
    return leading.maxChildren(packed);
  }

  /** The number of edges on a longest path. */
  public int getDiameter() {
    return leading.diameter(packed);
  }

  /** The number of nodes of degree 1, which may include the root: 0 for a single node. */
  public int getPendantCount() {
    return leading.pendantCount(packed);
  }

  /** The most neighbours that a node has. */
  public int getMaxDegree() {
    return leading.maxDegree(packed);
  }

  /** The sum of the distances over all unordered pairs of nodes. */
  public long getWienerIndex() {
    return leading.wienerIndex(packed);
  }

  /** The one or two nodes from which the farthest node is nearest, in ascending order. */
  public int[] getCentres() {
    return Distances.centres(toArray());
  }

  /** The one or two nodes whose removal leaves the smallest largest part, in ascending order. */
  public int[] getCentroids() {
    return Distances.centroids(toArray());
  }

  /**
   * The same plane tree with another root. The new root's children come first, then its old parent;
   * every node keeps the cyclic order of its neighbours.
   *
   * @throws IllegalArgumentException if there is no such node
   */
  public LevelSequence rerootedAt(int node) {
    return trusted(new Rerooting(toArray(), checkNode(node)).levels());
  }

  /** The parent of each node, with -1 for the root, in a fresh array. */
  public int[] getParents() {
    return Levels.parents(toArray());
  }

  /** The children of each node, in order, in fresh arrays. */
  public int[][] getChildren() {
    return Levels.children(toArray());
  }

  /** The number of neighbours of each node, in a fresh array. */
  public int[] getDegrees() {
    return Levels.degrees(toArray());
  }

  /** The number of nodes in the subtree of each node, itself included, in a fresh array. */
  public int[] getSubtreeSizes() {
    return Levels.subtreeSizes(toArray());
  }

  /** The edges as pairs of parent and child, in the order of the children, in fresh arrays. */
  public int[][] getEdges() {
    int[] parents = getParents();
    return IntStream.range(1, parents.length)
        .mapToObj(node -> new int[] {parents[node], node})
        .toArray(int[][]::new);
  }

  /** The subtrees of the root's children, in order. The list is unmodifiable. */
  public List<LevelSequence> getSubtrees() {
    return IntStream.range(1, getSize())
        .filter(node -> get(node) == 1)
        .mapToObj(this::subtree)
        .toList();
  }

  /**
   * A node with all its descendants, as a tree of its own, in time proportional to its size.
   *
   * @throws IllegalArgumentException if there is no such node
   */
  public LevelSequence subtree(int node) {
    int top = get(checkNode(node));
    int end = node + 1;
    while (end < getSize() && get(end) > top) {
      end++;
    }
    int[] levels = new int[end - node];
    Arrays.setAll(levels, t -> get(node + t) - top);
    return trusted(levels);
  }

  /** This tree with another as the last child of its root: the Butcher product. */
  public LevelSequence graft(LevelSequence child) {
    return trusted(Edits.graft(toArray(), requireNonNull(child, "child").toArray()));
  }

  /**
   * This tree with a new leaf as the last child of a node.
   *
   * @throws IllegalArgumentException if there is no such node
   */
  public LevelSequence withLeafAt(int node) {
    return trusted(Edits.withLeafAt(toArray(), checkNode(node)));
  }

  /**
   * This tree without a leaf. The later nodes move up by one position.
   *
   * @throws IllegalArgumentException if there is no such node, or it is the root or has a child
   */
  public LevelSequence withoutLeaf(int node) {
    boolean hasChild = checkNode(node) + 1 < getSize() && get(node + 1) > get(node);
    if (node == 0 || hasChild) {
      throw new IllegalArgumentException(
          "node must be a leaf other than the root, but is "
              + node
              + (hasChild ? ", which has a child" : ", the only node"));
    }
    return trusted(Edits.withoutLeaf(toArray(), node));
  }

  /**
   * The number of edges from a node to each node, in a fresh array.
   *
   * @throws IllegalArgumentException if there is no such node
   */
  public int[] distancesFrom(int node) {
    return Distances.from(toArray(), checkNode(node));
  }

  /** For each node the sum of its distances to all others, in a fresh array. */
  public long[] transmissions() {
    return Distances.transmissions(toArray());
  }

  /**
   * The distances between all nodes, in fresh arrays and quadratic time.
   *
   * @throws IllegalArgumentException if the tree has more than 5,000 nodes
   */
  public int[][] distanceMatrix() {
    return Matrices.distances(toArray());
  }

  /**
   * 1 for each pair of neighbours and else 0, with the cost and limit of {@link #distanceMatrix}.
   */
  public int[][] adjacencyMatrix() {
    return Matrices.adjacency(toArray());
  }

  /** The degrees on the diagonal, less the {@link #adjacencyMatrix}. It has the same limit. */
  public int[][] laplacianMatrix() {
    return Matrices.laplacian(toArray());
  }

  /**
   * Computes a value from the leaves up, with one graft for each edge.
   *
   * <pre>{@code int height = tree.foldUp(0, (a, b) -> Math.max(a, b + 1));}</pre>
   *
   * @param single the value of a tree with one node
   * @param graft from the values of trees a and b, the value of a with b hung under its root as the
   *     last child; a pure function, which changes neither argument and never returns null
   * @see TreeFamily#foldUp
   */
  public <R> R foldUp(R single, BinaryOperator<R> graft) {
    return Fold.of(toArray(), single, graft);
  }

  /** Compares the levels lexicographically. A proper prefix comes first. */
  @Override
  public int compareTo(LevelSequence other) {
    if (getSize() == other.getSize() && leading.equals(other.leading)) {
      return Long.compareUnsigned(packed, other.packed);
    }
    return Arrays.compare(toArray(), other.toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LevelSequence that
        && packed == that.packed
        && leading.equals(that.leading);
  }

  @Override
  public int hashCode() {
    return 31 * leading.hashCode() + Long.hashCode(packed * 0x9E3779B97F4A7C15L);
  }

  /** The levels with spaces between them, such as {@code 0 1 2 2 1}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    for (int level : toArray()) {
      text.add(Integer.toString(level));
    }
    return text.toString();
  }

  private int checkNode(int node) {
    return Checks.within("node", node, 0, getSize() - 1);
  }

  @Serial
  private Object writeReplace() {
    return new SerialForms.Tree(toArray());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForms.bypassed();
  }
}
