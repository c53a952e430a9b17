/** Exact arithmetic and argument checks. Nothing here depends on the rest of the library. */
@NullMarked
package org.treestreams.internal.math;

import org.jspecify.annotations.NullMarked;
