package org.treestreams.stored;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.treestreams.Census;
import org.treestreams.Equivalence;
import org.treestreams.Families;
import org.treestreams.Family;
import org.treestreams.Folded;
import org.treestreams.Invariant;
import org.treestreams.Invariants;
import org.treestreams.LevelSequence;
import org.treestreams.Polynomial;
import org.treestreams.Trees;
import org.treestreams.draw.Layout;
import org.treestreams.format.TreeFormat;
import org.treestreams.necklace.Necklaces;
import org.treestreams.necklace.Word;

/** The calls whose results 0.2.0 serialised, by the names of their files. */
public final class Values020 {
  private Values020() {}

  /** The free trees of 11 nodes with more than 300 independent sets. */
  public static Family<LevelSequence> members() {
    return Census.of(Trees.free(11), Invariants.independencePolynomial())
        .withStateLimit(50_000)
        .members(new Functions.SumAbove(300));
  }

  public static Map<String, Object> all() {
    LevelSequence tree = LevelSequence.of(0, 1, 2, 2, 1);
    Family<String> letters = Families.of(List.of("a", "b", "c"));
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("tree", tree);
    all.put("word", Word.of(0, 2, 1));
    all.put("folded", new Folded<>(tree, "value"));
    all.put(
        "polynomial",
        Polynomial.of(List.of(BigInteger.valueOf(-3), BigInteger.ZERO, BigInteger.TEN.pow(30))));
    all.put(
        "enums",
        List.of(
            List.of(Equivalence.values()).subList(0, 5).stream().toList(),
            List.of(Layout.values()).subList(0, 2).stream().toList(),
            List.of(TreeFormat.values()).subList(0, 10).stream().toList()));

    all.put("free-shapes", Trees.freeShapes(5));
    all.put("rooted-shapes", Trees.rootedShapes(4));
    all.put("ordered-shapes", Trees.orderedShapes(3));
    all.put("free-range", Trees.free(2, 4));
    all.put("rooted-range", Trees.rooted(1, 3));
    all.put(
        "ordered-restricted", Trees.ordered(5).withHeight(2).withMaxChildren(2).seriesReduced());
    all.put("free-plane-range", Trees.freePlane(1, 3));
    all.put("rooted-plane-slice", Trees.rootedPlane(1, 3).reversed().slice(1, 3));
    all.put("tree-cursor", Trees.rootedShapes(4).cursor().next().next());
    all.put("tree-shards", Trees.rooted(1, 3).split(2));

    all.put("necklaces", Necklaces.necklaces(3, 2));
    all.put("lyndon-words", Necklaces.lyndonWords(4, 2));
    all.put("prenecklaces", Necklaces.prenecklaces(3, 2));
    all.put("word-slice", Necklaces.necklaces(3, 2).reversed().slice(1, 3));
    all.put("word-cursor", Necklaces.necklaces(3, 2).cursor().next());
    all.put("words-without-ranks", Necklaces.necklaces(300, 2).cursor().next().remaining());

    all.put("of", letters);
    all.put("transform", letters.transform(Functions.Text.INSTANCE));
    all.put("concat", Families.concat(List.of(letters, letters.reversed().slice(0, 2))));
    all.put(
        "product", Families.product(letters, Families.of(List.of(1, 2)), Functions.Pair.INSTANCE));
    all.put("subsets", Families.subsets(letters, 2));
    all.put("multisets", Families.multisets(letters, 2));
    all.put("evaluate", Trees.free(4).evaluate(Invariants.wienerIndex()));
    all.put("cursor", Families.subsets(letters, 2).cursor().next());
    all.put("shards", Families.multisets(letters, 2).split(2));
    all.put("members", members());
    all.put("members-slice", members().reversed().slice(5, 40));
    all.put("members-cursor", members().cursor().next().next().next());

    for (Invariant<?> ready :
        List.of(
            Invariants.diameter(),
            Invariants.independenceNumber(),
            Invariants.matchingNumber(),
            Invariants.dominationNumber(),
            Invariants.wienerIndex(),
            Invariants.degreeSum(Functions.Square.INSTANCE),
            Invariants.edgeSum(Functions.Times.INSTANCE),
            Invariants.degreeSequence(),
            Invariants.independencePolynomial(),
            Invariants.subtreePolynomial(),
            Invariants.characteristicPolynomial(),
            Invariants.laplacianPolynomial(),
            Invariants.height(),
            Invariants.sackinIndex(),
            Invariants.collessIndex(),
            Invariants.density())) {
      all.put("invariant-" + ready.toString().replaceAll("\\(.*", ""), ready);
    }
    all.put("invariant-of", Invariant.of(1, Functions.Plus.INSTANCE, Functions.Text.INSTANCE));
    all.put("invariant-andThen", Invariants.diameter().andThen(Functions.Text.INSTANCE));
    all.put(
        "invariant-with", Invariants.diameter().with(Invariants.height(), Functions.Pair.INSTANCE));
    return all;
  }
}
