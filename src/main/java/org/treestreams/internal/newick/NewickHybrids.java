package org.treestreams.internal.newick;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.treestreams.internal.math.Hashes;
import org.treestreams.internal.text.Line;

/**
 * Tells a network in Extended Newick from a tree. There a node with several parents is written once
 * under each, as {@code [name]#[type]number}, and has children in at most one of those places.
 *
 * <p>PAML's labels of branches and the names of some samples end in {@code #1} too. So a mark
 * without one of the usual types counts only if a leaf has it alone, or repeats its name as well.
 */
final class NewickHybrids {
  static final String TYPES = "(?i:H|LGT|R)";

  private static final Pattern MARK =
      Pattern.compile("#(?:(" + TYPES + ")|[A-Za-z]{0,9})\\d{1,18}+(['\"]?)$");

  /** The kinds of fact about a label. */
  private enum Seen {
    MARK,
    MARK_ALONE_ON_LEAF,
    LABEL_OF_LEAF,
    LABEL_OF_INNER_NODE
  }

  /** Fingerprints of facts, in open addressing. As strings, those of a large tree would not fit. */
  private long[] facts = new long[4];

  private int size;

  /** Takes the label of a node, which ends at this place, and refuses a node met before. */
  void add(String label, boolean isLeaf, Line place) {
    Matcher found = MARK.matcher(label).region(label.lastIndexOf('#'), label.length());
    if (!found.matches()) {
      return;
    }
    String mark = label.substring(found.start(), found.start(2));
    boolean hasType = found.group(1) != null;
    boolean isQuoted = !found.group(2).isEmpty();
    boolean isAlone = found.start() == 0 || label.equals("#" + mark);
    if (!hasType && (isQuoted || (!isAlone && label.charAt(found.start() - 1) == ' '))) {
      return;
    }
    boolean isRepeated =
        (!isQuoted && !put(Seen.MARK, mark) && (hasType || (isLeaf && isAlone)))
            || has(Seen.MARK_ALONE_ON_LEAF, mark)
            || (!isAlone && has(Seen.LABEL_OF_LEAF, label))
            || (!isAlone && isLeaf && has(Seen.LABEL_OF_INNER_NODE, label));
    if (isRepeated) {
      throw place.fault(
          mark + " occurs twice, so this is a network in Extended Newick, not a tree");
    }
    if (!isAlone) {
      put(isLeaf ? Seen.LABEL_OF_LEAF : Seen.LABEL_OF_INNER_NODE, label);
    } else if (isLeaf) {
      put(Seen.MARK_ALONE_ON_LEAF, mark);
    }
  }

  private boolean has(Seen kind, String text) {
    return facts[slot(fingerprint(kind, text))] != 0;
  }

  /** Whether the fact is new. */
  private boolean put(Seen kind, String text) {
    long fact = fingerprint(kind, text);
    int slot = slot(fact);
    if (facts[slot] != 0) {
      return false;
    }
    facts[slot] = fact;
    if (++size > facts.length / 2) {
      long[] old = facts;
      facts = new long[2 * old.length];
      for (long kept : old) {
        if (kept != 0) {
          facts[slot(kept)] = kept;
        }
      }
    }
    return true;
  }

  private int slot(long fact) {
    int slot = (int) (fact >>> Integer.SIZE) & (facts.length - 1);
    while (facts[slot] != 0 && facts[slot] != fact) {
      slot = (slot + 1) & (facts.length - 1);
    }
    return slot;
  }

  /** Never 0. A collision could only refuse a tree, and is not to be expected in 63 bits. */
  private static long fingerprint(Seen kind, String text) {
    long hash = kind.name().hashCode();
    for (int index = 0; index < text.length(); index++) {
      hash = Hashes.mix(hash, text.charAt(index));
    }
    return hash | 1;
  }
}
