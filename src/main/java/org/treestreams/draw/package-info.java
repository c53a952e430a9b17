/** Draws trees as text, Graphviz DOT and SVG. Start at {@link org.treestreams.draw.Drawings}. */
@NullMarked
package org.treestreams.draw;

import org.jspecify.annotations.NullMarked;
