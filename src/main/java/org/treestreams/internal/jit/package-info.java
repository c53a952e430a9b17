/**
 * The devices that steer HotSpot's JIT compiler. None changes a result. Each is here because the
 * code was measured without it; the manual's page on benchmarks has that table.
 *
 * <ul>
 *   <li>{@link org.treestreams.internal.jit.ClassCopies} gives each pipeline its own copy of the
 *       classes on its hot path, so that other pipelines do not spoil their type profiles. Without
 *       that, a listing is six times as slow in a program that has run three others.
 *   <li>{@link org.treestreams.internal.jit.Consumers} has the steps that are copied. Streams,
 *       compositions and searches use them as plain consumers.
 *   <li>{@link org.treestreams.internal.jit.FilteringConsumer} lets a loop test a member that never
 *       escapes, and so is never allocated. That makes a selective filter 1.7 times as fast.
 *   <li>{@link org.treestreams.internal.jit.TypeProfile} makes sure that the shortest steps are
 *       profiled at all. Without that, a search in bulk is often five times as slow.
 * </ul>
 *
 * <p>Four inner loops stand beside their data, and each asks for its copy in one line: {@code
 * BlockLoop}, {@code CutLoop}, {@code GraftLoop} and {@code LaneLoop}.
 */
@NullMarked
package org.treestreams.internal.jit;

import org.jspecify.annotations.NullMarked;
