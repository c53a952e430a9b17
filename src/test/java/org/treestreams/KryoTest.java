package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.util.DefaultInstantiatorStrategy;
import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.objenesis.strategy.StdInstantiatorStrategy;
import org.treestreams.necklace.Necklaces;
import org.treestreams.necklace.Word;
import org.treestreams.testing.Samples;
import org.treestreams.testing.Serialised;

/** Kryo, set up as Spark sets it up, copies fields and knows nothing of serial forms. */
class KryoTest {
  @Test
  void valuesArriveWhole() {
    for (Object value :
        List.of(
            Samples.tree("01221"),
            Samples.path(100),
            Polynomial.of(1, Long.MAX_VALUE).times(Polynomial.of(3, 4)),
            Trees.free(9).evaluate(Invariants.wienerIndex()).get(5),
            Word.of(0, 1, 1))) {
      assertThat(copy(value)).isEqualTo(value).hasToString(value.toString());
    }
    assertThat(copy(Invariants.wienerIndex()).apply(Samples.path(4))).isEqualTo(10);
  }

  @Test
  void familiesListTheSameMembers() {
    for (Family<?> family :
        List.of(
            Trees.free(10).withMaxDegree(3).split(3).get(1),
            Trees.rooted(6).evaluate(Invariants.height()).reversed(),
            Families.subsets(Trees.free(6), 2),
            Necklaces.necklaces(5, 2))) {
      assertThat(copy(copy(family)).stream().toList()).isEqualTo(family.stream().toList());
    }
    assertThat(copy(Trees.free(8)).withLeaves(2).count()).isEqualTo(1);
    assertThat(copy(Necklaces.necklaces(3, 2)).contains(Word.of(0, 0, 1))).isTrue();
  }

  @Test
  void cursorsGoOnWhereTheyStood() {
    for (TreeFamily family : List.of(Trees.free(12), Trees.rooted(500))) {
      TreeCursor cursor = family.cursor().next().next();

      assertThat(copy(cursor).toToken()).isEqualTo(cursor.toToken());
      assertThat(copy(cursor).next().getTree()).isEqualTo(cursor.next().getTree());
      assertThat(copy(cursor).remaining().iterator().next()).isEqualTo(cursor.getTree());
    }
  }

  /** A member in bulk has yet to make its tree, and may have yet to compute its coefficients. */
  @Test
  void whatIsInBulkArrivesAsByJavaSerialisation() {
    Invariant<Polynomial> independence = Invariants.independencePolynomial();
    List<Family<?>> families =
        List.of(
            Trees.free(34).evaluateInBulk(independence).split(3).get(1).slice(0, 40),
            Trees.ordered(6).evaluateInBulk(Invariants.wienerIndex()).reversed(),
            Census.of(Trees.free(14), Invariants.independenceNumber())
                .evaluateMembers((Predicate<Integer> & Serializable) a -> a == 7, independence));
    for (UnaryOperator<Object> copy :
        List.<UnaryOperator<Object>>of(KryoTest::copy, Serialised::copy)) {
      for (Family<?> family : families) {
        List<?> members = family.stream().toList();
        Cursor<?> second = (Cursor<?>) copy.apply(family.cursor().next());

        assertThat(family.stream().map(copy).toList()).isEqualTo(members);
        assertThat(((Family<?>) copy.apply(family)).stream().toList()).isEqualTo(members);
        assertThat(second.next().getValue()).isEqualTo(members.get(2));
        assertThat(second.remaining().stream().toList())
            .isEqualTo(members.subList(1, members.size()));
      }
    }
  }

  @SuppressWarnings("unchecked")
  private static <T> T copy(T value) {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    kryo.setInstantiatorStrategy(new DefaultInstantiatorStrategy(new StdInstantiatorStrategy()));
    Output out = new Output(256, -1);
    kryo.writeClassAndObject(out, value);
    return (T) kryo.readClassAndObject(new Input(out.toBytes()));
  }
}
