package org.treestreams.internal.fold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.shape.Fold;
import org.treestreams.internal.shape.Levels;
import org.treestreams.internal.shape.Rerooting;
import org.treestreams.internal.shape.Rotations;
import org.treestreams.internal.shape.Sameness;

/**
 * Tries the law of an invariant: its functions change no state, and trees that a family takes for
 * the same get the same value. A fold that passes may still break the law on trees not tried.
 */
public final class Law<S> {
  /** There are 65 ordered trees up to this size. */
  static final int MAX_SMALL_NODES = 6;

  /** The most forms of a tree that are tried, for each kind of fault. */
  private static final int MAX_ROOTS = 32;

  private static final int MAX_PROBED_GRAFTS = 6;
  private static final int MAX_SHUFFLES = 5;

  /** A large tree gets fewer forms, with about so many nodes in all, but at least three. */
  private static final int NODES_OF_FORMS = 1024;

  private static final int MIN_FORMS = 3;

  /** After so long, a trial for one kind of fault takes no further tree. Few folds are so slow. */
  private static final long MAX_TRIAL_NANOS = TimeUnit.SECONDS.toNanos(1);

  private static final String CHANGES_STATE =
      "changes a state that it is given, or depends on more than its arguments; states are shared"
          + " between trees, so a function must change neither argument, but copy it";

  private final Folding<S, ?> folding;
  private final Object name;
  private final Random random = new Random(0);
  private Verdict verdict = Verdict.KEPT;

  private Law(Folding<S, ?> folding, Object name) {
    this.folding = folding;
    this.name = name;
  }

  /**
   * Tries a fold on some members of a family with this sense of sameness. Small trees are tried
   * too. They may be no members, so a fault in their values only raises a doubt.
   *
   * @param name what a message calls the invariant
   * @throws IllegalArgumentException with trees that show a fault
   */
  public static <S> Verdict check(
      Folding<S, ?> folding, Sameness sameness, List<int[]> members, Object name) {
    List<int[]> small = TrialTrees.ordered(MAX_SMALL_NODES);
    new Law<>(folding, name).checkPurity(small);
    Verdict onMembers = new Law<>(folding, name).checkPurity(members).compare(members, sameness);
    Verdict onSmall = new Law<>(folding, name).compare(small, sameness);
    if (onMembers.agreement() == Agreement.DIFFERENT) {
      boolean smallTreesShowIt =
          onSmall.agreement() == Agreement.DIFFERENT && onSmall.fault().equals(onMembers.fault());
      throw new IllegalArgumentException((smallTreesShowIt ? onSmall : onMembers).message());
    }
    return onSmall.agreement() == Agreement.EQUAL ? onMembers : onMembers.doubted(onSmall);
  }

  /** Throws if the functions are seen to change a state. */
  private Law<S> checkPurity(List<int[]> trees) {
    tryEach(
        trees,
        tree -> {
          Object value = valueOrNull(folding.graft(), tree);
          if (value != null) {
            checkPurity(tree, value);
          }
        });
    return this;
  }

  /**
   * Folds the tree again, while the arguments of one graft also serve in other calls. That is how
   * states are shared; it does no harm unless a call changes them.
   */
  private void checkPurity(int[] tree, Object value) {
    String text = Evidence.text(value);
    Agreement withItself = agreement(value, valueOrNull(folding.graft(), tree));
    requirePure(withItself != Agreement.DIFFERENT, tree, text);
    note(withItself, "gives values that differ for one tree", () -> Evidence.of(tree, value));
    for (int probed : spread(tree.length - 1, forms(tree, MAX_PROBED_GRAFTS))) {
      int[] grafts = {0};
      BinaryOperator<S> sharing =
          (parent, child) -> {
            if (grafts[0]++ == probed) {
              use(parent, child);
            }
            return folding.graft(parent, child);
          };
      requirePure(
          !agreement(value, valueOrNull(sharing, tree)).isWorseThan(withItself), tree, text);
    }
    requirePure(text.equals(Evidence.text(value)), tree, text); // the value may be a shared state
  }

  private void use(S parent, S child) {
    for (S state : List.of(parent, child)) {
      attempt(() -> folding.graft(state, parent));
      attempt(() -> folding.graft(state, child));
      attempt(() -> folding.value(state));
    }
  }

  private void requirePure(boolean isPure, int[] tree, String firstValue) {
    if (!isPure) {
      throw new IllegalArgumentException(
          "%s %s: %s had the value %s only at first"
              .formatted(name, CHANGES_STATE, Evidence.of(tree), firstValue));
    }
  }

