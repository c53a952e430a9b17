package org.treestreams.search;

import java.util.Spliterator;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.treestreams.Folded;
import org.treestreams.LevelSequence;
import org.treestreams.TreeFamily;

/** What the predicate sees of the trees: how to list that, and how to go between it and a tree. */
record View<T>(
    Function<TreeFamily, Spliterator<T>> items,
    Function<LevelSequence, T> ofTree,
    Function<T, LevelSequence> toTree) {

  static View<LevelSequence> trees() {
    return new View<>(TreeFamily::spliterator, tree -> tree, tree -> tree);
  }

  static <R> View<Folded<R>> folds(R single, BinaryOperator<R> graft) {
    return new View<>(
        family -> family.foldUp(single, graft).spliterator(),
        tree -> new Folded<>(tree, tree.foldUp(single, graft)),
        Folded::getTree);
  }
}
