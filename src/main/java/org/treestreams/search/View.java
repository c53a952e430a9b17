package org.treestreams.search;

import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import org.treestreams.Folded;
import org.treestreams.LevelSequence;
import org.treestreams.TreeFamily;

/** What the predicate sees of the trees: how to list that, and how to go between it and a tree. */
record View<T>(
    BiConsumer<TreeFamily, Consumer<T>> forEach,
    Function<LevelSequence, T> ofTree,
    Function<T, LevelSequence> toTree) {

  static View<LevelSequence> trees() {
    return new View<>(TreeFamily::forEach, tree -> tree, tree -> tree);
  }

  static <R> View<Folded<R>> folds(R single, BinaryOperator<R> graft) {
    return new View<>(
        (family, action) -> family.foldUp(single, graft).forEach(action),
        tree -> new Folded<>(tree, tree.foldUp(single, graft)),
        Folded::getTree);
  }
}
