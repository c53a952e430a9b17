package org.treestreams.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Decodes UTF-16 after its byte-order mark, and otherwise UTF-8. Bytes of a legacy code page become
 * U+FFFD, and the ASCII around them is kept. Nothing is read until it is asked for.
 */
public final class UnicodeReader extends Reader {
  private final PushbackInputStream in;
  private @Nullable Reader decoder;

  public UnicodeReader(InputStream in) {
    this.in = new PushbackInputStream(in, 2);
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (decoder == null) {
      decoder = new InputStreamReader(in, detect());
    }
    return decoder.read(buffer, offset, length);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private Charset detect() throws IOException {
    byte[] head = in.readNBytes(2);
    in.unread(head);
    int mark = head.length < 2 ? 0 : ((head[0] & 0xFF) << 8) | (head[1] & 0xFF);
    return mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
  }
}
