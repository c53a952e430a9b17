/** Long searches: threads, progress, and checkpoints that survive a kill. */
@NullMarked
package org.treestreams.search;

import org.jspecify.annotations.NullMarked;
