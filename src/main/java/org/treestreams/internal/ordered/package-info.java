/** The rule and the tally of ordered trees. */
@NullMarked
package org.treestreams.internal.ordered;

import org.jspecify.annotations.NullMarked;
