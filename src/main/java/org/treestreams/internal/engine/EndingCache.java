package org.treestreams.internal.engine;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The tables of endings of one listing, shared by its walks on all threads. It starts empty, starts
 * afresh when full, and yields its memory to the garbage collector when that is short.
 */
final class EndingCache {
  private static final long MAX_BYTES = 16L << 20;
  private static final int BYTES_PER_ENTRY = 100;

  private volatile SoftReference<Map<Signature, int[]>> tables =
      new SoftReference<>(new ConcurrentHashMap<>());
  private long bytes;

  int @Nullable [] get(Signature signature) {
    Map<Signature, int[]> known = tables.get();
    return known == null ? null : known.get(signature);
  }

  synchronized void put(Signature signature, int[] table) {
    Map<Signature, int[]> known = tables.get();
    if (known == null || bytes > MAX_BYTES) {
      known = new ConcurrentHashMap<>();
      tables = new SoftReference<>(known);
      bytes = 0;
    }
    known.put(signature, table);
    bytes += BYTES_PER_ENTRY + Long.BYTES * signature.size() + Integer.BYTES * table.length;
  }
}
