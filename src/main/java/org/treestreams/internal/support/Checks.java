package org.treestreams.internal.support;

/** Argument checks whose messages name the argument, its value and what is allowed. */
public final class Checks {
  private Checks() {}

  /** Returns {@code value} if it lies in {@code min..max}. */
  public static int within(String name, int value, int min, int max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          name + " must be between " + min + " and " + max + ", but is " + value);
    }
    return value;
  }

  /** Returns {@code value} if it is at least {@code min}. */
  public static int atLeast(String name, int value, int min) {
    if (value < min) {
      throw new IllegalArgumentException(name + " must be at least " + min + ", but is " + value);
    }
    return value;
  }
}
