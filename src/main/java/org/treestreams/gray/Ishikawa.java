package org.treestreams.gray;

import static org.treestreams.gray.Core.ROOT;
import static org.treestreams.gray.FamilyTree.argument;
import static org.treestreams.gray.FamilyTree.branch;
import static org.treestreams.gray.FamilyTree.kind;

import java.util.stream.IntStream;

/**
 * Ishikawa, Yamanaka, Otachi and Nakano, "Enumerating all rooted trees including k leaves",
 * algorithm 1, corrected so that it inverts the parent rule of their section 4. The manual lists
 * the corrections.
 *
 * <p>The tree is held as three parts: the root leaves, the path P_L if it has at least two nodes,
 * and the {@link Core}. Where P_L stands among the subtrees follows from their depths, so nothing
 * has to be re-embedded.
 */
final class Ishikawa implements FamilyTree {
  /** T1(a_i) and T1(b_i): the last root leaf moves under a node of the active path, or of P_L. */
  private static final int LEAF_TO_CORE = 0;

  private static final int LEAF_TO_PATH = 1;

  /** T2b(a_i) and T2b(b_i): P_L moves under the active path, or the active path under P_L. */
  private static final int PATH_TO_CORE = 2;

  private static final int CORE_TO_PATH = 3;

  /**
   * T2a, and the kind that the paper lacks: the end of P_L moves under the last node, or a root
   * leaf.
   */
  private static final int END_TO_CORE = 4;

  private static final int END_TO_LEAF = 5;

  /** The first node of P_L, or the root if there is no such path. */
  private static final int PATH = 0;

  private static final int FIRST_LEAF = 1;
  private static final int END_LEAF = 2;

  private final Trail trail;
  private final Trail.Column state;

  /** The root leaves, from FIRST_LEAF up to but not including END_LEAF. */
  private final Trail.Column leaves;

  private final Core core;

  /** Stands at the root tree, with the nodes numbered as in {@link #rootTree}. */
  Ishikawa(int n, int k) {
    trail = new Trail(n, 2 + Core.COLUMNS);
    state = trail.newColumn();
    leaves = trail.newColumn();
    core = new Core(trail, n - k);
    state.set(PATH, n - k >= 2 ? 1 : ROOT);
    for (int node = n - k + 1; node < n; node++) {
      addLeaf(node);
    }
  }

  /** The paper's R(n, k): a path, and {@code k - 1} root leaves. */
  static int[] rootTree(int n, int k) {
    return IntStream.range(0, n).map(node -> node <= n - k ? node : 1).toArray();
  }

  @Override
  public Trail trail() {
    return trail;
  }

  @Override
  public int nextBranch(int branch) {
    if (branch == NO_BRANCH) {
      return hasLeaf() ? leafToCore(core.lastSubtree()) : firstWithoutLeaf();
    }
    return switch (kind(branch)) {
      case LEAF_TO_CORE -> leafToCore(core.below(argument(branch)));
      case LEAF_TO_PATH -> leafToPath(core.below(argument(branch)));
      case PATH_TO_CORE -> pathToCore(core.below(argument(branch)));
      case CORE_TO_PATH -> coreToPath(core.below(argument(branch)));
      case END_TO_CORE -> endToLeaf();
      default -> NO_BRANCH;
    };
  }

  private int leafToCore(int active) {
    if (active != core.last() && core.fits(active, 1)) {
      return branch(LEAF_TO_CORE, active);
    }
    if (path() == ROOT) {
      return NO_BRANCH;
    }
    return isLast() || precedesLastPath() ? leafToPath(path()) : endToCore();
  }

  private int leafToPath(int node) {
    int before = isLast() ? core.lastSubtree() : core.elder(core.lastSubtree());
    boolean fits = core.level(node) < length() && core.fitsOnPath(before, path(), node, 1);
    return fits ? branch(LEAF_TO_PATH, node) : endToCore();
  }

