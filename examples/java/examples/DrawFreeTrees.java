package examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.treestreams.LevelSequence;
import org.treestreams.TreeFamily;
import org.treestreams.Trees;
import org.treestreams.draw.Drawings;
import org.treestreams.draw.Layout;

/** Draws every free tree with n nodes on one SVG sheet, each above its level sequence. */
public final class DrawFreeTrees {
  private DrawFreeTrees() {}

  public static void main(String[] args) {
    Usage usage = new Usage("DrawFreeTrees NODES FILE", args, 2);
    TreeFamily trees = Trees.free(usage.number(0, 1, 14));
    String file = usage.text(1);

    int columns = (int) Math.ceil(Math.sqrt(3 * trees.count().doubleValue()));
    String sheet = Drawings.sheet(trees, Layout.RADIAL, columns, LevelSequence::toString);
    try {
      Files.writeString(Path.of(file), sheet);
    } catch (IOException | InvalidPathException e) {
      System.err.println("cannot write " + file + ": " + e);
      System.exit(1);
    }
    System.out.println("Drew " + trees.count() + " trees in " + file);
  }
}
