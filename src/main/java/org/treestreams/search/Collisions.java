package org.treestreams.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.treestreams.Family;
import org.treestreams.internal.support.Excerpts;
import org.treestreams.internal.support.Tolerance;

/**
 * The groups of members with equal keys. A first pass keeps only a fingerprint of each key. A
 * second makes the keys again for the members whose fingerprints agree, and compares those.
 */
final class Collisions<T> {
  /** Ranks index an array, and so do the characters of a checkpoint, of which each takes 11. */
  private static final int MAX_MEMBERS = 150_000_000;

  /** A fingerprint of 8 bytes has up to four copies at once, and the groups need room too. */
  private static final int BYTES_PER_MEMBER = 48;

  /** The text of a checkpoint has up to seven copies while it is read. */
  private static final int BYTES_PER_SAVED_MEMBER = 128;

  /** The second pass holds about this many keys at a time, however weak their hashes are. */
  private static final int KEYS_PER_ROUND = 50_000;

  private final Fingerprinting<T> question;
  private final long[] fingerprints;
  private final Clusters clusters;
  private final int limit;

  /** For each member of a group, by rank, the least rank in that group. */
  private final NavigableMap<Integer, Integer> leaders = new TreeMap<>();

  private Collisions(
      Fingerprinting<T> question, long[] fingerprints, Tolerance tolerance, int limit) {
    this.question = question;
    this.fingerprints = fingerprints;
    this.clusters = new Clusters(fingerprints, tolerance);
    this.limit = limit;
  }

  /** The groups by their least rank, which may have {@code limit} members in all. */
  static <T> List<List<T>> find(
      Members<T> members, Function<? super T, ?> key, Settings settings, int limit) {
    requireRoom(
        members.family(), settings.saving() == null ? BYTES_PER_MEMBER : BYTES_PER_SAVED_MEMBER);
    Keys.requireEquality(members, key);
    Fingerprinting<T> question = new Fingerprinting<>(members, key);
    long[] fingerprints =
        Fingerprinting.joined(Coordinator.run(new Task<>(members, question), settings));
    return new Collisions<>(question, fingerprints, settings.tolerance(), limit).groups();
  }

  private static void requireRoom(Family<?> family, int bytesPerMember) {
    long room = Math.min(MAX_MEMBERS, Runtime.getRuntime().maxMemory() / bytesPerMember);
    if (family.count().compareTo(BigInteger.valueOf(room)) > 0) {
      throw new IllegalStateException(
          ("collisions has a limit of %d members in this heap (%d bytes each, and %d members at most),"
                  + " but %s has %s; raise the heap with -Xmx, or divide the family by something"
                  + " that the key determines, such as the number of nodes, and search each part")
              .formatted(room, bytesPerMember, MAX_MEMBERS, family, Excerpts.of(family.count())));
    }
  }

  private List<List<T>> groups() {
    int[] clusterOf = Arrays.stream(fingerprints).mapToInt(clusters::of).toArray();
    int rounds = clusters.members() / KEYS_PER_ROUND + 1;
    for (int round = 0; round < rounds; round++) {
      Seeker<T> seeker = new Seeker<>(question.members());
      Map<Object, Integer> firstRanks = new HashMap<>();
      for (int rank = 0; rank < clusterOf.length; rank++) {
        if (clusterOf[rank] != Clusters.NONE && clusterOf[rank] % rounds == round) {
          Integer first = firstRanks.putIfAbsent(identity(seeker, rank, clusterOf[rank]), rank);
          if (first != null) {
            join(first, rank);
          }
        }
      }
    }
    return lookUp();
  }

  /**
   * What members must share to collide. Reals are their own fingerprints, so their cluster does.
   */
  private Object identity(Seeker<T> seeker, int rank, int cluster) {
    if (Fingerprints.isReal(fingerprints[rank])) {
      return new Chain(cluster);
    }
    Object key = question.keyAt(seeker, rank);
    if (Fingerprints.of(key) != fingerprints[rank]) {
      throw new IllegalStateException(
          "the key at rank "
              + rank
              + " has changed its hashCode; use a key that hashes by value,"
              + " and delete the checkpoint if there is one");
    }
    return key;
  }

  private void join(Integer first, int rank) {
    leaders.put(first, first);
    leaders.put(rank, first);
    if (leaders.size() > limit) {
      throw new IllegalStateException(
          "more than " + limit + " members collide; raise the limit with withMatchLimit");
    }
  }

  private List<List<T>> lookUp() {
    Seeker<T> seeker = new Seeker<>(question.members());
    Map<Integer, List<T>> groups = new LinkedHashMap<>();
    while (!leaders.isEmpty()) { // each entry makes room for its member
      Map.Entry<Integer, Integer> next = leaders.pollFirstEntry();
      T member = seeker.memberAt(BigInteger.valueOf(next.getKey()));
      groups.computeIfAbsent(next.getValue(), leader -> new ArrayList<>(2)).add(member);
    }
    return groups.values().stream().map(List::copyOf).toList();
  }

  /** A cluster of reals, in a type that no key of a user's can have. */
  private record Chain(int cluster) {}
}
