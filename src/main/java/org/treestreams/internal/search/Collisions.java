package org.treestreams.internal.search;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.treestreams.Family;
import org.treestreams.internal.jit.Consumers;
import org.treestreams.internal.support.Excerpts;
import org.treestreams.internal.support.Tolerance;

/**
 * The groups of members with equal keys. A first pass keeps only a fingerprint of each key. A
 * second makes the keys again for the members whose fingerprints agree, and compares those.
 */
public final class Collisions<T> {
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

  /** The member of each candidate that may yet collide, by its index in the clusters. */
  private final List<@Nullable T> members;

  /**
   * The group of each candidate. That of the first key to come in a cluster has the cluster's
   * number. Each further one has a number past those, from the candidate that brought its key.
   */
  private final int[] groupOf;

  private final AtomicIntegerArray groupSizes;

  /** How many members the groups of the finished passes have. */
  private long collided;

  private Collisions(
      Fingerprinting<T> question, long[] fingerprints, Tolerance tolerance, int limit) {
    this.question = question;
    this.fingerprints = fingerprints;
    this.clusters = new Clusters(fingerprints, tolerance);
    this.limit = limit;
    this.members = new ArrayList<>(Collections.nCopies(clusters.candidates(), null));
    this.groupOf = new int[clusters.candidates()];
    this.groupSizes = new AtomicIntegerArray(2 * clusters.candidates());
  }

  /** The groups by their least rank, which may have {@code limit} members in all. */
  public static <T> List<List<T>> find(
      Members<T> members, Function<? super T, ?> key, Settings settings, int limit) {
    requireRoom(
        members.family(), settings.saving() == null ? BYTES_PER_MEMBER : BYTES_PER_SAVED_MEMBER);
    Keys.requireEquality(members, key);
    Fingerprinting<T> question = new Fingerprinting<>(members, key);
    PassNumbers reports = new PassNumbers(settings.listener());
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
    int passes = (int) ((clusters.candidates() + perPass - 1) / perPass);
    for (int pass = 0; pass < passes; pass++) {
      collided += Coordinator.runUnsaved(question.members(), new Grouping(pass, passes), settings);
      for (int index = 0; index < groupOf.length; index++) {
        if (groupSizes.get(groupOf[index]) == 1) {
          members.set(index, null);
        }
      }
    }
    return inOrder();
  }

  private List<List<T>> inOrder() {
    // Each group becomes a linked list of indices. No member follows the index 0, so that ends one.
    int[] heads = new int[groupSizes.length()];
    int[] next = new int[groupOf.length];
    for (int index = groupOf.length - 1; index >= 0; index--) {
      next[index] = heads[groupOf[index]];
      heads[groupOf[index]] = index;
    }
    List<List<T>> groups = new ArrayList<>();
    List<T> group = new ArrayList<>();
    for (int first = 0; first < groupOf.length; first++) {
      if (heads[groupOf[first]] == first && next[first] != 0) {
        group.add(requireNonNull(members.get(first)));
        for (int index = next[first]; index != 0; index = next[index]) {
          group.add(requireNonNull(members.get(index)));
        }
        groups.add(List.copyOf(group));
        group.clear();
      }
    }
    return Collections.unmodifiableList(groups);
  }

  /**
   * A later pass, for a share of the clusters. Its threads share the groups. Its result is only the
   * number of members that collide.
   */
  private final class Grouping implements Question<T, Long> {
    private final int pass;
    private final int passes;

    /** The first key to come in each cluster. Most clusters have no other. */
    private final AtomicReferenceArray<@Nullable Object> firstKeys =
        new AtomicReferenceArray<>(clusters.candidates());

    private final Map<Object, Integer> groupsOfOtherKeys = new ConcurrentHashMap<>();

    /** Why the fingerprints are of no use, or null. */
    private volatile @Nullable String mismatch;

    Grouping(int pass, int passes) {
      this.pass = pass;
      this.passes = passes;
    }

    @Override
    public Gatherer<T, Long> gatherer(BigInteger from, long length) {
      return new Joiner(from.intValueExact());
    }

    /** Its test is of the rank alone, so that only the candidates of this pass are allocated. */
    private final class Joiner extends Gatherer<T, Long> implements Consumers.Answers<T> {
      private final int start;
      private long added;

      /** The candidate that is to come next. */
      private int index;

      Joiner(int start) {
        this.start = start;
        this.index = clusters.indexFrom(start);
      }

      @Override
      Consumer<T> consumer(long length) {
        return Consumers.<T>testing(
            member -> clusters.rank(index) == start + taken(), this, length);
      }

      @Override
      public boolean take(boolean isCandidate) {
        if (isCandidate && Clusters.slot(clusters.cluster(index), passes) == pass) {
          return true;
        }
        index += isCandidate ? 1 : 0;
        advance();
        return false;
      }

      @Override
      public void keep(T member) {
        added += join(member, index);
        members.set(index++, member);
        if (added > limit) {
          stop();
        }
        advance();
      }

      @Override
      Long result() {
        return added;
      }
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

    /** Puts a candidate into its group, and tells how many more members now collide. */
    private int join(T member, int index) {
      int rank = clusters.rank(index);
      Object key = Fingerprints.isReal(fingerprints[rank]) ? CHAIN : checkedKey(member, rank);
      Object first = firstKeys.compareAndExchange(clusters.cluster(index), null, key);
      groupOf[index] =
          first == null || first.equals(key)
              ? clusters.cluster(index)
              : groupsOfOtherKeys.computeIfAbsent(key, absent -> groupOf.length + index);
      int size = groupSizes.incrementAndGet(groupOf[index]);
      return size == 1 ? 0 : size == 2 ? 2 : 1;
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
  }

  /** Numbers the passes, and holds back the last report of each, as a run has only one. */
  private static final class PassNumbers implements Consumer<Report> {
    private final Consumer<Report> listener;
    private int pass = 1;
    private @Nullable UncheckedIOException saveFailure;
    private @Nullable Report last;

    PassNumbers(Consumer<Report> listener) {
      this.listener = listener;
    }

    @Override
    public void accept(Report report) {
      saveFailure = pass == 1 ? report.saveFailure() : saveFailure;
      Report numbered = report.inPass(pass, saveFailure);
      last = report.isLast() ? numbered : null;
      if (report.isLast()) {
        pass++;
      } else {
        listener.accept(numbered);
      }
    }

    void end() {
      if (last != null) {
        listener.accept(last);
      }
    }
  }
}
