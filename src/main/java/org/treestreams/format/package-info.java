/** Trees as text, to and from other tools. Start at {@link org.treestreams.format.TreeFormat}. */
@NullMarked
package org.treestreams.format;

import org.jspecify.annotations.NullMarked;
