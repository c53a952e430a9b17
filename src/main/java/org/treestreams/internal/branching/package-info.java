/**
 * Bounds on leaves and children, for ordered and unordered trees alike: the rule that keeps them,
 * the bound that finds its dead ends early, and the series that count under them.
 */
@NullMarked
package org.treestreams.internal.branching;

import org.jspecify.annotations.NullMarked;
