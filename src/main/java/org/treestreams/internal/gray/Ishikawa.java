package org.treestreams.internal.gray;

import static org.treestreams.internal.gray.Chains.NONE;
import static org.treestreams.internal.gray.Chains.ROOT;
import static org.treestreams.internal.gray.ChildRule.child;
import static org.treestreams.internal.gray.ChildRule.target;
import static org.treestreams.internal.gray.ChildRule.type;

import java.util.stream.IntStream;

/**
 * Ishikawa, Yamanaka, Otachi and Nakano, "Enumerating all rooted trees including k leaves",
 * algorithm 1, corrected so that it inverts the parent rule of their section 4. The manual's page
 * on Gray codes lists the corrections.
 *
 * <p>A tree is held in three parts. Where P_L stands among the subtrees follows from their depths,
 * so nothing has to be re-embedded.
 *
 * <pre>
 *         root
 *        /  |  \ \
 *      a1   b1  o o     the {@link Core} T', with its active path a_1, ..., a_p
 *     / \   |           P_L = b_1, ..., b_q, the last of the longest non-branching paths
 *    o  a2  b2          the {@link RootLeaves}
 * </pre>
 */
public final class Ishikawa implements ChildRule {
  /** T1(a_i) and T1(b_i): the last root leaf moves under the target. */
  private static final int T1_A = 0;

  private static final int T1_B = 1;

  /** T2b(a_i): P_L moves under the target. T2b(b_i): the active path does. */
  private static final int T2B_A = 2;

  private static final int T2B_B = 3;

  /** T2a(a_p): b_q moves under a_p. The paper lacks the type that moves it under a root leaf. */
  private static final int T2A = 4;

  private static final int T2A_ROOT_LEAF = 5;

  private final Chains chains;
  private final Core core;
  private final RootLeaves rootLeaves;

  /** P_L; or none if that has one node, which is then among the root leaves, or does not exist. */
  private int path = NONE;

  /** Stands at the root tree, with the nodes numbered as in {@link #rootTree}. */
  public Ishikawa(int n, int k) {
    chains = new Chains(n);
    core = new Core(n, chains);
    rootLeaves = new RootLeaves(n);
    for (int node = 1; node < n; node++) {
      if (node > 1 && node <= n - k) {
        lengthenPath(node);
      } else {
        rootLeaves.addLast(node);
      }
    }
  }

  /** The paper's R(n, k): a path, and {@code k - 1} root leaves. */
  public static int[] rootTree(int n, int k) {
    return IntStream.range(0, n).map(node -> node <= n - k ? node : 1).toArray();
  }

  @Override
  public int firstChild() {
    return rootLeaves.count() > 0 ? type1OnActivePath(core.lastSubtree()) : type2b();
  }

  @Override
  public int nextChild(int child) {
    int below = chains.lastChild(target(child));
    return switch (type(child)) {
      case T1_A -> type1OnActivePath(below);
      case T1_B -> type1OnLongestPath(below);
      case T2B_A -> type2bOnActivePath(below);
      case T2B_B -> type2bOnLongestPath(below);
      case T2A -> type2aOnRootLeaf();
      default -> NO_CHILD;
    };
  }

  /** Lines 3 to 6. Each method names its child if that exists, and else asks the next in order. */
  private int type1OnActivePath(int a) {
    if (a != core.lastNode() && core.admits(a, 1)) {
      return child(T1_A, a);
    } else if (path == NONE) {
      return NO_CHILD;
    }
    return isPathLast() || isPathBeforeLastPath() ? type1OnLongestPath(path) : type2a();
  }

  /** Lines 7 to 11. Corrected: one shorter non-branching path may follow P_L. */
  private int type1OnLongestPath(int b) {
    int before = isPathLast() ? core.lastSubtree() : core.secondLastSubtree();
    return chains.level(b) < q() && core.wouldAdmit(before, path, b, 1) ? child(T1_B, b) : type2a();
  }

  /** Lines 12 and 16: P_L is the only non-branching path, or one of two, and they come last. */
  private int type2b() {
    if (path == NONE) {
      return NO_CHILD;
    } else if (isPathLast() && core.longestPath() == 0) {
      return type2bOnActivePath(core.lastSubtree());
    }
    return isPathBeforeLastPath() && core.longestEarlierPath() == 0
        ? type2bOnLongestPath(path)
        : type2a();
  }

  /** Lines 13 and 14. Corrected: a left-heavy test takes the place of the bound p - q. */
  private int type2bOnActivePath(int a) {
    return a != core.lastNode() && core.admits(a, q()) ? child(T2B_A, a) : type2a();
  }

