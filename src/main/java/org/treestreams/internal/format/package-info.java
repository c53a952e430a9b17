/** A codec for each format of trees. */
@NullMarked
package org.treestreams.internal.format;

import org.jspecify.annotations.NullMarked;
