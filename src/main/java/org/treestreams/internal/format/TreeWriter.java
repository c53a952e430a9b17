package org.treestreams.internal.format;

import java.io.OutputStream;
import java.util.function.Consumer;
import org.treestreams.LevelSequence;

/** Writes one tree after another, each with a line end. */
public final class TreeWriter implements Consumer<LevelSequence> {
  private final Codec codec;
  private final Output out;
  private boolean started;

  public TreeWriter(Codec codec, OutputStream out) {
    this.codec = codec;
    this.out = new Output(out, Output.LARGE);
  }

  @Override
  public void accept(LevelSequence tree) {
    if (started) {
      out.putText(codec.separator());
    }
    started = true;
    codec.writeChecked(tree, out);
    out.put('\n');
  }

  public void flush() {
    out.flush();
  }
}
