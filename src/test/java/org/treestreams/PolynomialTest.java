package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.treestreams.testing.Serialised;

class PolynomialTest {
  private static List<BigInteger> terms(Random random) {
    int bits = 1 + random.nextInt(70);
    return Stream.generate(
            () ->
                new BigInteger(bits, random).subtract(new BigInteger(random.nextInt(bits), random)))
        .limit(random.nextInt(11))
        .toList();
  }

  private static BigInteger term(List<BigInteger> terms, int k) {
    return k < terms.size() ? terms.get(k) : BigInteger.ZERO;
  }

  /** The coefficients have 1 to 70 bits, so results lie on both sides of a long. */
  @Property(seed = "31", tries = 3000)
  void arithmeticIsExact(@ForAll long seed) {
    Random random = new Random(seed);
    List<BigInteger> a = terms(random);
    List<BigInteger> b = terms(random);
    List<BigInteger> sum = new ArrayList<>();
    List<BigInteger> product = new ArrayList<>();
    for (int k = 0; k < 20; k++) {
      int power = k;
      sum.add(term(a, k).add(term(b, k)));
      product.add(
          IntStream.rangeClosed(0, k)
              .mapToObj(i -> term(a, i).multiply(term(b, power - i)))
              .reduce(BigInteger.ZERO, BigInteger::add));
    }
    Polynomial times = Polynomial.of(a).times(Polynomial.of(b));

    assertThat(IntStream.range(0, 20).mapToObj(times::get).toList()).isEqualTo(product);
    assertThat(times).isEqualTo(Polynomial.of(product)).hasSameHashCodeAs(Polynomial.of(product));
    assertThat(Polynomial.of(a).plus(Polynomial.of(b))).isEqualTo(Polynomial.of(sum));
    assertThat(Polynomial.of(sum).minus(Polynomial.of(b))).isEqualTo(Polynomial.of(a));
    assertThat(Serialised.copy(times)).isEqualTo(times);
  }

  @Test
  void theEndsOfALongAreExact() {
    Polynomial least = Polynomial.of(Long.MIN_VALUE);
    Polynomial square = Polynomial.of(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);

    assertThat(least.plus(least).get(0)).isEqualTo(BigInteger.TWO.pow(64).negate());
    assertThat(square.times(square).get(2))
        .isEqualTo(BigInteger.valueOf(Integer.MAX_VALUE).pow(2).multiply(BigInteger.valueOf(3)));
  }

  @Test
  void getLongGivesEveryCoefficientThatFits() {
    Polynomial ends = Polynomial.of(Long.MIN_VALUE, Long.MAX_VALUE, -7);
    Polynomial past = ends.plus(Polynomial.of(-1, 1));

    assertThat(IntStream.range(0, 4).mapToLong(ends::getLong).toArray())
        .containsExactly(Long.MIN_VALUE, Long.MAX_VALUE, -7, 0);
    assertThat(Polynomial.of(3, -4).getLong(1)).isEqualTo(-4);
    assertThat(Polynomial.of(3, -4).getLong(2)).isZero();
    assertThat(past.getLong(2)).isEqualTo(-7);
    assertThatThrownBy(() -> past.getLong(0)).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> past.getLong(1)).isInstanceOf(ArithmeticException.class);
    assertThatIllegalArgumentException().isThrownBy(() -> ends.getLong(-1));
  }

  @ParameterizedTest
  @CsvSource({
    "0,           0,              true,  true",
    "1 2 1 0,     1 + 2x + x^2,   true,  true",
    "1 0 1,       1 + x^2,        false, false",
    "1 0 0 1,     1 + x^3,        true,  false",
    "0 0 1,       x^2,            true,  true",
    "1 2 5,       1 + 2x + 5x^2,  false, true",
    "-1 -3 1,     -1 - 3x + x^2,  true,  false",
    "4294967295 4294967296 4294967297, 4294967295 + 4294967296x + 4294967297x^2, true, true",
    "4294967296 4294967296 4294967297, 4294967296 + 4294967296x + 4294967297x^2, false, true"
  })
  void shapesAndText(String terms, String text, boolean isLogConcave, boolean isUnimodal) {
    Polynomial polynomial =
        Polynomial.of(Stream.of(terms.split(" ")).mapToLong(Long::parseLong).toArray());

    assertThat(polynomial).hasToString(text);
    assertThat(polynomial.isLogConcave()).isEqualTo(isLogConcave);
    assertThat(polynomial.isUnimodal()).isEqualTo(isUnimodal);
  }
}
