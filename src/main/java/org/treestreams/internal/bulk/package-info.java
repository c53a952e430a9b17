/**
 * Walks the trees of a census with a second fold, in the order in which a tree costs one graft: a
 * <i>rest</i> stays fixed while its last branch runs through a table.
 */
@NullMarked
package org.treestreams.internal.bulk;

import org.jspecify.annotations.NullMarked;
