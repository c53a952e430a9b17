/** The colourings and orientations of one tree, up to its symmetries. */
@NullMarked
package org.treestreams.internal.colouring;

import org.jspecify.annotations.NullMarked;
