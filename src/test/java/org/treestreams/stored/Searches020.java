package org.treestreams.stored;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.treestreams.Families;
import org.treestreams.Folded;
import org.treestreams.Invariant;
import org.treestreams.Invariants;
import org.treestreams.LevelSequence;
import org.treestreams.Polynomial;
import org.treestreams.Trees;
import org.treestreams.search.Search;

/**
 * The searches that 0.2.0 left half finished. Each asks about the independence polynomials of some
 * trees. The stored checkpoints rest on these families and keys, so they may not change.
 */
public final class Searches020 {
  private static final Invariant<Polynomial> SETS = Invariants.independencePolynomial();

  /** Joins the {@linkplain #real real keys} within a run, and no two runs. */
  static final double TOLERANCE = 0.3;

  public enum Subject {
    TREES,
    FOLD,
    EVALUATE,
    MEMBERS,
    PRODUCT
  }

  public enum Operation {
    COUNT,
    FIND_ALL,
    FIND_FIRST,
    HISTOGRAM,
    MINIMA,
    MAXIMA,
    SUM,
    COLLISIONS,
    LOOSE_HISTOGRAM,
    LOOSE_MINIMA,
    LOOSE_MAXIMA,
    LOOSE_COLLISIONS;

    boolean isLoose() {
      return name().startsWith("LOOSE");
    }
  }

  /** One stored search. */
  public record Case(Subject subject, Operation operation) {
    public String fileName() {
      return (subject + "-" + operation + ".txt").toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * Runs on one thread, and gives the answer with a tree in the place of each member.
     *
     * @param wanted the trees that {@code findFirst} looks for
     * @param onLook hears of each tree that a predicate or key is given
     */
    public Object run(Path file, List<LevelSequence> wanted, Consumer<LevelSequence> onLook) {
      Run run = new Run(operation, file, wanted, onLook);
      Function<LevelSequence, Folded<Polynomial>> valued = t -> new Folded<>(t, SETS.apply(t));
      return switch (subject) {
        case TREES -> run.on(Search.over(Trees.free(8, 10)), valued);
        case FOLD ->
            run.on(
                Search.over(Trees.free(10)).foldUp(1, Integer::sum),
                folded -> valued.apply(folded.getTree()));
        case EVALUATE -> run.on(Search.over(Trees.free(10).evaluate(SETS)), folded -> folded);
        case MEMBERS -> run.on(Search.over(Values020.members()), valued);
        case PRODUCT ->
            run.on(
                Search.over(
                    Families.product(Trees.rooted(5), Trees.rooted(5), LevelSequence::graft)),
                valued);
      };
    }
  }

  private Searches020() {}

  /** Every operation on trees, on their values and on a census; the commonest on the others. */
  public static List<Case> all() {
    List<Case> all = new ArrayList<>();
    for (Operation operation : Operation.values()) {
      all.add(new Case(Subject.TREES, operation));
      all.add(new Case(Subject.EVALUATE, operation));
      all.add(new Case(Subject.MEMBERS, operation));
    }
    for (Operation operation : List.of(Operation.FIND_ALL, Operation.HISTOGRAM)) {
      all.add(new Case(Subject.FOLD, operation));
      all.add(new Case(Subject.PRODUCT, operation));
    }
    return all;
  }

  /** A real key. Its values lie a quarter apart in runs of five, with a half between the runs. */
  static double real(long sets) {
    long rest = sets % 40;
    long run = rest / 5;
    return (rest + run) / 4.0;
  }

  private record Run(
      Operation operation, Path file, List<LevelSequence> wanted, Consumer<LevelSequence> onLook) {
    <T> Object on(Search<T> plain, Function<T, Folded<Polynomial>> view) {
      Search<T> stored = plain.withThreads(1).withCheckpoint(file, "independent sets");
      Search<T> search = operation.isLoose() ? stored.withTolerance(TOLERANCE) : stored;
      Function<T, Folded<Polynomial>> look =
          view.andThen(
              folded -> {
                onLook.accept(folded.getTree());
                return folded;
              });
      Function<T, Long> sets = look.andThen(f -> f.getValue().evaluate(1).longValueExact());
      Function<T, Long> key = sets.andThen(count -> count % 7);
      Function<T, Double> real = sets.andThen(Searches020::real);
      Function<T, LevelSequence> tree = view.andThen(Folded::getTree);
      Function<List<T>, List<LevelSequence>> trees = list -> list.stream().map(tree).toList();
      return switch (operation) {
        case COUNT -> search.count(member -> key.apply(member) == 3);
        case FIND_ALL -> trees.apply(search.findAll(member -> key.apply(member) == 3));
        case FIND_FIRST ->
            search.findFirst(m -> wanted.contains(look.apply(m).getTree())).map(tree);
        case HISTOGRAM -> List.copyOf(search.histogram(key).entrySet());
        case MINIMA -> trees.apply(search.minima(key));
        case MAXIMA -> trees.apply(search.maxima(key));
        case SUM -> search.sum(sets::apply);
        case COLLISIONS ->
            search.collisions(look.andThen(Folded::getValue)).stream().map(trees).toList();
        case LOOSE_HISTOGRAM -> List.copyOf(search.histogram(real).entrySet());
        case LOOSE_MINIMA -> trees.apply(search.minima(real));
        case LOOSE_MAXIMA -> trees.apply(search.maxima(real));
        case LOOSE_COLLISIONS -> search.collisions(real).stream().map(trees).toList();
      };
    }
  }
}
