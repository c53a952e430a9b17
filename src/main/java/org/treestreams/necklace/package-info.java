/** Necklaces, Lyndon words and chord diagrams, and their bijections with plane trees. */
@NullMarked
package org.treestreams.necklace;

import org.jspecify.annotations.NullMarked;
