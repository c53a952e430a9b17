/** Reads a tree from the rows of a table of edges, and writes such a table. */
@NullMarked
package org.treestreams.internal.edges;

import org.jspecify.annotations.NullMarked;
