package org.treestreams.benchmark;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.treestreams.Invariants;
import org.treestreams.LevelSequence;
import org.treestreams.TreeFamily;
import org.treestreams.Trees;
import org.treestreams.gray.GrayCode;
import org.treestreams.gray.GrayCodes;

/** Every row of the report. */
final class Comparisons {

  private static final int LOOKUPS = 500;

  /** A lookup counts as this many trees: it should take no longer than gentreeg needs for them. */
  private static final long TREES_PER_LOOKUP = 100_000;

  private Comparisons() {}

  /** The rows, in groups that can be run by name. */
  static Map<String, List<Row>> groups() {
    Map<String, List<Row>> groups = new LinkedHashMap<>();
    groups.put("bulk", BulkRows.all());
    groups.put("spectra", SpectralRows.all());
    groups.put("questions", joined(questions(), properties()));
    groups.put("searches", joined(answers(), searches()));
    groups.put("listing", joined(joined(streams(), plane()), joined(composed(), access())));
    groups.put("restricted", joined(restricted(), RestrictedRows.all()));
    groups.put("colourings", ColouringRows.all());
    groups.put("gray", gray());
    return groups;
  }

  private static List<Row> joined(List<Row> first, List<Row> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  static Work work(String label) {
    return groups().values().stream()
        .flatMap(List::stream)
        .flatMap(row -> Stream.of(row.ours(), row.peer()))
        .filter(job -> job != null && job.label().equals(label))
        .map(Work.class::cast)
        .findFirst()
        .orElseThrow();
  }

  private static List<Row> streams() {
    Work free = stream(() -> Trees.free(26));
    Work parallel = parallel(() -> Trees.free(26));
    return List.of(
        new Row(free),
        new Row(parallel, free),
        new Row(stream(() -> Trees.rooted(22))),
        new Row(stream(() -> Trees.ordered(18))),
        new Row(stream(() -> Trees.free(26).reversed())),
        new Row(middle(32)),
        new Row(middle(40)),
        new Row(first(6, () -> Trees.free(100))),
        new Row(first(5, () -> Trees.free(1000))),
        new Row(first(5, () -> Trees.free(1000).reversed())),
        new Row(free.named("free(26) after three other pipelines").after(Pipelines::alike)),
        new Row(
            Command.coldStarts("free(8) in a cold JVM", "trees"),
            Command.coldStarts("Stream.of(1) in a cold JVM", "none")));
  }

  private static List<Row> composed() {
    long pairs = Trees.free(16).count().pow(2).longValueExact();
    return List.of(
        new Row(stream(() -> Trees.free(1, 26)), stream(() -> Trees.free(26))),
        new Row(Work.over(".transform", () -> Trees.free(26), Pipelines::transform)),
        new Row(Work.of("product(free(16),free(16))", pairs, Pipelines::product)));
  }

  private static Work middle(int n) {
    long from = Trees.free(n).count().longValueExact() / 2;
    return stream(() -> Trees.free(n).slice(from, from + 100_000_000))
        .named("10^8 from the middle of free(" + n + ")");
  }

  private static Work first(int powerOfTen, Supplier<TreeFamily> family) {
    long trees = (long) Math.pow(10, powerOfTen);
    return Work.of(
        family.get() + ", first 10^" + powerOfTen,
        trees,
        () -> family.get().stream().limit(trees).mapToLong(LevelSequence::getLeafCount).sum());
  }

  private static List<Row> questions() {
    return Stream.of(
            invariant(", Wiener index", 26, Questions::wienerIndices),
            invariant(", independent sets", 26, Questions::independentSets),
            invariant(", log-concavity", 23, Questions::notLogConcave),
            List.of(
                new Row(
                    Work.over(
                        ", filter and toList", () -> Trees.free(26), Questions::filterToList)),
                getter(", getHeight", LevelSequence::getHeight),
                getter(", getDiameter", LevelSequence::getDiameter),
                getter(", getMaxDegree", LevelSequence::getMaxDegree),
                getter(", getWienerIndex", LevelSequence::getWienerIndex)))
        .flatMap(List::stream)
        .toList();
  }

  /** A census counts as the trees of G, so its ratio is the time of G over its own. */
  private static List<Row> answers() {
    Work sum =
        Work.over(
            ", Wiener index, in parallel",
            () -> Trees.free(26),
            t -> Questions.wienerIndices(t, true));
    return List.of(
        new Row(Command.census("free(100)", "independence", Row.G.trees())),
        new Row(Command.census("free(40)", "zagreb", Row.G.trees())),
        new Row(Command.census("free(30)", "wiener", Row.G.trees())),
        new Row(Work.over(", histogram", () -> Trees.free(26), Questions::histogram), sum),
        new Row(Work.over(", minima", () -> Trees.free(26), Questions::minima), sum),
        new Row(
            Work.over(
                ", sum",
                () -> Trees.free(26),
                trees -> Questions.sum(trees.evaluate(Invariants.wienerIndex()))),
            sum));
  }

  /** A question on one thread, and on all processors beside that. */
  private static List<Row> invariant(
      String name, int n, ToLongBiFunction<TreeFamily, Boolean> question) {
    Work alone = Work.over(name, () -> Trees.free(n), trees -> question.applyAsLong(trees, false));
    Work parallel =
        Work.over(
            name + ", in parallel",
            () -> Trees.free(n),
            trees -> question.applyAsLong(trees, true));
    return List.of(new Row(alone), new Row(parallel, alone));
  }

  private static Row getter(String name, ToLongFunction<LevelSequence> getter) {
    return new Row(
        Work.over(name, () -> Trees.free(24), trees -> trees.stream().mapToLong(getter).sum()));
  }

  private static List<Row> access() {
    TreeFamily large = Trees.free(30);
    List<LevelSequence> samples = new ArrayList<>();
    Runnable draw = () -> large.split(LOOKUPS).forEach(part -> samples.add(part.get(0)));
    long trees = LOOKUPS * TREES_PER_LOOKUP;
    return List.of(
        new Row(Work.over(".iterator()", () -> Trees.free(26), Pipelines::iterator)),
        new Row(Work.over(".cursor()", () -> Trees.free(24), Pipelines::cursor)),
        new Row(Work.over(".lazyStream()", () -> Trees.free(22), Pipelines::lazyStream)),
        new Row(Work.of("free(30).get", trees, () -> Pipelines.gets(large, LOOKUPS))),
        new Row(
            Work.of("free(30).rankOf", trees, () -> Pipelines.ranks(large, samples)).after(draw)));
  }

  private static List<Row> plane() {
    Work rooted = stream(() -> Trees.rootedPlane(19));
    Work free = stream(() -> Trees.freePlane(21));
    return List.of(
        new Row(parallel(() -> Trees.rootedPlane(19)), rooted),
        new Row(parallel(() -> Trees.freePlane(21)), free),
        new Row(
            rooted,
            Work.of("Sawada's figure 6", rooted.trees(), () -> SawadaFigures.rootedPlane(19))),
        new Row(
            free,
            Work.of("Sawada's figures 7 and 8", free.trees(), () -> SawadaFigures.freePlane(21))));
  }

  private static List<Row> restricted() {
    return List.of(
        besideGentreeg(() -> Trees.free(26).withMaxDegree(4), "-D4 26"),
        besideGentreeg(() -> Trees.free(26).withDiameter(12), "-Z12:12 26"),
        besideGentreeg(() -> Trees.free(26).seriesReduced(), "-i 26"),
        new Row(stream(() -> Trees.free(26).withLeaves(12))),
        new Row(stream(() -> Trees.rooted(22).withLeaves(10))));
  }

  private static List<Row> gray() {
    Work free = moves(GrayCodes.free(24));
    Work rooted = moves(GrayCodes.rooted(20));
    return List.of(
        new Row(free),
        new Row(rooted),
        new Row(firstMoves(GrayCodes.free(1000)), free),
        new Row(firstMoves(GrayCodes.rooted(1000)), rooted));
  }

  private static List<Row> properties() {
    Work file = Work.over(" as sparse6 to a file", () -> Trees.free(24), Pipelines::writeSparse6);
    Work histogram =
        Work.over(", histogram of diameters", () -> Trees.free(20), Pipelines::diameters);
    return List.of(
        new Row(file, new Command("nauty-gentreeg 24 >" + Pipelines.FILE, file.trees())),
        new Row(histogram, new Command("nauty-gentreeg 20 | nauty-countg --Z", histogram.trees())));
  }

  private static List<Row> searches() {
    return List.of(
        new Row(
            Work.over(", Search.count", () -> Trees.free(28), Pipelines::search),
            Work.over(", parallel filter", () -> Trees.free(28), Pipelines::filter)));
  }

  private static Work moves(GrayCode code) {
    return Work.of(
        code.toString(), code.count().longValueExact(), () -> Pipelines.moves(code.stream()));
  }

  private static Work firstMoves(GrayCode code) {
    long steps = 10_000_000;
    return Work.of(code + ", first 10^7", steps, () -> Pipelines.moves(code.stream().limit(steps)));
  }

  private static Row besideGentreeg(Supplier<TreeFamily> family, String arguments) {
    return new Row(stream(family), Command.gentreeg(arguments, family.get()));
  }

  static Work stream(Supplier<TreeFamily> family) {
    return Work.over("", family, Pipelines::stream);
  }

  private static Work parallel(Supplier<TreeFamily> family) {
    return Work.over(".parallelStream()", family, Pipelines::parallel);
  }
}
