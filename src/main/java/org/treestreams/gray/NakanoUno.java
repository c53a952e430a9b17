package org.treestreams.gray;

import static org.treestreams.gray.FamilyTree.argument;
import static org.treestreams.gray.FamilyTree.branch;
import static org.treestreams.gray.FamilyTree.kind;

import java.util.stream.IntStream;

/**
 * Nakano and Uno, "A simple constant time enumeration algorithm for free trees": the procedure
 * find-all-children of section 4, and the odd diameters that section 6 sketches.
 *
 * <p>The tree hangs from a centre, as a left arm, a right arm and some waiting leaves. Each child
 * moves the last waiting leaf to the end of an arm. The left arm grows only while the right is a
 * path, and the right must not come to exceed it. With an odd diameter the right arm begins with
 * the other centre, so its levels are one higher than those that they match on the left.
 *
 * <pre>
 *        o------o-o-o   right
 *      / | \
 *     o  w  w           waiting
 *     |
 *     o                 left
 * </pre>
 */
final class NakanoUno implements FamilyTree {
  /** The kinds of child: the paper's H[i+], H[+] and H[i]. */
  private static final int RIGHT = 0;

  private static final int PAIR = 1;
  private static final int LEFT = 2;

  /** The waiting leaves are the nodes from FIRST_WAITING up to but not including END_WAITING. */
  private static final int FIRST_WAITING = 0;

  private static final int END_WAITING = 1;
  private static final int DIAMETER = 2;

  /** 1 once the right arm has ceased to repeat the left. */
  private static final int DIVERGED = 3;

  private final Trail trail;
  private final Trail.Column state;
  private final Arm left;
  private final Arm right;

  /** Stands at the root tree, with the nodes numbered as in {@link #rootTree}. */
  NakanoUno(int n, int d) {
    int centre = d % 2;
    int k = d / 2;
    int waiting = n - d - 1;
    trail = new Trail(n, 1 + 2 * Arm.COLUMNS);
    state = trail.newColumn();
    left = new Arm(trail, centre);
    right = new Arm(trail, centre);
    if (centre == 1) {
      right.append(1, 0);
    }
    int beforeRight = centre == 1 ? k + 1 + waiting : k;
    for (int level = 1; level <= k; level++) {
      left.append(level, centre + level);
      right.append(centre + level, beforeRight + level);
    }
    state.set(FIRST_WAITING, centre == 1 ? k + 2 : d + 1);
    state.set(END_WAITING, state.get(FIRST_WAITING) + waiting);
    state.set(DIAMETER, d);
  }

  /** A path of length d with all other nodes on a centre, in canonical form. */
  static int[] rootTree(int n, int d) {
    int k = d / 2;
    IntStream first = IntStream.rangeClosed(0, d - k);
    IntStream second = IntStream.rangeClosed(1, k);
    IntStream waiting = IntStream.generate(() -> 1 + d % 2).limit(n - d - 1L);
    return IntStream.concat(
            first,
            d % 2 == 0 ? IntStream.concat(second, waiting) : IntStream.concat(waiting, second))
        .toArray();
  }

  @Override
  public Trail trail() {
    return trail;
  }

  /** In cases 3 and 4 the order is right, pair, left. In case 2 it is pair, right. */
  @Override
  public int nextBranch(int branch) {
    if (waiting() == 0) {
      return NO_BRANCH;
    }
    boolean rightEmpty = right.isPath();
    if (branch == NO_BRANCH) {
      return !rightEmpty && shift() == 0 && canPair() ? PAIR : rightFrom(2);
    }
    return switch (kind(branch)) {
      case RIGHT -> rightFrom(argument(branch) + 1);
      case PAIR -> rightEmpty ? leftFrom(2) : rightFrom(2);
      default -> leftFrom(argument(branch) + 1);
    };
  }

  private int rightFrom(int level) {
    if (level <= right.bound() && (state.get(DIVERGED) == 1 || level <= twinLevel())) {
      return branch(RIGHT, level);
    }
    return !right.isPath() ? NO_BRANCH : canPair() ? PAIR : leftFrom(2);
  }

  private int leftFrom(int level) {
    return level <= left.bound() ? branch(LEFT, level) : NO_BRANCH;
  }

  private boolean canPair() {
    return waiting() >= 2 && state.get(DIAMETER) >= 4;
  }

  /**
   * The level with which the right arm would go on repeating the left, or 0 if that is over. With
   * two centres the waiting leaves count as part of the left, all but the one that is about to
   * move.
   */
  private int twinLevel() {
    int twin = right.size() - shift();
    if (twin < left.size()) {
      return left.level(twin) + shift();
    }
    return shift() == 1 && twin < left.size() + waiting() - 1 ? 2 : 0;
  }

  @Override
  public Move enter(int branch) {
    Arm arm = kind(branch) == LEFT || (kind(branch) == PAIR && shift() == 1) ? left : right;
    int level = kind(branch) == PAIR ? 2 : argument(branch);
    if (kind(branch) != PAIR && waiting() == 1) {
      return takeLastWaiting(
          arm, level); // the result has no children, so nobody will ask about its arms
    }
    if (arm == right
        && state.get(DIVERGED) == 0
        && (kind(branch) == PAIR || level != twinLevel())) {
      state.set(DIVERGED, 1);
    }
    if (kind(branch) == PAIR) {
      arm.append(1, state.get(FIRST_WAITING));
      state.set(FIRST_WAITING, state.get(FIRST_WAITING) + 1);
    }
    return moveLastWaiting(arm, level);
  }

  /** Lengthens the right arm of an even diameter, or the left of an odd one. */
  @Override
  public Move nextRoot() {
    Arm arm = shift() == 0 ? right : left;
    state.set(DIAMETER, state.get(DIAMETER) + 1);
    return moveLastWaiting(arm, arm.size());
  }

  private Move moveLastWaiting(Arm arm, int level) {
    Move move = takeLastWaiting(arm, level);
    arm.append(level, move.getNode());
    return move;
  }

  private Move takeLastWaiting(Arm arm, int level) {
    int node = state.get(END_WAITING) - 1;
    state.set(END_WAITING, node);
    return new Move(node, left.top(), arm.parentAt(level));
  }

  private int waiting() {
    return state.get(END_WAITING) - state.get(FIRST_WAITING);
  }

  private int shift() {
    return state.get(DIAMETER) & 1;
  }
}
