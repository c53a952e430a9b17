package org.treestreams;

import java.io.InvalidObjectException;
import java.io.Serial;
import java.io.Serializable;
import java.util.function.Supplier;

/**
 * What is written in place of each serialisable type. These forms are a stored format: they say
 * nothing of internals, and reading one goes through the same checks as the public factories.
 */
final class SerialForms {
  private SerialForms() {}

  static final class Tree implements Serializable {
    @Serial private static final long serialVersionUID = 1L;

    private final int[] levels;

    Tree(int[] levels) {
      this.levels = levels;
    }

    @Serial
    private Object readResolve() throws InvalidObjectException {
      return checked(() -> LevelSequence.of(levels));
    }
  }

  /** A cursor, or the family that remains from it. */
  static final class Position implements Serializable {
    @Serial private static final long serialVersionUID = 1L;

    private final String token;
    private final boolean family;

    Position(String token, boolean family) {
      this.token = token;
      this.family = family;
    }

    @Serial
    private Object readResolve() throws InvalidObjectException {
      return checked(() -> family ? Token.parse(token).remaining() : Token.parse(token).cursor());
    }
  }

  static InvalidObjectException bypassed() {
    return new InvalidObjectException("the stream does not hold the serial form of this class");
  }

  private static Object checked(Supplier<Object> factory) throws InvalidObjectException {
    try {
      return factory.get();
    } catch (IllegalArgumentException | NullPointerException e) {
      InvalidObjectException invalid = new InvalidObjectException(e.getMessage());
      invalid.initCause(e);
      throw invalid;
    }
  }
}
