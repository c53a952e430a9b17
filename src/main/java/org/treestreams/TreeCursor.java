package org.treestreams;

import java.io.Serial;
import java.util.NoSuchElementException;
import org.treestreams.internal.description.Identity;
import org.treestreams.internal.description.Token;

/**
 * A {@link Cursor} in a family of trees, which can also be stored as a {@linkplain #toToken token}.
 */
public final class TreeCursor extends Cursor<LevelSequence> {
  @Serial private static final long serialVersionUID = 1L;

  TreeCursor(Cursor<LevelSequence> other) {
    super(other);
  }

  /**
   * The tree at this place, as {@link #getValue} gives it.
   *
   * @throws NoSuchElementException if the cursor is done
   */
  public LevelSequence getTree() {
    return getValue();
  }

  @Override
  public TreeCursor next() {
    return new TreeCursor(super.next());
  }

  @Override
  public TreeFamily remaining() {
    return (TreeFamily) super.remaining();
  }

  /**
   * This place as one line of text, such as {@code treestreams:1:free(26):1000:} and a checksum.
   * {@link Trees#resume} reads it, in this release and in every later one.
   */
  public String toToken() {
    Identity family = ((TreeFamily) family()).identity();
    boolean needsTree = !family.listing().isRanked() && !isDone();
    return new Token(family, getRank(), needsTree ? getTree().toArray() : null).toString();
  }

  @Override
  Object serialForm() {
    return new SerialForms.Position(toToken(), /* family= */ false);
  }
}
