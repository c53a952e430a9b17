/** Exact arithmetic for counting. */
@NullMarked
package org.treestreams.internal.math;

import org.jspecify.annotations.NullMarked;
