/** Algorithms on one tree, given as an array of levels. None recurses on depth. */
@NullMarked
package org.treestreams.internal.shape;

import org.jspecify.annotations.NullMarked;
