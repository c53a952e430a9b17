/**
 * Exact polynomials: one at a time, as linear forms in unknown polynomials, and many at once in
 * vector lanes.
 */
@NullMarked
package org.treestreams.internal.polynomial;

import org.jspecify.annotations.NullMarked;
