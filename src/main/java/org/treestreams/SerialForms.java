package org.treestreams;

import java.io.InvalidObjectException;
import java.io.Serial;
import java.io.Serializable;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.compose.Composition;
import org.treestreams.internal.fold.Recipe;
import org.treestreams.internal.source.Window;

/**
 * What is written in place of each serialisable type. These forms are a stored format, names and
 * all: they say nothing of internals. {@code SerialReader} reads them.
 */
final class SerialForms {
  private SerialForms() {}

  /** Makes the object that a form stands for. */
  interface Reader {
    Object read(Object form) throws InvalidObjectException;
  }

  /** It is not serialisable, so that a stream does not name it. */
  abstract static sealed class Form {

    /**
     * To make a family may take any class of this package. So the reader is found by its name, and
     * the classes that write forms depend on nothing above them.
     */
    final Object readResolve() throws InvalidObjectException {
      Reader reader;
      try {
        reader =
            Class.forName("org.treestreams.SerialReader")
                .asSubclass(Reader.class)
                .getDeclaredConstructor()
                .newInstance();
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("the reader of serial forms is missing", e);
      }
      return reader.read(this);
    }
  }

  static final class Tree extends Form implements Serializable {
    @Serial private static final long serialVersionUID = 1L;

    final int[] levels;

    Tree(int[] levels) {
      this.levels = levels;
    }
  }

  /** A cursor among trees, or the family that remains from it. */
  static final class Position extends Form implements Serializable {
    @Serial private static final long serialVersionUID = 1L;

    final String token;
    final boolean family;

    Position(String token, boolean family) {
      this.token = token;
      this.family = family;
    }
  }

  /** A whole composed family, as the call that makes it. */
  @SuppressWarnings("serial") // what the user gave decides whether this is serialisable
  static final class Composed extends Form implements Serializable {
    @Serial private static final long serialVersionUID = 1L;

    final String call;
    final Object[] parts;
    final Object argument;

    Composed(Composition composition) {
      this.call = composition.call().name();
      this.parts = composition.parts().toArray();
      this.argument = composition.argument();
    }
  }

  /** Any family but one of trees: a whole one, perhaps reversed, and then sliced. */
  @SuppressWarnings("serial") // the whole is a serial form, and is read as a family
  static final class Part extends Form implements Serializable {
    @Serial private static final long serialVersionUID = 1L;

    final Object whole;
    final boolean reversed;
    final BigInteger from;
    final @Nullable BigInteger to;

    Part(Object whole, Window window) {
      this.whole = whole;
      this.reversed = window.descending();
      this.from = window.from();
      this.to = window.to();
    }
  }

  /** A cursor in any family but one of trees. Without ranks, reading it steps to its place. */
  static final class Rank extends Form implements Serializable {
    @Serial private static final long serialVersionUID = 1L;

    final Family<?> family;
    final BigInteger rank;

    Rank(Family<?> family, BigInteger rank) {
      this.family = family;
      this.rank = rank;
    }
  }

  /** A tree with its value. */
  @SuppressWarnings("serial") // the value decides whether this is serialisable
  static final class Pair extends Form implements Serializable {
    @Serial private static final long serialVersionUID = 1L;

    final LevelSequence tree;
    final Object value;

    Pair(LevelSequence tree, Object value) {
      this.tree = tree;
      this.value = value;
    }
  }

  /** A polynomial, from its constant term on. */
  static final class Terms extends Form implements Serializable {
    @Serial private static final long serialVersionUID = 1L;

    final BigInteger[] coefficients;

    Terms(BigInteger[] coefficients) {
      this.coefficients = coefficients;
    }
  }

  /** An invariant, as the call that makes it. */
  @SuppressWarnings("serial") // what the user gave decides whether this is serialisable
  static final class Question extends Form implements Serializable {
    @Serial private static final long serialVersionUID = 1L;

    final String method;
    final Object[] parts;
    final Object[] arguments;

    Question(Recipe recipe) {
      this.method = recipe.method();
      this.parts = recipe.parts().toArray();
      this.arguments = recipe.arguments().toArray();
    }
  }

  static InvalidObjectException bypassed() {
    return new InvalidObjectException("the stream does not hold the serial form of this class");
  }
}