  private int firstWithoutLeaf() {
    if (path() == ROOT) {
      return NO_BRANCH;
    } else if (isLast() && core.longestPath() == 0) {
      return pathToCore(core.lastSubtree());
    }
    return precedesLastPath() && core.longestEarlierPath() == 0 ? coreToPath(path()) : endToCore();
  }

  private int pathToCore(int active) {
    boolean fits = active != core.last() && core.fits(active, length());
    return fits ? branch(PATH_TO_CORE, active) : endToCore();
  }

  private int coreToPath(int node) {
    int moved = core.lastSubtree();
    boolean fits =
        core.level(node) + core.depth(moved) <= length()
            && core.fitsOnPath(core.elder(moved), path(), node, core.depth(moved));
    return fits ? branch(CORE_TO_PATH, node) : endToCore();
  }

  /** The shortened P_L must still be a longest non-branching path. */
  private int endToCore() {
    int lengthened = core.endsInPath() ? core.level(core.last()) + 1 : 0;
    boolean fits =
        core.last() != ROOT
            && core.fits(core.last(), 1)
            && Math.max(core.longestEarlierPath(), lengthened) < length();
    return fits ? END_TO_CORE : endToLeaf();
  }

  private int endToLeaf() {
    return hasLeaf() && length() >= 3 && core.longestPath() < length() ? END_TO_LEAF : NO_BRANCH;
  }

  @Override
  public Move enter(int branch) {
    int target = argument(branch);
    return switch (kind(branch)) {
      case LEAF_TO_CORE -> moveLeaf(target);
      case LEAF_TO_PATH -> {
        int successor = isLast() ? ROOT : core.detach();
        core.join(path());
        state.set(PATH, successor);
        yield moveLeaf(target);
      }
      case PATH_TO_CORE -> movePath(path(), target);
      case CORE_TO_PATH -> movePath(core.lastSubtree(), target);
      case END_TO_CORE -> moveEnd();
      default -> {
        core.append(ROOT, leaves.get(state.get(FIRST_LEAF)));
        state.set(FIRST_LEAF, state.get(FIRST_LEAF) + 1);
        yield moveEnd();
      }
    };
  }

  /** The end of P_L becomes the last root leaf. */
  @Override
  public Move nextRoot() {
    int node = takeEnd();
    addLeaf(node);
    return new Move(node, core.parent(node), ROOT);
  }

  private Move moveLeaf(int target) {
    state.set(END_LEAF, state.get(END_LEAF) - 1);
    int node = leaves.get(state.get(END_LEAF));
    if (hasLeaf() || path() != ROOT) {
      core.append(target, node); // otherwise the result has no children
    }
    return new Move(node, ROOT, target);
  }

  /**
   * The result has no non-branching path and so no children, and nobody will ask about its core.
   */
  private Move movePath(int top, int target) {
    state.set(PATH, ROOT);
    return new Move(top, ROOT, target);
  }

  private Move moveEnd() {
    int node = takeEnd();
    Move move = new Move(node, core.parent(node), core.last());
    core.append(core.last(), node);
    return move;
  }

  private int takeEnd() {
    int node = core.shorten(path());
    if (length() == 1) {
      addLeaf(path());
      state.set(PATH, ROOT);
    }
    return node;
  }

  private void addLeaf(int node) {
    leaves.set(state.get(END_LEAF), node);
    state.set(END_LEAF, state.get(END_LEAF) + 1);
  }

  private boolean hasLeaf() {
    return state.get(FIRST_LEAF) < state.get(END_LEAF);
  }

  private int path() {
    return state.get(PATH);
  }

  /** The paper's q. */
  private int length() {
    return core.depth(path());
  }

  /** Whether nothing but root leaves follows P_L. */
  private boolean isLast() {
    return standsAfter(core.lastSubtree());
  }

  /**
   * Whether exactly one subtree follows P_L, apart from root leaves, and is a non-branching path.
   */
  private boolean precedesLastPath() {
    return !isLast() && core.endsInPath() && standsAfter(core.elder(core.lastSubtree()));
  }

  private boolean standsAfter(int subtree) {
    return subtree == ROOT || core.depth(subtree) >= length();
  }
}
