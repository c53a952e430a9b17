package org.treestreams.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.treestreams.Equivalence;
import org.treestreams.LevelSequence;

/** The symmetries of a tree, by trying every map of its nodes that keeps the edges. */
public final class Automorphisms {
  private final Equivalence sense;
  private final int[] parents;

  /** The neighbours of each node in their cyclic order: its parent, and then its children. */
  private final List<List<Integer>> neighbours = new ArrayList<>();

  private final List<List<Integer>> found = new ArrayList<>();

  private Automorphisms(LevelSequence tree, Equivalence sense) {
    this.sense = sense;
    this.parents = tree.getParents();
    for (int node = 0; node < parents.length; node++) {
      neighbours.add(new ArrayList<>());
      if (node > 0) {
        neighbours.get(node).add(parents[node]);
        neighbours.get(parents[node]).add(node);
      }
    }
  }

  /** Each symmetry, as the image of each node. */
  public static List<List<Integer>> of(LevelSequence tree, Equivalence sense) {
    Automorphisms search = new Automorphisms(tree, sense);
    for (int root = 0; root < tree.getSize(); root++) {
      search.extend(List.of(root));
    }
    return search.found;
  }

  private void extend(List<Integer> images) {
    int node = images.size();
    if (node < parents.length) {
      for (int image : neighbours.get(images.get(parents[node]))) {
        if (!images.contains(image)
            && neighbours.get(image).size() == neighbours.get(node).size()) {
          List<Integer> longer = new ArrayList<>(images);
          longer.add(image);
          extend(longer);
        }
      }
    } else if (isAllowed(images)) {
      found.add(images);
    }
  }

  private boolean isAllowed(List<Integer> images) {
    return switch (sense) {
      case ORDERED -> images.equals(IntStream.range(0, parents.length).boxed().toList());
      case ROOTED_PLANE -> images.get(0) == 0 && keepsCyclicOrders(images);
      case FREE_PLANE -> keepsCyclicOrders(images);
      case ROOTED -> images.get(0) == 0;
      case FREE -> true;
    };
  }

  private boolean keepsCyclicOrders(List<Integer> images) {
    for (int node = 0; node < parents.length; node++) {
      List<Integer> around = neighbours.get(images.get(node));
      List<Integer> twice = new ArrayList<>(around);
      twice.addAll(around);
      List<Integer> mapped = neighbours.get(node).stream().map(images::get).toList();
      if (Collections.indexOfSubList(twice, mapped) < 0) {
        return false;
      }
    }
    return true;
  }
}
