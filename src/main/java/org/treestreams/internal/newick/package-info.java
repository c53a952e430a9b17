/** Reads and writes Newick, and reads the trees of a NEXUS file. */
@NullMarked
package org.treestreams.internal.newick;

import org.jspecify.annotations.NullMarked;
