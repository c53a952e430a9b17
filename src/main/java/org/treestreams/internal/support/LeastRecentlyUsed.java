package org.treestreams.internal.support;

import java.util.LinkedHashMap;
import java.util.Map;

/** A map of bounded size, which drops the entry that was read or written longest ago. */
@SuppressWarnings("serial") // never serialised
public final class LeastRecentlyUsed<K, V> extends LinkedHashMap<K, V> {
  private final int capacity;

  public LeastRecentlyUsed(int capacity) {
    super(16, 0.75f, /* accessOrder= */ true);
    this.capacity = capacity;
  }

  @Override
  protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
    return size() > capacity;
  }
}
