package org.treestreams.gray;

/**
 * The paper's T' in {@link Ishikawa}: the tree without its longest non-branching path and its root
 * leaves, with a left-heavy test in constant time.
 *
 * <p>The nodes are linked in preorder, and cut into runs: maximal chains of first children. A
 * non-branching path is one run, so it joins or leaves the core by a single link, and a run's head
 * knows its tip. The test needs no more than the node that the next one would copy, and after a
 * whole path has joined, that is found from the tip of the subtree before it.
 */
final class Core {
  static final int COLUMNS = 10;

  /** The root, which also stands for "no node". */
  static final int ROOT = 0;

  private static final int LAST = 0;

  /** The node that the next one would copy, or the root while the core is a path. */
  private static final int SOURCE = 1;

  private final Trail.Column state;
  private final Trail.Column level;
  private final Trail.Column parent;
  private final Trail.Column lastChild;
  private final Trail.Column next;
  private final Trail.Column head;
  private final Trail.Column tip;

  /** For a child of the root: its elder sibling, and the last node before it. */
  private final Trail.Column elder;

  private final Trail.Column previous;

  /** For a child of the root: the longest non-branching path among its elder siblings. */
  private final Trail.Column longestBefore;

  /** An empty core, and apart from it the path of the nodes {@code 1..length}. */
  Core(Trail trail, int length) {
    state = trail.newColumn();
    level = trail.newColumn();
    parent = trail.newColumn();
    lastChild = trail.newColumn();
    next = trail.newColumn();
    head = trail.newColumn();
    tip = trail.newColumn();
    elder = trail.newColumn();
    previous = trail.newColumn();
    longestBefore = trail.newColumn();
    for (int node = 1; node <= length; node++) {
      level.set(node, node);
      parent.set(node, node - 1);
      lastChild.set(node, node + 1);
      next.set(node, node + 1);
      head.set(node, 1);
    }
    tip.set(1, length);
  }

  int level(int node) {
    return level.get(node);
  }

  int parent(int node) {
    return parent.get(node);
  }

  /** The next node down the active path, or down a non-branching path. */
  int below(int node) {
    return lastChild.get(node);
  }

  /** The last node, which ends the active path. */
  int last() {
    return state.get(LAST);
  }

  int lastSubtree() {
    return lastChild.get(ROOT);
  }

  int elder(int subtree) {
    return elder.get(subtree);
  }

  /** The depth of a subtree of the root, or the length of a path; 0 for none. */
  int depth(int subtree) {
    return level.get(tip.get(subtree));
  }

  boolean endsInPath() {
    return last() != ROOT && tip.get(lastSubtree()) == last();
  }

  /** The length of the longest non-branching path before the last subtree, or 0. */
  int longestEarlierPath() {
    return longestBefore.get(lastSubtree());
  }

  int longestPath() {
    return Math.max(longestEarlierPath(), endsInPath() ? level(last()) : 0);
  }

  /** Whether the core stays left-heavy with a path of so many nodes under an active node. */
  boolean fits(int active, int length) {
    return fits(state.get(SOURCE), active, length);
  }

  /** The same for a node of a path, had that joined the core after the given subtree. */
  boolean fitsOnPath(int after, int path, int node, int length) {
    return !isPath(after, depth(path)) && fits(sourceAfter(after, path), node, length);
  }

  private boolean isPath(int subtree, int length) {
    return subtree == lastSubtree() && endsInPath() && depth(subtree) == length;
  }

  /**
   * A path must be no longer than the run that it would copy: the source's, or its elder sibling's.
   */
  private boolean fits(int source, int node, int length) {
    int newLevel = level(node) + 1;
    if (source != ROOT && newLevel > level(source)) {
      return false;
    }
    int copied = newLevel == level(source) ? source : below(node);
    return length == 1 || newLevel + length - 1 <= depth(head.get(copied));
  }

  /**
   * A lower path cannot be made to copy the subtree before it. One as deep copies it from its tip
   * on.
   */
  private int sourceAfter(int subtree, int path) {
    return depth(subtree) == depth(path) ? next.get(tip.get(subtree)) : ROOT;
  }

  /** Adds a leaf under an active node. */
  void append(int active, int node) {
    int newLevel = level(active) + 1;
    int source = state.get(SOURCE);
    boolean lengthens = active == last();
    if (active == ROOT) {
      openSubtree(node);
    }
    next.set(last(), node);
    int copied = newLevel == level(source) ? source : below(active);
    if (!lengthens || source != ROOT) {
      state.set(SOURCE, next.get(copied));
    }
    level.set(node, newLevel);
    parent.set(node, active);
    lastChild.set(active, node);
    head.set(node, lengthens && active != ROOT ? head.get(active) : node);
    tip.set(head.get(node), node);
    state.set(LAST, node);
  }

  /** Makes a non-branching path the last subtree. A leaf must be added to it next. */
  void join(int path) {
    state.set(SOURCE, sourceAfter(lastSubtree(), path));
    openSubtree(path);
    next.set(last(), path);
    lastChild.set(ROOT, path);
    state.set(LAST, tip.get(path));
  }

  /** Takes the last subtree, a non-branching path, out of the core. A path must join next. */
  int detach() {
    int path = lastSubtree();
    lastChild.set(ROOT, elder(path));
    state.set(LAST, previous.get(path));
    return path;
  }

  /** Takes the last node off a path that is not in the core, and returns it. */
  int shorten(int path) {
    int node = tip.get(path);
    tip.set(path, parent(node));
    return node;
  }

  private void openSubtree(int node) {
    longestBefore.set(node, longestPath());
    elder.set(node, lastSubtree());
    previous.set(node, last());
  }
}
