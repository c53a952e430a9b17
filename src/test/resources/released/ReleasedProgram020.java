import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.function.Function;
import org.treestreams.*;
import org.treestreams.format.TreeFormat;
import org.treestreams.necklace.*;
import org.treestreams.search.Search;

/** What 0.2.0 added, apart from the census. It must print the same with every later release. */
public class ReleasedProgram020 extends Program020 {
  public static void main(String[] args) {
    treeFamilies();
    compositions();
    invariants();
    samples();
    words();
    pruned();
    searches();
    formats();
  }

  static void treeFamilies() {
    for (int leaves : new int[] {0, 1, 2, 7, 19}) {
      trees(Trees.freeShapes(leaves));
      trees(Trees.rootedShapes(leaves));
      trees(Trees.orderedShapes(leaves));
    }
    for (int[] sizes : new int[][] {{0, 3}, {1, 8}, {31, 35}}) {
      trees(Trees.free(sizes[0], sizes[1]));
      trees(Trees.rooted(sizes[0], sizes[1]));
      trees(Trees.ordered(sizes[0], sizes[1]));
      trees(Trees.rootedPlane(sizes[0], sizes[1]));
      trees(Trees.freePlane(sizes[0], sizes[1]));
    }
    for (int n : new int[] {9, 35}) {
      trees(Trees.ordered(n).withHeight(3));
      trees(Trees.ordered(n).withMaxChildren(2));
      trees(Trees.ordered(n).seriesReduced());
    }
    trees(
        Trees.ordered(8, 16).withHeight(2, 5).withMaxChildren(4).withLeaves(4, 9).seriesReduced());
    trees(Trees.free(5, 14).withMaxDegree(4).withDiameter(3, 7));
    trees(Trees.rooted(5, 12).withLeaves(3, 5).withHeight(2, 4));
    trees(Trees.freePlane(4, 10).bicentroidal());
    trees(Trees.freeShapes(12).withMaxDegree(3));
    trees(Trees.rootedShapes(11).withMaxChildren(2));
    trees(Trees.orderedShapes(8).withMaxChildren(2).withHeight(3, 5));
    print(spread(Trees.free(100).withMaxDegree(3), 2));
    trees(Trees.free(8).withLeaves(2).withLeaves(3));
    for (TreeFamily unranked :
        List.of(Trees.freeShapes(70), Trees.rootedShapes(70).reversed(), Trees.free(299, 300))) {
      TreeCursor cursor = unranked.cursor().next().next();
      print(unranked, cursor.toToken(), Trees.resume(cursor.toToken()).next().getTree());
    }
  }

  static void trees(TreeFamily trees) {
    family(trees);
    print(Trees.parse(trees.toString()), Trees.parse(trees.toString()).equals(trees));
    for (LevelSequence tree : spread(trees, 2)) {
      TreeFamily rest = trees.startingAt(tree);
      print(tree, trees.rankOf(tree), rest, rest.cursor().next().toToken());
    }
  }

  /** A small family whole, and a large one at its ends and at spread ranks. */
  static <T> void family(Family<T> whole) {
    BigInteger count = whole.count();
    Family<T> middle = whole.slice(count.shiftRight(2), count.subtract(count.shiftRight(2)));
    long limit = count.bitLength() <= 12 ? Long.MAX_VALUE : 50;
    for (Family<T> family : List.of(whole, whole.reversed(), middle.reversed())) {
      print(
          family,
          family.count(),
          checksum(family.stream().limit(limit).toList()),
          checksum(spread(family, 6)),
          family.split(3),
          failure(() -> family.cursor().next().remaining()),
          failure(() -> family.random(new Random(1))),
          failure(() -> checksum(family.samples(new Random(2)).limit(3).toList())));
    }
  }

  static void compositions() {
    Family<String> letters = Families.of(List.of("a", "b", "c", "d"));
    for (Family<?> part :
        List.of(letters, Trees.rooted(5).reversed(), Trees.free(40), Necklaces.necklaces(4, 2))) {
      family(part.transform(member -> "<" + member + ">"));
      family(Families.concat(List.of(part, Trees.free(0), letters.reversed(), part)));
      family(Families.product(part, letters, List::of));
      family(Families.product(letters, part, List::of));
      for (int k : new int[] {0, 1, 3}) {
        family(Families.subsets(part, k));
        family(Families.multisets(part, k));
      }
    }
    family(letters);
    family(Families.subsets(letters, 5));
    family(Families.concat(List.of()));
    family(Families.subsets(Families.multisets(letters, 2).reversed().slice(1, 9), 2));
    family(Families.product(Trees.rooted(1, 4), Trees.rootedShapes(4), LevelSequence::graft));
    print(Families.of(List.of(1, 2.5, 'c', true, Equivalence.FREE, Word.of(0, 1), List.of())));
    print(Families.of(Trees.rooted(8).stream().toList()));
    print(Trees.free(12).lazyStream(tree -> tree.getDiameter() == 9).take(5).toList());
  }

