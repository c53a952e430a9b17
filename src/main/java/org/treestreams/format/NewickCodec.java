package org.treestreams.format;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.treestreams.LevelSequence;

/** Newick trees. They are written without names. */
final class NewickCodec implements Codec {
  /** What opens a subtree or a comment, or ends a tree. No title holds it. */
  private static final Pattern SYNTAX = Pattern.compile("[(;\\[]");

  @Override
  public void write(int[] levels, Output out) {
    for (int node = 1; node < levels.length; node++) {
      close(levels[node - 1] - levels[node], out);
      out.put(levels[node] > levels[node - 1] ? '(' : ',');
    }
    close(levels[levels.length - 1], out);
    out.put(';');
  }

  @Override
  public @Nullable LevelSequence read(Lines lines) {
    Line line = lines.nextAfterTitle(NewickCodec::isTitle);
    return line == null ? null : new NewickParser(lines, line).parse();
  }

  private static boolean isTitle(Line line) {
    return line.isProse() && !SYNTAX.matcher(line.content()).find();
  }

  private static void close(int count, Output out) {
    for (int i = 0; i < count; i++) {
      out.put(')');
    }
  }
}