  /** Lines 17 and 18. Corrected: the left-heavy test is added. */
  private int type2bOnLongestPath(int b) {
    int p = chains.depth(core.lastSubtree());
    return chains.level(b) <= q() - p && core.wouldAdmit(core.secondLastSubtree(), path, b, p)
        ? child(T2B_B, b)
        : type2a();
  }

  /** Lines 19 to 21. Corrected: the test is made on T', and the shortened P_L must stay longest. */
  private int type2a() {
    int lengthened = core.endsInPath() ? chains.depth(core.lastSubtree()) + 1 : 0;
    boolean staysLongest = Math.max(core.longestEarlierPath(), lengthened) < q();
    return core.lastNode() != ROOT && core.mayLengthen() && staysLongest ? T2A : type2aOnRootLeaf();
  }

  /** The root leaf becomes a path of two nodes, and the shortened P_L must stay longest. */
  private int type2aOnRootLeaf() {
    boolean staysLongest = Math.max(core.longestPath(), 2) < q();
    return rootLeaves.count() > 0 && staysLongest ? T2A_ROOT_LEAF : NO_CHILD;
  }

  @Override
  public Reparenting moveTo(int child) {
    return switch (type(child)) {
      case T1_A, T1_B -> new Reparenting(rootLeaves.last(), ROOT, target(child));
      case T2B_A -> new Reparenting(path, ROOT, target(child));
      case T2B_B -> new Reparenting(core.lastSubtree(), ROOT, target(child));
      case T2A -> endOfPathTo(core.lastNode());
      default -> endOfPathTo(rootLeaves.first());
    };
  }

  /** A tree has no children if it has no non-branching path, not even a root leaf. */
  @Override
  public boolean isPlainlyChildless(int child) {
    return switch (type(child)) {
      case T1_A -> rootLeaves.count() == 1 && path == NONE;
      case T1_B -> rootLeaves.count() == 1 && isPathLast();

      case T2B_A, T2B_B -> true;
      default -> false;
    };
  }

  @Override
  public void enter(int child) {
    if (type(child) == T1_B) { // P_L is about to branch, and the path after it succeeds it
      int successor = isPathLast() ? NONE : core.pop();
      core.push(path);
      path = successor;
    } else if (type(child) == T2A_ROOT_LEAF) {
      pushLeaf(rootLeaves.removeFirst(), ROOT);
    }
    if (isOfType1(child)) {
      pushLeaf(rootLeaves.removeLast(), target(child));
    } else {
      chains.lengthen(core.lastChain(), shortenPath());
    }
  }

  /** Section 4, cases 1 and 2(a). The children of case 2(b) are never entered. */
  @Override
  public void leave(int child) {
    if (isOfType1(child)) {
      rootLeaves.addLast(core.pop());
    } else {
      lengthenPath(chains.shorten(core.lastChain()));
    }
    if (type(child) == T1_B) {
      int successor = path;
      path = core.pop();
      if (successor != NONE) {
        core.push(successor);
      }
    } else if (type(child) == T2A_ROOT_LEAF) {
      rootLeaves.addFirst(core.pop());
    }
  }

  /** Theorem 5.3: the end of P_L becomes the last root leaf. */
  @Override
  public Reparenting enterNextRootTree() {
    Reparenting move = endOfPathTo(ROOT);
    rootLeaves.addLast(shortenPath());
    return move;
  }

  private static boolean isOfType1(int child) {
    return type(child) == T1_A || type(child) == T1_B;
  }

  private Reparenting endOfPathTo(int parent) {
    return new Reparenting(chains.end(path), chains.parent(chains.end(path)), parent);
  }

  private void pushLeaf(int node, int parent) {
    chains.begin(node, parent);
    core.push(node);
  }

  /** Takes b_q off P_L, and returns it. */
  private int shortenPath() {
    int end = chains.shorten(path);
    if (q() == 1) {
      rootLeaves.addLast(path);
      path = NONE;
    }
    return end;
  }

  private void lengthenPath(int node) {
    if (path == NONE) {
      path = rootLeaves.removeLast();
      chains.begin(path, ROOT);
    }
    chains.lengthen(path, node);
  }

  /** The number of nodes in P_L. */
  private int q() {
    return chains.depth(path);
  }

  /** Whether nothing but root leaves follows P_L. */
  private boolean isPathLast() {
    return isPathAfter(core.lastSubtree());
  }

  /** Whether exactly one subtree follows P_L, apart from root leaves, and is a path too. */
  private boolean isPathBeforeLastPath() {
    return !isPathLast() && core.endsInPath() && isPathAfter(core.secondLastSubtree());
  }

  /** A path is the lightest subtree of its depth. */
  private boolean isPathAfter(int subtree) {
    return subtree == NONE || chains.depth(subtree) >= q();
  }
}