  /**
   * Compares each tree with its other forms: those of the stricter sense first, as the true cause.
   */
  private Verdict compare(List<int[]> trees, Sameness sameness) {
    if (sameness == Sameness.ROOTED || sameness == Sameness.FREE) {
      compare(trees, this::shuffles, "depends on the order of the children, which is ignored here");
    } else if (sameness != Sameness.ORDERED) {
      compare(
          trees,
          Law::rotations,
          "depends on which subtree of the root comes first, which this family ignores");
    }
    if (sameness == Sameness.FREE || sameness == Sameness.FREE_PLANE) {
      compare(
          trees,
          Law::rerootings,
          "is an invariant of rooted trees, but the trees of this family are free");
    }
    return verdict;
  }

  private void compare(List<int[]> trees, Function<int[], List<int[]>> forms, String fault) {
    tryEach(trees, tree -> compare(tree, forms.apply(tree), fault));
  }

  private void tryEach(List<int[]> trees, Consumer<int[]> trial) {
    long start = System.nanoTime();
    for (int[] tree : trees) {
      if (verdict.agreement() == Agreement.DIFFERENT
          || System.nanoTime() - start > MAX_TRIAL_NANOS) {
        return;
      }
      trial.accept(tree);
    }
  }

  private void compare(int[] tree, List<int[]> forms, String fault) {
    Object value = valueOrNull(folding.graft(), tree);
    for (int[] form : forms) {
      Object other = valueOrNull(folding.graft(), form);
      if (value != null && other != null) {
        note(
            Agreement.of(value, other),
            fault,
            () ->
                "%s, but %s, and these are forms of one tree"
                    .formatted(Evidence.of(tree, value), Evidence.of(form, other)));
      }
    }
  }

  private void note(Agreement agreement, String fault, Supplier<String> trees) {
    if (agreement.isWorseThan(verdict.agreement())) {
      verdict = new Verdict(agreement, name + " " + fault, trees.get(), /* hasDoubt= */ false);
    }
  }

  /** The tree with the children of every node reversed, and in some random orders. */
  private List<int[]> shuffles(int[] tree) {
    int[] parents = Levels.parents(tree);
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, tree.length).boxed().toList());
    Collections.reverse(numbers);
    List<int[]> forms = new ArrayList<>();
    for (int i = 0; i < forms(tree, MAX_SHUFFLES); i++) {
      int[] renumbered = new int[tree.length];
      for (int node = 1; node < tree.length; node++) {
        renumbered[numbers.get(node)] = numbers.get(parents[node]);
      }
      forms.add(Levels.ofParents(renumbered, numbers.get(0)));
      Collections.shuffle(numbers, random);
    }
    return forms;
  }

  /** The tree with other subtrees of its root first. */
  private static List<int[]> rotations(int[] tree) {
    int[] children = Levels.children(tree)[0];
    int[] belowRoot = Arrays.copyOfRange(tree, 1, tree.length);
    List<int[]> forms = new ArrayList<>();
    for (int child : spread(children.length, forms(tree, MAX_ROOTS))) {
      int[] form = new int[tree.length];
      int[] rotated = Rotations.startingAt(belowRoot, children[child] - 1);
      System.arraycopy(rotated, 0, form, 1, rotated.length);
      forms.add(form);
    }
    return forms;
  }

  private static List<int[]> rerootings(int[] tree) {
    return Arrays.stream(spread(tree.length, forms(tree, MAX_ROOTS)))
        .mapToObj(root -> new Rerooting(tree, root).levels())
        .toList();
  }

  private static int forms(int[] tree, int most) {
    return Math.min(most, Math.max(MIN_FORMS, NODES_OF_FORMS / tree.length));
  }

  /** At most so many evenly spread numbers below a bound, with the least and the greatest. */
  private static int[] spread(int bound, int most) {
    int count = Math.min(bound, most);
    return IntStream.range(0, count).map(i -> i * (bound - 1) / Math.max(1, count - 1)).toArray();
  }

  /** A fold that gave a value and then throws on the same tree has changed. */
  private static Agreement agreement(Object value, @Nullable Object again) {
    return again == null ? Agreement.DIFFERENT : Agreement.of(value, again);
  }

  private @Nullable Object valueOrNull(BinaryOperator<S> graft, int[] tree) {
    return attempt(() -> folding.value(Fold.of(tree, folding.single(), graft)));
  }

  /**
   * Null if the user's function throws. It need be defined only on the trees of its family, and
   * there it will throw again.
   */
  public static <T> @Nullable T attempt(Supplier<T> call) {
    try {
      return call.get();
    } catch (Exception | AssertionError e) { // from Kotlin, even a checked exception
      return null;
    }
  }
}
