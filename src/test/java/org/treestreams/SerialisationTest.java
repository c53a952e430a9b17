package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.vavr.Function1;
import io.vavr.Function2;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.treestreams.draw.Layout;
import org.treestreams.format.TreeFormat;
import org.treestreams.necklace.Necklaces;
import org.treestreams.necklace.Word;
import org.treestreams.necklace.WordFamily;
import org.treestreams.search.Search;
import org.treestreams.search.SearchException;
import org.treestreams.testing.Jvm;
import org.treestreams.testing.Route;
import org.treestreams.testing.Samples;

/** Every serialisable public type through every {@link Route}. */
class SerialisationTest {
  private static final Invariant<Polynomial> INDEPENDENCE = Invariants.independencePolynomial();
  private static final Function1<LevelSequence, Integer> HEIGHT = LevelSequence::getHeight;
  private static final Function2<Object, Object, String> JOIN = (a, b) -> a + "/" + b;

  private static final List<Object> VALUES =
      List.of(
          Samples.tree("01221"),
          Samples.path(100),
          Polynomial.of(1, Long.MAX_VALUE).times(Polynomial.of(3, 4)),
          Polynomial.of(),
          Trees.free(9).evaluate(Invariants.wienerIndex()).get(5),
          new Folded<>(Samples.path(3), "text"),
          Word.of(0, 1, 1),
          Equivalence.FREE,
          TreeMatrix.LAPLACIAN,
          Invariants.inertia(TreeMatrix.ADJACENCY, 1, 1).apply(Samples.path(5)),
          TreeFormat.NEWICK,
          Layout.RADIAL);

  private static final List<Invariant<?>> INVARIANTS =
      List.of(
          Invariants.wienerIndex(),
          Invariants.inertia(TreeMatrix.NORMALISED_LAPLACIAN, 2, 3),
          INDEPENDENCE,
          Invariants.height().with(Invariants.diameter(), JOIN),
          Invariant.of(
              1, (BinaryOperator<Integer> & Serializable) Integer::sum, Function1.identity()));

  /** A member in bulk has yet to make its tree, and may have yet to compute its coefficients. */
  private static final List<Family<?>> FAMILIES =
      List.of(
          Trees.free(6),
          Trees.rooted(4),
          Trees.ordered(4),
          Trees.freePlane(6),
          Trees.free(10).withMaxDegree(3).split(3).get(1),
          Trees.rooted(6).evaluate(Invariants.height()).reversed(),
          Necklaces.necklaces(5, 2),
          Necklaces.lyndonWords(7, 2).slice(2, 9),
          Families.concat(List.of(Families.of(List.of(7, 8)), Trees.free(6).transform(HEIGHT))),
          Families.product(Trees.free(4), Trees.free(5), JOIN),
          Colourings.ofNodes(Samples.tree("0121"), Equivalence.FREE, 2),
          Colourings.ofEdges(Samples.tree("0111"), Equivalence.ROOTED, 1000).slice(200, 210),
          Colourings.orientations(Samples.tree("0123"), Equivalence.FREE).reversed(),
          Families.subsets(Trees.free(6), 2)
              .transform((Function1<List<?>, String>) String::valueOf),
          Trees.free(34).evaluateInBulk(INDEPENDENCE).split(3).get(1).slice(0, 12),
          Trees.ordered(5).evaluateInBulk(Invariants.wienerIndex()).reversed(),
          Census.of(Trees.free(10), Invariants.independenceNumber())
              .evaluateMembers((Predicate<Integer> & Serializable) a -> a == 5, INDEPENDENCE));

  @Test
  void everySerialisablePublicTypeIsTriedHere() {
    List<Object> tried = new ArrayList<>(VALUES);
    tried.addAll(INVARIANTS);
    tried.addAll(FAMILIES);
    FAMILIES.forEach(family -> tried.add(family.cursor()));
    tried.add(Exceptions.failure());
    List<Class<?>> triedTypes =
        tried.stream()
            .<Class<?>>map(x -> x instanceof Enum<?> e ? e.getDeclaringClass() : x.getClass())
            .toList();
    Stream<Class<?>> serialisable =
        new ClassFileImporter()
            .importUrl(Family.class.getProtectionDomain().getCodeSource().getLocation()).stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(type -> !type.getPackageName().contains(".internal."))
                .<Class<?>>map(JavaClass::reflect)
                .filter(Serializable.class::isAssignableFrom);

    assertThat(serialisable).contains(Family.class).isSubsetOf(triedTypes);
  }

