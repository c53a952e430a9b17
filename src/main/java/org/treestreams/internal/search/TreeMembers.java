package org.treestreams.internal.search;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.Spliterator;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.treestreams.Family;
import org.treestreams.Folded;
import org.treestreams.LevelSequence;
import org.treestreams.TreeFamily;
import org.treestreams.Trees;

/**
 * The trees of a family, bare or each with a fold. A checkpoint names one by its levels.
 *
 * @param listing what a search sees of a slice of the family
 */
public record TreeMembers<T>(
    TreeFamily family,
    Function<TreeFamily, Spliterator<T>> listing,
    Function<LevelSequence, T> ofTree,
    Function<T, LevelSequence> toTree,
    Failures failures)
    implements Members<T> {
  private static final String MATCH = "match";

  static TreeMembers<LevelSequence> bare(TreeFamily family, Failures failures) {
    return new TreeMembers<>(family, TreeFamily::spliterator, tree -> tree, tree -> tree, failures);
  }

  public <R> TreeMembers<Folded<R>> foldUp(R single, BinaryOperator<R> graft) {
    family.foldUp(single, graft).close(); // refuses a graft that changes a state, and lists nothing
    return new TreeMembers<>(
        family,
        slice -> slice.foldUp(single, graft).spliterator(),
        tree -> new Folded<>(tree, tree.foldUp(single, graft)),
        Folded::getTree,
        failures);
  }

  @Override
  public Family<T> asFamily() {
    return family.transform(ofTree);
  }

  @Override
  public String noun() {
    return "trees";
  }

  @Override
  public Spliterator<T> between(BigInteger from, BigInteger to) {
    return listing.apply(family.slice(from, to));
  }

  @Override
  public String write(Match<T> match) {
    return CheckpointText.line(MATCH, toTree.apply(requireNonNull(match.member())));
  }

  @Override
  public Match<T> read(String line, BigInteger done) {
    int[] levels =
        Stream.of(CheckpointText.value(MATCH, line).split(" "))
            .mapToInt(Integer::parseInt)
            .toArray();
    return new Match<>(null, ofTree.apply(LevelSequence.of(levels)));
  }

  @Override
  public BigInteger rankOf(Match<T> match) {
    LevelSequence tree = toTree.apply(requireNonNull(match.member()));
    CheckpointText.require(family.contains(tree));
    return family.rankOf(tree);
  }

  @Override
  public List<T> lookUp(Iterable<Match<T>> matches) {
    return StreamSupport.stream(matches.spliterator(), false)
        .map(match -> requireNonNull(match.member()))
        .toList();
  }

  /** An earlier release may have described the same family in other words. */
  @Override
  public boolean isNamedBy(String description) {
    try {
      return description.equals(family.toString()) || Trees.parse(description).equals(family);
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  @Override
  public RuntimeException failure(BigInteger rank, Throwable cause) {
    return failures.at(rank, family.get(rank), cause);
  }
}
