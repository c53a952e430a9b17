package org.treestreams.gray;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.treestreams.Equivalence;
import org.treestreams.LevelSequence;
import org.treestreams.testing.BruteForce;
import org.treestreams.testing.BruteForce.Node;
import org.treestreams.testing.Samples;

/**
 * The papers' parent rules, on nested lists. The library has only their inverses, the child rules.
 */
final class ParentRules {
  private static final Node LEAF = new Node(List.of());

  private ParentRules() {}

  private static boolean isPath(Node tree) {
    return tree.height() + 1 == tree.size();
  }

  private static Node path(int nodes) {
    return Node.of(Samples.path(nodes));
  }

  private static Node withoutLast(Node tree, int nodes) {
    return Node.of(LevelSequence.of(Arrays.copyOf(tree.levels(), tree.size() - nodes)));
  }

  private static Node with(Node tree, Node child) {
    return new Node(BruteForce.join(tree.children(), List.of(child)));
  }

  /** Section 3: the active leaf becomes the last child of the centre. */
  static LevelSequence nakanoUno(LevelSequence tree) {
    List<Node> subtrees = Node.of(tree).children();
    if (tree.getDiameter() % 2 == 1) {
      Node a = subtrees.get(0);
      Node b = new Node(subtrees.subList(1, subtrees.size()));
      return Equivalence.FREE.canonical(
          (isPath(b)
                  ? with(with(dropActiveLeaf(a, -1), LEAF), b)
                  : with(with(a, LEAF), withoutLast(b, 1)))
              .sequence());
    }
    boolean rightEmpty =
        isPath(subtrees.get(1)) && (subtrees.size() == 2 || subtrees.get(2).size() == 1);
    return Equivalence.FREE.canonical(
        with(dropActiveLeaf(Node.of(tree), rightEmpty ? 0 : -1), LEAF).sequence());
  }

  /** Without the last node of the subtree at this index, or for -1 of the last that is no leaf. */
  private static Node dropActiveLeaf(Node tree, int index) {
    List<Node> subtrees = new ArrayList<>(tree.children());
    int chosen = index >= 0 ? index : (int) subtrees.stream().filter(s -> s.size() > 1).count() - 1;
    subtrees.set(chosen, withoutLast(subtrees.get(chosen), 1));
    return new Node(subtrees);
  }

  /** Section 4: cases 1, 2(a) and 2(b). */
  static LevelSequence ishikawa(LevelSequence tree) {
    List<Node> core = new ArrayList<>(Node.of(tree).children());
    int q = core.stream().filter(ParentRules::isPath).mapToInt(Node::size).max().orElse(0);
    if (q > 0) {
      core.remove(core.lastIndexOf(path(q)));
    }
    List<Node> aside = new ArrayList<>(core.stream().filter(LEAF::equals).toList());
    core.removeAll(aside);
    int[] levels = new Node(core).levels();
    int run = 1;
    while (levels[levels.length - run] > levels[levels.length - run - 1]
        && run < levels.length - 1) {
      run++;
    }
    boolean lengthensPath = run > 1 && q > 0;
    int removed = lengthensPath ? 1 : run;
    aside.add(path(lengthensPath ? q + 1 : removed));
    if (q > 0 && !lengthensPath) {
      aside.add(path(q));
    }
    return new Node(BruteForce.join(withoutLast(new Node(core), removed).children(), aside))
        .leftHeavy()
        .sequence();
  }
}
