/** Text as numbered lines, whose faults name their line and column. */
@NullMarked
package org.treestreams.internal.text;

import org.jspecify.annotations.NullMarked;
