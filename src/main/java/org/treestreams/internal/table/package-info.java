/** Cuts text into rows and cells, for every format that is a table. */
@NullMarked
package org.treestreams.internal.table;

import org.jspecify.annotations.NullMarked;
