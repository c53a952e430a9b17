/**
 * Eigenvalues of trees, after Jacobs and Trevisan, <i>Locating the eigenvalues of trees</i> (Linear
 * Algebra and its Applications 434, 2011). Elimination from the leaves up makes M - xI diagonal: a
 * node's <i>pivot</i> is its diagonal entry less the reciprocals of its children's pivots. By
 * Sylvester's law of inertia, as many pivots are negative as eigenvalues are less than x.
 */
@NullMarked
package org.treestreams.internal.spectrum;

import org.jspecify.annotations.NullMarked;