  static void invariants() {
    for (TreeFamily trees :
        List.of(Trees.free(1, 11), Trees.rootedShapes(6), Trees.ordered(7), Trees.freePlane(8))) {
      for (Invariant<?> invariant : suiting(trees)) {
        Family<?> values = trees.evaluate(invariant);
        print(invariant, values, values.get(5), checksum(values), checksum(values.reversed()));
      }
    }
    List<LevelSequence> large = Trees.rooted(120).samples(new Random(3)).limit(3).toList();
    for (Invariant<?> invariant : ofRootedTrees()) {
      Family<?> values = Trees.rooted(34).evaluate(invariant);
      print(values, checksum(spread(values, 4)), checksum(values.slice(9999, 10099).reversed()));
      print(invariant, checksum(large.stream().map(invariant).toList()));
    }
    for (Invariant<?> invariant : polynomials()) {
      print(invariant, checksum(Trees.free(80).evaluate(invariant).stream().limit(50).toList()));
      // The fingerprints in a checkpoint of collisions come from these.
      print(invariant, large.stream().map(tree -> invariant.apply(tree).hashCode()).toList());
    }
  }

  static void samples() {
    for (int n : new int[] {1, 2, 9, 10, 60, 301}) {
      for (TreeFamily trees :
          List.of(
              Trees.free(n),
              Trees.rooted(n),
              Trees.ordered(n),
              Trees.free(n, n + 2),
              Trees.rooted(n, n + 2),
              Trees.ordered(n, n + 2))) {
        print(
            trees,
            trees.random(new Random(4)),
            checksum(trees.samples(new Random(5)).limit(20).toList()),
            checksum(trees.reversed().samples(new SplittableRandom(6)).limit(5).toList()));
      }
    }
    print(checksum(Trees.free(1000).samples(new Random(7)).limit(3).toList()));
  }

  static void words() {
    for (int[] size : new int[][] {{1, 1}, {6, 3}, {12, 2}, {30, 4}}) {
      for (WordFamily words :
          List.of(
              Necklaces.necklaces(size[0], size[1]),
              Necklaces.lyndonWords(size[0], size[1]),
              Necklaces.prenecklaces(size[0], size[1]))) {
        family(words);
        spread(words, 3).forEach(word -> print(word, words.rankOf(word)));
      }
    }
  }

  static void pruned() {
    for (TreeFamily trees :
        List.of(
            Trees.free(22),
            Trees.free(16).reversed(),
            Trees.rooted(1, 12),
            Trees.ordered(10).slice(100, 4000),
            Trees.rooted(14).withHeight(5, 8),
            Trees.freePlane(11))) {
      print(
          trees,
          checksum(trees.pruned(tree -> tree.getPendantCount() <= 3).toList()),
          checksum(trees.pruned(tree -> tree.getPendantCount() <= 4).parallel().toList()));
    }
  }

  static void searches() {
    answers(Trees.free(11), tree -> tree);
    answers(Trees.rootedShapes(7).reversed(), tree -> tree);
    answers(Trees.free(4, 10).evaluate(Invariants.wienerIndex()), Folded::getTree);
    answers(Census.of(Trees.free(12), Invariants.diameter()).members(d -> d > 5), tree -> tree);
    answers(Families.subsets(Trees.rooted(1, 5), 2), LevelSequence::ofSubtrees);
  }

  static <T> void answers(Family<T> family, Function<T, LevelSequence> tree) {
    Search<T> search = Search.over(family).withThreads(2);
    Function<T, Integer> diameter = tree.andThen(LevelSequence::getDiameter);
    Function<T, Double> randic = tree.andThen(randic());
    print(family, search.count(m -> diameter.apply(m) == 6), search.sum(diameter::apply));
    print(search.findFirst(m -> diameter.apply(m) == 6));
    print(checksum(search.findAll(m -> diameter.apply(m) == 6)));
    print(search.histogram(diameter), search.histogram(tree.andThen(Invariants.degreeSequence())));
    print(checksum(search.minima(diameter)), checksum(search.maxima(diameter)));
    print(checksum(search.collisions(tree.andThen(Invariants.characteristicPolynomial()))));
    Search<T> loose = search.withTolerance(0.02);
    print(loose.histogram(randic), checksum(loose.collisions(randic)));
    print(checksum(loose.minima(randic)), checksum(loose.maxima(randic)));
  }

  static void formats() {
    print(List.of(TreeFormat.values()).subList(0, 10));
    for (TreeFormat format :
        List.of(TreeFormat.PRUFER, TreeFormat.NAMED_NEWICK, TreeFormat.SMILES)) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      format.write(Trees.ordered(1, 8).withMaxChildren(3), bytes);
      print(format, checksum(List.of(bytes.toString(StandardCharsets.US_ASCII))));
      for (LevelSequence tree : spread(Trees.ordered(35).withMaxChildren(3), 4)) {
        print(format.format(tree), format.parse(format.format(tree)));
      }
      print(failure(() -> format.format(LevelSequence.of(0, 1, 1, 1, 1, 1))));
    }
  }
}
