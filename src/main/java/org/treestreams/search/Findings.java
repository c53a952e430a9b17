package org.treestreams.search;

import io.vavr.collection.Vector;
import java.math.BigInteger;
import java.util.List;
import org.treestreams.LevelSequence;

/**
 * The outcome for the ranks from {@code from} up to but not including {@code to}.
 *
 * @param kept the matches in order, unless they are only counted
 */
record Findings(BigInteger from, BigInteger to, long matches, Vector<LevelSequence> kept) {
  static final Findings NONE = new Findings(BigInteger.ZERO, BigInteger.ZERO, 0, List.of());

  Findings(BigInteger from, BigInteger to, long matches, List<LevelSequence> trees) {
    this(from, to, matches, Vector.ofAll(trees));
  }

  List<LevelSequence> trees() {
    return kept.asJava();
  }

  /** These findings joined with those that begin where they end. */
  Findings then(Findings next) {
    return new Findings(from, next.to, matches + next.matches, kept.appendAll(next.kept));
  }
}
