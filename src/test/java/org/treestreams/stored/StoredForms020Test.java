package org.treestreams.stored;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.Cursor;
import org.treestreams.Family;
import org.treestreams.Folded;
import org.treestreams.Invariant;
import org.treestreams.LevelSequence;
import org.treestreams.Polynomial;
import org.treestreams.TreeCursor;
import org.treestreams.Trees;
import org.treestreams.format.TreeFormat;
import org.treestreams.necklace.Word;
import org.treestreams.search.SearchException;
import org.treestreams.testing.BruteForce;
import org.treestreams.testing.BruteForce.Node;
import org.treestreams.testing.Samples;
import org.treestreams.testing.Serialised;

/** The tokens, serial forms and tree files that 0.2.0 wrote. These files must never change. */
class StoredForms020Test {
  private static final Path STORED = Path.of("src/test/resources/stored/0.2.0");

  /** Each token was made two steps into its family. */
  @Test
  void tokensResumeWhereTheyWereMade() throws IOException {
    List<String> tokens = Files.readAllLines(STORED.resolve("tokens.txt"));
    List<List<LevelSequence>> families =
        List.of(
            classes(7, 10, BruteForce::free, StoredForms020Test::isFreeShapeOfSixLeaves),
            classes(6, 9, Node::leftHeavy, t -> isReduced(t, 3) && leaves(t) == 5),
            classes(5, 7, t -> t, t -> isReduced(t, 4) && leaves(t) == 4),
            classes(3, 7, BruteForce::free, t -> true),
            Samples.reversed(classes(2, 5, Node::leftHeavy, t -> true)).subList(1, 9),
            classes(1, 4, t -> t, t -> true),
            classes(3, 6, BruteForce::rootedPlane, t -> true),
            classes(3, 7, BruteForce::freePlane, t -> true).stream()
                .sorted(
                    Comparator.comparing(LevelSequence::getSize)
                        .thenComparing(StoredForms020Test::hasTwoCentroids))
                .toList(),
            classes(8, 8, t -> t, t -> isReduced(t, 3) && t.height() >= 2 && t.height() <= 3));

    assertThat(tokens).hasSize(families.size() + 3);
    for (int i = 0; i < families.size(); i++) {
      List<LevelSequence> family = families.get(i);
      assertThat(Trees.resume(tokens.get(i)).remaining())
          .as(tokens.get(i))
          .isNotEmpty()
          .containsExactlyElementsOf(family.subList(2, family.size()));
    }
    assertThat(Trees.resume(tokens.get(9)).remaining().stream().limit(3))
        .containsExactlyElementsOf(Samples.trees("011 0111 0121"));
    TreeCursor shapes = Trees.resume(tokens.get(10));
    assertThat(shapes.getTree()).isEqualTo(Samples.tree("0" + "1".repeat(68) + "221"));
    assertThat(shapes.next().getTree()).isEqualTo(Samples.tree("0" + "1".repeat(68) + "222"));
    assertThat(Trees.resume(tokens.get(11)).isDone()).isTrue();
  }

  static Set<String> names() {
    return Values020.all().keySet();
  }

  @ParameterizedTest
  @MethodSource("names")
  void aSerialFormEqualsTheResultOfItsCall(String name) throws IOException {
    Object expected = Values020.all().get(name);
    assertThat(read(name)).isEqualTo(expected).hasSameClassAs(expected).hasSameHashCodeAs(expected);
  }

