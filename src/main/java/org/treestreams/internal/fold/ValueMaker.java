package org.treestreams.internal.fold;

import org.treestreams.internal.shape.LeadingNodes;
import org.treestreams.internal.shape.LinkedTree;

/** Makes what users see of a tree together with its value. */
public interface ValueMaker<V, T> {
  T make(LeadingNodes leading, long packed, V value);

  /** The same where V is {@link Long}, with no box. */
  T makeOfLong(LeadingNodes leading, long packed, long value);

  /** For the tree that a graft would make. It is made only if a user asks for it. */
  T make(LinkedTree rest, LinkedTree branch, V value);

  /** The same where V is {@link Long}, with no box. */
  T makeOfLong(LinkedTree rest, LinkedTree branch, long value);
}
