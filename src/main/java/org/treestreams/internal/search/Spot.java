package org.treestreams.internal.search;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A member whose answer a checkpoint keeps for the {@link SpotCheck}. The answer is the one that
 * the search got, so to keep it costs no call of the user's function.
 *
 * @param member known only for the first of a pass, as the loop over the others allocates none
 */
record Spot(BigInteger rank, Digest answer, Digest member) {
  /** A change that affects a tenth of the members escapes this many once in a thousand times. */
  static final int MAX = 64;

  /**
   * The answers by offset around the first change: the first {@code alike} members gave one answer,
   * and the next gave another, if it was taken. So a pass that has both answers of a predicate
   * gives both, however rare one is.
   */
  static Map<Long, Object> aroundChange(Object first, long alike, Object next, long taken) {
    Map<Long, Object> answers = new HashMap<>(Map.of(0L, first));
    if (alike < taken) {
      answers.put(alike - 1, first);
      answers.put(alike, next);
    }
    return answers;
  }

  /**
   * At most {@link #MAX} of two ascending lists. The commonest answer loses a spot first, and loses
   * the one that is nearest to the one before. So rare answers stay, and all are spread evenly.
   */
  static List<Spot> merge(List<Spot> earlier, List<Spot> later) {
    List<Spot> spots = new ArrayList<>(earlier);
    spots.addAll(later);
    while (spots.size() > MAX) {
      List<Spot> commonest =
          Collections.max(
              spots.stream().collect(groupingBy(Spot::kind, LinkedHashMap::new, toList())).values(),
              Comparator.comparingInt(List::size));
      spots.remove(nearestToPrevious(commonest.size() > 1 ? commonest : spots));
    }
    return List.copyOf(spots);
  }

  static Spot parse(String text, BigInteger done) {
    String[] fields = text.split(" ", -1);
    CheckpointText.require(fields.length == 2 || fields.length == 3);
    return new Spot(
        CheckpointText.rank(fields[0], done),
        Digest.parse(fields[1]),
        fields.length == 3 ? Digest.parse(fields[2]) : Digest.UNKNOWN);
  }

  @Override
  public String toString() {
    return rank + " " + answer + (member.isKnown() ? " " + member : "");
  }

  private List<Object> kind() {
    return List.of(answer.hash(), member.isKnown());
  }

  private static Spot nearestToPrevious(List<Spot> spots) {
    int nearest = 1;
    for (int i = 2; i < spots.size(); i++) {
      nearest = gap(spots, i).compareTo(gap(spots, nearest)) < 0 ? i : nearest;
    }
    return spots.get(nearest);
  }

  private static BigInteger gap(List<Spot> spots, int index) {
    return spots.get(index).rank.subtract(spots.get(index - 1).rank);
  }
}
