package org.treestreams.internal.support;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.zip.CRC32;

/** The checksum of the stored texts. */
public final class Checksums {
  private Checksums() {}

  /** The CRC-32 of the text in UTF-8, as eight hexadecimal digits. */
  public static String of(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
