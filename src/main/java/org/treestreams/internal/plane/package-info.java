/** The rules and tallies of Sawada's rooted and free plane trees. */
@NullMarked
package org.treestreams.internal.plane;

import org.jspecify.annotations.NullMarked;