  @ParameterizedTest
  @EnumSource
  void valuesArriveWhole(Route route) {
    for (Object value : VALUES) {
      assertThat(route.carry(value))
          .isEqualTo(value)
          .hasSameHashCodeAs(value)
          .hasToString(value.toString());
    }
  }

  @ParameterizedTest
  @EnumSource
  void invariantsGiveTheSameValues(Route route) {
    TreeFamily trees = Trees.rooted(5);
    for (Invariant<?> invariant : INVARIANTS) {
      Invariant<?> copy = route.carry(route.carry(invariant));

      assertThat(copy.toString()).isEqualTo(invariant.toString());
      assertThat(listed(trees.transform(copy))).isEqualTo(listed(trees.transform(invariant)));
      assertThat(listed(trees.evaluate(copy))).isEqualTo(listed(trees.evaluate(invariant)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void familiesAndTheirMembersArriveWhole(Route route) {
    for (Family<?> family : FAMILIES) {
      Family<?> copy = route.carry(route.carry(family));

      assertThat(copy.getClass()).isEqualTo(family.getClass());
      assertThat(listed(copy)).isEqualTo(listed(family));
      assertThat(family.stream().map(route::carry).toList()).isEqualTo(listed(family));
    }
    WordFamily words = route.carry(Necklaces.necklaces(3, 2));
    assertThat(words.rankOf(Word.of(0, 0, 1))).isEqualTo(1);
    assertThat(route.carry(Trees.free(8)).withLeaves(2).count()).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource
  void theListOfShardsArrivesWholeAndCanTravelOn(Route route) {
    for (Family<?> family : FAMILIES) {
      List<? extends Family<?>> shards = route.carry(family.split(3));

      assertThat(shards).hasSize(3);
      assertThat(shards.stream().flatMap(Family::stream).toList()).isEqualTo(listed(family));
    }
    List<TreeFamily> shards = Trees.free(30).split(5);
    for (Route next : Route.values()) {
      assertThat(next.carry(route.carry(shards))).isEqualTo(shards);
    }
  }

  @ParameterizedTest
  @EnumSource
  void cursorsGoOnWhereTheyStood(Route route) {
    for (Family<?> family : FAMILIES) {
      List<?> members = listed(family);
      Cursor<?> second = route.carry(route.carry(family.cursor().next()));

      assertThat(second).hasSameClassAs(family.cursor());
      assertThat(second.getValue()).isEqualTo(members.get(1));
      assertThat(second.next().getValue()).isEqualTo(members.get(2));
      assertThat(listed(second.remaining())).isEqualTo(members.subList(1, members.size()));
    }
    TreeCursor unranked = Trees.rooted(500).cursor().next().next();
    assertThat(route.carry(unranked).next().toToken()).isEqualTo(unranked.next().toToken());
    assertThat(route.carry(Trees.free(1).cursor().next()).isDone()).isTrue();
  }

  /** Kryo reads the private fields of any exception, so the JVM must open them, as Spark's does. */
  @Test
  void anExceptionKeepsItsTreeAndRank() {
    ProcessBuilder command =
        Jvm.withOption(
            "--add-opens=java.base/java.lang=ALL-UNNAMED", Jvm.command(Exceptions.class.getName()));

    assertThat(Jvm.assertSucceeds(command).lines().filter("0 1 1 1 at 0: planned"::equals))
        .hasSameSizeAs(Route.values());
  }

  private static List<?> listed(Family<?> family) {
    return family.stream().toList();
  }

  static final class Exceptions {
    private Exceptions() {}

    public static void main(String[] args) {
      for (Route route : Route.values()) {
        SearchException copy = route.carry(failure());
        System.out.println(
            copy.getTree() + " at " + copy.getRank() + ": " + copy.getCause().getMessage());
      }
    }

    static SearchException failure() {
      Predicate<LevelSequence> failing =
          tree -> {
            throw new IllegalStateException("planned");
          };
      return catchThrowableOfType(
          SearchException.class, () -> Search.over(Trees.free(4)).withThreads(1).count(failing));
    }
  }
}
