package org.treestreams.search;

import org.treestreams.internal.source.Screen;
import org.treestreams.internal.support.Stop;

/** A consumer that counts its members, and that another thread can stop. */
interface Pausable<T> extends Screen<T> {

  /** Takes a member even after a pause. */
  void take(T member);

  /** Makes {@link #accept} throw a {@link Stop} from now on. */
  void pause();

  /** How many members it has taken in full. */
  long taken();
}