  /** A cursor stands for the members that remain. Trees and words are given by their digits. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          free-shapes        | 011111 0122211 01221221
          rooted-shapes      | 01111 012211 012221 0122122 0123321
          ordered-shapes     | 0111 01122 01221
          free-range         | 01 011 0111 0121
          rooted-range       | 0 01 011 012
          ordered-restricted | 01122 01221
          free-plane-range   | 0 01 011
          rooted-plane-slice | 011 01
          tree-cursor        | 012221 0122122 0123321
          tree-shards        | 0,01 011,012
          necklaces          | 000 001 011 111
          lyndon-words       | 0001 0011 0111
          prenecklaces       | 000 001 010 011 111
          word-slice         | 011 001
          word-cursor        | 001 011 111
          of                 | a b c
          transform          | <a> <b> <c>
          concat             | a b c c b
          product            | a,1 a,2 b,1 b,2 c,1 c,2
          subsets            | a,b a,c b,c
          multisets          | a,a a,b a,c b,b b,c c,c
          evaluate           | 0111=9 0121=10
          cursor             | a,c b,c
          shards             | a,a,a,b,a,c b,b,b,c,c,c
          """)
  void aSerialisedFamilyHasItsMembers(String name, String members) throws IOException {
    Object value = read(name);
    Iterable<?> family =
        value instanceof Cursor<?> cursor ? cursor.remaining() : (Iterable<?>) value;
    assertThat(String.join(" ", texts(family))).isEqualTo(members);
  }

  @Test
  void serialisedMembersOfACensusKeepTheirRanks() throws IOException {
    List<LevelSequence> all = Samples.trees(Files.readString(STORED.resolve("members.txt")));

    assertThat(((Family<?>) read("members")).stream().toList()).isEqualTo(all);
    assertThat(((Family<?>) read("members-slice")).stream().toList())
        .isEqualTo(Samples.reversed(all).subList(5, 40));
    assertThat(((Cursor<?>) read("members-cursor")).getValue()).isEqualTo(all.get(3));
  }

  @Test
  void serialisedWordsWithoutRanksGoOn() throws IOException {
    assertThat(texts(((Family<?>) read("words-without-ranks")).stream().limit(2).toList()))
        .containsExactly("0".repeat(299) + "1", "0".repeat(298) + "11");
  }

  /** The tree 01221 is a path of four nodes with a further leaf on an inner one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          diameter                 | 3
          independenceNumber       | 3
          matchingNumber           | 2
          dominationNumber         | 2
          wienerIndex              | 18
          degreeSum                | 16
          edgeSum                  | 14.0
          degreeSequence           | 3,2,1,1,1
          independencePolynomial   | 1,5,6,2
          subtreePolynomial        | 0,5,4,4,3,1
          characteristicPolynomial | 0,2,0,-4,0,1
          laplacianPolynomial      | 0,5,-18,20,-8,1
          height                   | 2
          sackinIndex              | 5
          collessIndex             | 1
          density                  | 15
          of                       | <5>
          andThen                  | <3>
          with                     | 3,2
          """)
  void aSerialisedInvariantGivesItsValue(String name, String value) throws IOException {
    Invariant<?> invariant = (Invariant<?>) read("invariant-" + name);
    assertThat(text(invariant.apply(Samples.tree("01221")))).isEqualTo(value);
  }

  @Test
  void serialisedValuesKeepTheirContent() throws IOException {
    assertThat(text(read("tree"))).isEqualTo("01221");
    assertThat(text(read("word"))).isEqualTo("021");
    assertThat(text(read("folded"))).isEqualTo("01221=value");
    assertThat(text(read("polynomial"))).isEqualTo("-3,0,1" + "0".repeat(30));
  }

  @Test
  void aSerialisedFailureNamesItsMember() throws IOException {
    SearchException failure = (SearchException) read("search-exception");

    assertThat(failure.getRank()).isEqualTo(BigInteger.ONE);
    assertThat(failure.getTree()).isEqualTo(Samples.tree("012211"));
    assertThat(failure).hasCauseInstanceOf(ArithmeticException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LEVELS",
        "PARENTS",
        "BRACKETS",
        "EDGE_LIST",
        "NEWICK",
        "GRAPH6",
        "SPARSE6",
        "PRUFER",
        "NAMED_NEWICK",
        "SMILES"
      })
  void aTreeFileIsRead(TreeFormat format) {
    try (Stream<LevelSequence> trees = format.read(STORED.resolve("trees/" + format + ".txt"))) {
      assertThat(trees).containsExactlyElementsOf(classes(1, 5, t -> t, t -> true));
    }
  }

  private static Object read(String name) throws IOException {
    return Serialised.read(Files.readAllBytes(STORED.resolve("serial/" + name + ".ser")));
  }

  private static List<String> texts(Iterable<?> values) {
    Stream.Builder<String> texts = Stream.builder();
    values.forEach(value -> texts.add(text(value)));
    return texts.build().toList();
  }

  private static String text(Object value) {
    if (value instanceof LevelSequence || value instanceof Word) {
      return value.toString().replace(" ", "");
    }
    if (value instanceof Folded<?> folded) {
      return text(folded.getTree()) + "=" + text(folded.getValue());
    }
    if (value instanceof Polynomial terms) {
      return text(IntStream.rangeClosed(0, terms.getDegree()).mapToObj(terms::get).toList());
    }
    return value instanceof Iterable<?> parts ? String.join(",", texts(parts)) : value.toString();
  }

  /** The canonical forms of the trees of some sizes that pass, by size and then ascending. */
  private static List<LevelSequence> classes(
      int min, int max, UnaryOperator<Node> canonical, Predicate<Node> test) {
    return IntStream.rangeClosed(min, max)
        .mapToObj(
            n -> BruteForce.sorted(BruteForce.ordered(n).stream().filter(test).map(canonical)))
        .flatMap(List::stream)
        .toList();
  }

  /** Among the free plane trees of one size, these come last. */
  private static boolean hasTwoCentroids(LevelSequence tree) {
    return 2 * BruteForce.weight(Node.of(tree)) == tree.getSize();
  }

  private static long leaves(Node tree) {
    return tree.nodes().filter(node -> node.children().isEmpty()).count();
  }

  private static boolean isReduced(Node tree, int maxChildren) {
    return tree.nodes()
        .map(node -> node.children().size())
        .allMatch(k -> k != 1 && k <= maxChildren);
  }

  /** Each such shape is met with an inner node as its root. */
  private static boolean isFreeShapeOfSixLeaves(Node tree) {
    return tree.children().size() >= 3 && isReduced(tree, 6) && leaves(tree) == 6;
  }
}
