package org.treestreams.internal.gray;

import static org.treestreams.internal.gray.ChildRule.child;
import static org.treestreams.internal.gray.ChildRule.target;
import static org.treestreams.internal.gray.ChildRule.type;

import java.util.stream.IntStream;

/**
 * Nakano and Uno, "A simple constant time enumeration algorithm for free trees": the procedure
 * find-all-children of section 4, and the odd diameters that section 6 sketches. The manual's page
 * on Gray codes lists the corrections.
 *
 * <p>A tree H hangs from a centre as a left arm, a right arm and some waiting vertices. Each child
 * moves the last waiting vertex to the end of an arm.
 *
 * <pre>
 *           centre
 *          /  |  \  \
 *        u1   v1  w  w       H[i]   moves it under u_i, while the right arm is a path
 *        |    | \            H[i+]  moves it under v_i
 *        u2   o  v2          H[+]   moves it under the first waiting vertex
 *       left  right
 * </pre>
 *
 * <p>With an odd diameter v1 is the other centre. The levels of the right arm are then one higher
 * than those that they match on the left, and H[+] adds to the left arm.
 */
public final class NakanoUno implements ChildRule {
  /** The types of child. The target of the first two is the paper's i. */
  private static final int H_I = 0;

  private static final int H_I_PLUS = 1;
  private static final int H_PLUS = 2;

  private static final int NEVER = Integer.MAX_VALUE;

  private final int centre;
  private final Arm left;
  private final Arm right;
  private int diameter;

  /** The waiting vertices have consecutive numbers, from the first to the last. */
  private int firstWaiting;

  private int lastWaiting;

  /** The position at which the right arm last fell below the left. It may since have shrunk. */
  private int divergence = NEVER;

  /** Stands at the root tree, with the nodes numbered as in {@link #rootTree}. */
  public NakanoUno(int n, int d) {
    int k = d / 2;
    int waiting = n - d - 1;
    diameter = d;
    centre = shift();
    left = new Arm(n, centre);
    right = new Arm(n, centre);
    if (isOdd()) {
      right.append(1, 0);
    }
    int beforeRight = isOdd() ? k + 1 + waiting : k;
    for (int level = 1; level <= k; level++) {
      left.append(level, centre + level);
      right.append(level + shift(), beforeRight + level);
    }
    firstWaiting = isOdd() ? k + 2 : d + 1;
    lastWaiting = firstWaiting + waiting - 1;
  }

  /** A path of length d with all other nodes on a centre, in canonical form. */
  public static int[] rootTree(int n, int d) {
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
  public int firstChild() {
    if (waiting() == 0) {
      return NO_CHILD; // case 1
    }
    return right.isPath() ? cases3And4From(1) : case2();
  }

  @Override
  public int nextChild(int child) {
    if (type(child) == H_I) {
      return onLeftFrom(target(child) + 1);
    } else if (type(child) == H_PLUS) {
      return right.isPath() ? onLeftFrom(1) : case2From(1);
    }
    return right.isPath() ? cases3And4From(target(child) + 1) : case2From(target(child) + 1);
  }

  /** Case 2, lines 03 to 10: H is not right empty. First H[+], then each H[i+]. */
  private int case2() {
    return !isOdd() && hasHPlus() ? H_PLUS : case2From(1);
  }

  /** Case 2a is case 2b with z = c + 1, so {@link Arm#highestLevel} serves both. */
  private int case2From(int i) {
    return fitsOnRight(i) ? child(H_I_PLUS, i) : NO_CHILD;
  }

  /**
   * Case 3, lines 11 to 21: H is right empty. First each H[i+], then H[+], then each H[i]. Case 4,
   * lines 22 to 24, is the same with a left arm that is a path, which leaves no H[i+].
   */
  private int cases3And4From(int i) {
    if (fitsOnRight(i)) {
      return child(H_I_PLUS, i);
    }
    return hasHPlus() ? H_PLUS : onLeftFrom(1);
  }

  /** Cases 3a and 3b, which differ as 2a and 2b do. */
  private int onLeftFrom(int i) {
    return i < left.highestLevel() ? child(H_I, i) : NO_CHILD;
  }

  /** H[+] has a new subtree of two levels, which a diameter below 4 has no room for. */
  private boolean hasHPlus() {
    return waiting() >= 2 && diameter >= 4;
  }

  /** The right arm must stay left-heavy in itself, and no heavier than the left arm. */
  private boolean fitsOnRight(int i) {
    return i < right.highestLevel() && (!repeatsLeft() || i < levelThatRepeatsLeft());
  }

  private boolean repeatsLeft() {
    return right.length() <= divergence;
  }

  /**
   * The paper's z' while the right arm is a path; 0 if the left arm has been repeated whole. With
   * two centres the waiting vertices count as part of the left, but for the one that is to move.
   */
  private int levelThatRepeatsLeft() {
    int original = right.length() - shift();
    if (original < left.length()) {
      return left.level(original) + shift();
    }
    return isOdd() && original < left.length() + waiting() - 1 ? 2 : 0;
  }

  @Override
  public Reparenting moveTo(int child) {
    int parent = type(child) == H_PLUS ? firstWaiting : armOf(child).lastNodeAt(target(child));
    return new Reparenting(lastWaiting, centre, parent);
  }

  /** Case 1, seen from the parent: the child has no waiting vertex. */
  @Override
  public boolean isPlainlyChildless(int child) {
    return waiting() == (type(child) == H_PLUS ? 2 : 1);
  }

  @Override
  public void enter(int child) {
    Arm arm = armOf(child);
    int level = target(child) + 1;
    if (arm == right && repeatsLeft()) {
      divergence = level == levelThatRepeatsLeft() ? NEVER : right.length();
    }
    if (type(child) == H_PLUS) {
      arm.append(level++, firstWaiting++);
    }
    arm.append(level, lastWaiting--);
  }

  /** Section 3: the active leaf becomes the last child of the centre. */
  @Override
  public void leave(int child) {
    Arm arm = armOf(child);
    arm.removeLast();
    lastWaiting++;
    if (type(child) == H_PLUS) {
      arm.removeLast();
      firstWaiting--;
    }
  }

  /** Lengthens the right arm of an even diameter, or the left of an odd one. */
  @Override
  public Reparenting enterNextRootTree() {
    Arm arm = isOdd() ? left : right;
    Reparenting move = new Reparenting(lastWaiting, centre, arm.lastNodeAt(arm.length() - 1));
    arm.append(arm.length(), lastWaiting--);
    divergence = NEVER;
    diameter++;
    return move;
  }

  private Arm armOf(int child) {
    return type(child) == H_I || (type(child) == H_PLUS && isOdd()) ? left : right;
  }

  private int waiting() {
    return lastWaiting - firstWaiting + 1;
  }

  private boolean isOdd() {
    return shift() == 1;
  }

  /** How much deeper a node of the right arm lies than its match on the left. */
  private int shift() {
    return diameter & 1;
  }
}
