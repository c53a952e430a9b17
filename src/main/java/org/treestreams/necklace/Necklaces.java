package org.treestreams.necklace;

import org.treestreams.Equivalence;
import org.treestreams.LevelSequence;
import org.treestreams.internal.necklace.Prenecklaces;
import org.treestreams.internal.shape.EulerTour;
import org.treestreams.internal.shape.Rotations;

/**
 * Words up to rotation, after sections 2.2 and 3.1 of Sawada, "Generating rooted and free plane
 * trees".
 *
 * <p>The words have n symbols from {@code 0..k-1}. Either number may be 0, which gives an empty
 * family; a negative number, or an n above 1,000, throws {@link IllegalArgumentException}.
 */
public final class Necklaces {

  private Necklaces() {}

  /** The words that are the least of their rotations: {@code 0000 0001 0011 0101 0111 1111}. */
  public static WordFamily necklaces(int n, int k) {
    return family(Prenecklaces.Kind.NECKLACES, n, k);
  }

  /** The words that are less than all their other rotations: {@code 0001 0011 0111}. */
  public static WordFamily lyndonWords(int n, int k) {
    return family(Prenecklaces.Kind.LYNDON_WORDS, n, k);
  }

  /** The words with which some necklace begins: the necklaces, and {@code 0010 0110}. */
  public static WordFamily prenecklaces(int n, int k) {
    return family(Prenecklaces.Kind.PRENECKLACES, n, k);
  }

  /**
   * The binary necklace of a rooted plane tree: the least rotation of the walk around it, with 0
   * for a step away from the root and 1 for a step back. A single node gives the empty word. Linear
   * time.
   */
  public static Word fromTree(LevelSequence tree) {
    return new Word(Rotations.least(EulerTour.steps(tree.toArray())));
  }

  /**
   * The rooted plane tree, in canonical form, of any rotation of its necklace. Linear time.
   *
   * @throws IllegalArgumentException unless the word has as many zeros as ones, and no other symbol
   */
  public static LevelSequence toTree(Word word) {
    word.checkAlphabet(2);
    int level = 0;
    int rootLevel = 0;
    int atRoot = 0;
    for (int i = 0; i < word.getLength(); i++) {
      level += word.get(i) == EulerTour.AWAY ? 1 : -1;
      if (level < rootLevel) {
        rootLevel = level;
        atRoot = i + 1;
      }
    }
    if (level != 0) {
      throw new IllegalArgumentException(
          "the word is unbalanced: at its end, position %s, it has %s zeros but %s ones"
              .formatted(
                  word.getLength() - 1,
                  (word.getLength() + level) / 2,
                  (word.getLength() - level) / 2));
    }
    return Equivalence.ROOTED_PLANE.canonical(
        LevelSequence.of(EulerTour.levels(Rotations.startingAt(word.toArray(), atRoot))));
  }

  private static WordFamily family(Prenecklaces.Kind kind, int n, int k) {
    return new WordFamily(new Prenecklaces(kind, n, k));
  }
}
