package org.treestreams.internal.draw;

/** Mid-tones, which have a contrast of at least 4 to 1 with both white and black. */
final class Palette {
  /** The colour of edges and captions. */
  static final String INK = "#727b86";

  static final String NODE = "#2b7cd3";

  private Palette() {}
}
