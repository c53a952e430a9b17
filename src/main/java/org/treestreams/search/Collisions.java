package org.treestreams.search;

import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

  /**
   * A later pass takes on one member for so many bytes of the heap, as it may have to hold the key.
   * With the 48 bytes above, that bounds the later passes by 22, so the time is linear.
   */
  private static final int BYTES_PER_KEY = 1024;

  /** Reals are their own fingerprints, so those of one cluster share this as their key. */
  private static final Object CHAIN = new Object();

  private final Fingerprinting<T> question;
  private final long[] fingerprints;
  private final Clusters clusters;
  private final int limit;

  /** The groups of two or more, each at the rank of its first member. */
  private final List<@Nullable List<T>> groups;

  /** How many members the groups of the finished passes have. */
  private long collided;

  private Collisions(
      Fingerprinting<T> question, long[] fingerprints, Tolerance tolerance, int limit) {
    this.question = question;
    this.fingerprints = fingerprints;
    this.clusters = new Clusters(fingerprints, tolerance);
    this.limit = limit;
    this.groups = new ArrayList<>(Collections.nCopies(fingerprints.length, null));
  }

  /** The groups by their least rank, which may have {@code limit} members in all. */
  static <T> List<List<T>> find(
      Members<T> members, Function<? super T, ?> key, Settings settings, int limit) {
    requireRoom(
        members.family(), settings.saving() == null ? BYTES_PER_MEMBER : BYTES_PER_SAVED_MEMBER);
    Keys.requireEquality(members, key);
    Fingerprinting<T> question = new Fingerprinting<>(members, key);
    Reports reports = new Reports(settings.listener());
    Settings reporting = settings.withListener(reports);
    try {
      long[] fingerprints = Fingerprinting.joined(Coordinator.run(members, question, reporting));
      return new Collisions<>(question, fingerprints, settings.tolerance(), limit)
          .groups(reporting);
    } finally {
      reports.end();
    }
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

  private List<List<T>> groups(Settings settings) {
    long perPass = Runtime.getRuntime().maxMemory() / BYTES_PER_KEY;
    int passes = (int) Math.min(clusters.count(), clusters.members() / perPass + 1);
    for (int pass = 0; pass < passes; pass++) {
      Grouping grouping = new Grouping(pass, passes);
      collided += Coordinator.runUnsaved(question.members(), grouping, settings);
      grouping.finish();
    }
    return groups.stream().filter(Objects::nonNull).toList();
  }

  /**
   * A later pass, for every so many of the clusters. Its threads share the groups. Its result is
   * only the number of members that collide.
   */
  private final class Grouping implements Question<T, Long> {
    private final int pass;
    private final int passes;

    /** The group of the first key that came in each cluster. Most clusters have no other. */
    private final AtomicReferenceArray<@Nullable Group<T>> firsts;

    private final Map<Object, Group<T>> others = new ConcurrentHashMap<>();

    /** Why the fingerprints are of no use, or null. */
    private volatile @Nullable String mismatch;

    Grouping(int pass, int passes) {
      this.pass = pass;
      this.passes = passes;
      this.firsts = new AtomicReferenceArray<>(clusters.count() / passes + 1);
    }

    @Override
    public Gatherer<T, Long> gatherer(BigInteger from, long length) {
      int start = from.intValueExact();
      return new Gatherer<>() {
        private long added;

        @Override
        public boolean add(T member, long offset) {
          int cluster = clusters.of(start + (int) offset);
          return cluster != Clusters.NONE && cluster % passes == pass;
        }

        @Override
        public void keep(T member, long offset) {
          int rank = start + (int) offset;
          added += groupOf(member, rank).add(rank, member);
        }

        @Override
        public boolean isFull() {
          return added > limit;
        }

        @Override
        public Long result() {
          return added;
        }
      };
    }

    @Override
    public Long merge(Long earlier, Long later) {
      return earlier + later;
    }

    @Override
    public long matches(Long result) {
      return result;
    }

    @Override
    public long matchesInAll(List<Long> ranges) {
      return collided + Question.super.matchesInAll(ranges);
    }

    @Override
    public @Nullable String excess(long matches) {
      return matches > limit
          ? "more than " + limit + " members collide; raise the limit with withMatchLimit"
          : mismatch;
    }

    private Group<T> groupOf(T member, int rank) {
      Object key = Fingerprints.isReal(fingerprints[rank]) ? CHAIN : checkedKey(member, rank);
      Group<T> fresh = new Group<>(key);
      Group<T> first = firsts.compareAndExchange(clusters.of(rank) / passes, null, fresh);
      if (first == null) {
        return fresh;
      }
      return first.key.equals(key) ? first : others.computeIfAbsent(key, absent -> fresh);
    }

    private Object checkedKey(T member, int rank) {
      Object key = question.answer(member);
      if (Fingerprints.of(key) != fingerprints[rank]) {
        mismatch =
            "the key at rank "
                + rank
                + " has changed its hashCode; use a key that hashes by value,"
                + " and delete the checkpoint if there is one";
      }
      return key;
    }

    /** Keeps the groups of two or more, without their keys. */
    void finish() {
      Stream.concat(
              IntStream.range(0, firsts.length()).mapToObj(firsts::get), others.values().stream())
          .filter(group -> group != null && group.members.size() > 1)
          .forEach(group -> group.storeIn(groups));
    }
  }

  /** The members with one key, as they come from the threads. */
  private static final class Group<T> {
    private record Ranked<T>(int rank, T member) {}

    final Object key;
    final List<Ranked<T>> members = new ArrayList<>(2);

    Group(Object key) {
      this.key = key;
    }

    /** Tells how many more members now collide. */
    synchronized int add(int rank, T member) {
      members.add(new Ranked<>(rank, member));
      return members.size() == 1 ? 0 : members.size() == 2 ? 2 : 1;
    }

    void storeIn(List<@Nullable List<T>> byFirstRank) {
      members.sort(Comparator.comparingInt(Ranked::rank));
      byFirstRank.set(members.get(0).rank(), members.stream().map(Ranked::member).toList());
    }
  }

  /** Numbers the passes, and holds back the last report of each, as a run has only one. */
  private static final class Reports implements ProgressListener {
    private final ProgressListener listener;
    private int pass = 1;
    private @Nullable UncheckedIOException saveFailure;
    private @Nullable Progress last;

    Reports(ProgressListener listener) {
      this.listener = listener;
    }

    @Override
    public void onProgress(Progress progress) {
      saveFailure = pass == 1 ? progress.getSaveFailure() : saveFailure;
      Progress numbered = progress.inPass(pass, saveFailure);
      last = progress.isLast() ? numbered : null;
      if (progress.isLast()) {
        pass++;
      } else {
        listener.onProgress(numbered);
      }
    }

    void end() {
      if (last != null) {
        listener.onProgress(last);
      }
    }
  }
}
