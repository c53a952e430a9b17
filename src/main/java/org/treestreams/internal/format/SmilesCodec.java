package org.treestreams.internal.format;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.treestreams.internal.shape.Levels;
import org.treestreams.internal.table.ReadOptions;
import org.treestreams.internal.table.Rows;
import org.treestreams.internal.text.Line;
import org.treestreams.internal.text.Lines;

/** The carbon skeletons of alkanes in SMILES (Weininger, 1988). The first atom is the root. */
public final class SmilesCodec implements Codec {
  private static final int VALENCE = 4;

  /** A carbon in brackets may have a mass, a chirality, its hydrogens and a class. */
  private static final Pattern CARBON = Pattern.compile("C(?!l)|\\[\\d*+C@{0,2}(H\\d?)?(:\\d++)?]");

  private static final Pattern ATOM = Pattern.compile("\\[[^]]{1,20}]|Cl|Br|[A-Z]|\\*");

  private final ReadOptions options;

  public SmilesCodec(ReadOptions options) {
    this.options = options;
  }

  /** All but the last child of a node are branches. */
  @Override
  public void write(int[] levels, Output out) {
    int degree = Levels.max(Levels.degrees(levels));
    if (degree > VALENCE) {
      throw new IllegalArgumentException(
          "a carbon has at most 4 neighbours, but the tree has a node of degree " + degree);
    }
    int[] parents = Levels.parents(levels);
    int[] sizes = Levels.subtreeSizes(levels);
    out.put('C');
    for (int node = 1; node < levels.length; node++) {
      int parent = parents[node];
      if (node > parent + 1) {
        out.put(')');
      }
      if (node + sizes[node] < parent + sizes[parent]) {
        out.put('(');
      }
      out.put('C');
    }
  }

  @Override
  public RecordReader reader(Lines lines) {
    SmilesColumn column =
        new SmilesColumn(new Rows(lines, Rows.Content.MOLECULES, options), options);
    return () -> {
      Line smiles = column.next();
      return smiles == null ? null : new RecordReader.Found(smiles, new Molecule(smiles).levels());
    };
  }

  private static final class Molecule {
    private final Line text;
    private final Matcher carbon;
    private final int[] levels;

    /** By level, the bonds so far of the last atom on it. */
    private final int[] bonds;

    /** For each open branch, the level of the atom that it leaves. */
    private final int[] branchLevels;

    private int atoms;
    private int branches;
    private int level = -1;
    private int index;

    Molecule(Line text) {
      this.text = text;
      this.carbon = text.matcher(CARBON);
      this.index = text.start();
      int capacity = Math.min(text.end() - text.start(), MAX_NODES) + 1;
      this.levels = new int[capacity];
      this.bonds = new int[capacity];
      this.branchLevels = new int[capacity];
    }

    int[] levels() {
      takeCarbon();
      while (index < text.end()) {
        if (branches > 0 && accept(')')) {
          level = branchLevels[--branches];
          continue;
        }
        if (accept('(')) {
          branchLevels[branches++] = level;
        }
        accept('-');
        takeCarbon();
      }
      if (branches > 0) {
        throw text.unexpected(index, "')'");
      }
      return Arrays.copyOf(levels, atoms);
    }

    private boolean accept(char symbol) {
      boolean isFound = text.charAt(index) == symbol;
      index += isFound ? 1 : 0;
      return isFound;
    }

    private void takeCarbon() {
      if (!carbon.region(index, text.end()).lookingAt()) {
        throw whyNoCarbon();
      }
      if (atoms == MAX_NODES) {
        throw text.fault(index, Codec.tooLarge(MAX_NODES));
      }
      if (level >= 0 && ++bonds[level] > VALENCE) {
        throw text.fault(index, "this is the fifth neighbour of a carbon");
      }
      levels[atoms++] = ++level;
      bonds[level] = level == 0 ? 0 : 1;
      index = carbon.end();
    }

    private IllegalArgumentException whyNoCarbon() {
      char c = text.charAt(index);
      if (Line.isDigit(c) || c == '%') {
        return text.fault(index, "'" + c + "' marks a ring, which no tree has");
      }
      if ("bcnops:".indexOf(c) >= 0) {
        return text.fault(index, "an aromatic atom lies in a ring, which no tree has");
      }
      Matcher atom = text.from(index).matcher(ATOM);
      if (atom.lookingAt()) {
        return text.fault(
            index,
            "the atom " + atom.group() + " is no plain carbon; only carbon skeletons are read");
      }
      return switch (c) {
        case '=', '/', '\\' ->
            text.fault(index, "'" + c + "' marks a double bond; only single bonds are read");
        case '#' -> text.fault(index, "'#' marks a triple bond; only single bonds are read");
        case '.' ->
            text.fault(index, "'.' begins a second molecule; put each on a line of its own");
        default -> text.unexpected(index, "a carbon");
      };
    }
  }
}
