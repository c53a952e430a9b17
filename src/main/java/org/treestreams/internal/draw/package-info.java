/** Lays trees out, and writes them as text, DOT and SVG. */
@NullMarked
package org.treestreams.internal.draw;

import org.jspecify.annotations.NullMarked;
