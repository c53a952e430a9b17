package org.treestreams.internal.draw;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.treestreams.internal.file.WholeFile;

/** Where the text of a drawing goes, piece by piece. */
public interface Document {
  Document append(String text);

  /** A drawing as one string, within the {@link HeapLimits}. */
  static String toText(Consumer<Document> drawing) {
    List<String> pieces = new ArrayList<>();
    long[] length = {0};
    inPieces(
        drawing,
        piece -> {
          length[0] += piece.length();
          HeapLimits.checkCharacters(length[0]);
          pieces.add(piece);
        });
    return String.join("", pieces); // which, unlike a growing buffer, makes just one more copy
  }

  static void toFile(Consumer<Document> drawing, Path file) {
    WholeFile.write(
        file,
        out ->
            inPieces(
                drawing,
                piece -> {
                  try {
                    out.write(piece.getBytes(UTF_8));
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                }));
  }

  private static void inPieces(Consumer<Document> drawing, Consumer<String> pieces) {
    int pieceLength = 1 << 15;
    StringBuilder piece = new StringBuilder();
    drawing.accept(
        new Document() {
          @Override
          public Document append(String text) {
            if (piece.append(text).length() >= pieceLength) {
              pieces.accept(piece.toString());
              piece.setLength(0);
            }
            return this;
          }
        });
    pieces.accept(piece.toString());
  }
}
