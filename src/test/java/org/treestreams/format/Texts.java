package org.treestreams.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import org.treestreams.testing.Samples;

/** Reads texts in which a bar stands for a line end. Trees are words of digits. */
final class Texts {
  private Texts() {}

  static void assertReads(TreeFormat format, String text, String trees) {
    assertReads(format.reader(), text, trees);
  }

  static void assertReads(TreeReader reader, String text, String trees) {
    assertThat(reader.read(input(text)).toList())
        .as(text)
        .isEqualTo(trees.isEmpty() ? List.of() : Samples.trees(trees));
  }

  static void assertRefuses(TreeFormat format, String text, String... parts) {
    assertRefuses(format.reader(), text, parts);
  }

  static void assertRefuses(TreeReader reader, String text, String... parts) {
    assertThatIllegalArgumentException()
        .as(text)
        .isThrownBy(() -> reader.read(input(text)).toList())
        .withMessageContainingAll(parts);
  }

  static InputStream input(String text) {
    return new ByteArrayInputStream(text.replace('|', '\n').getBytes(UTF_8));
  }
}
