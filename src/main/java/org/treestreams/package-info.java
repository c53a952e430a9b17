/** Trees as values, and the families that list them. Start at {@link org.treestreams.Trees}. */
@NullMarked
package org.treestreams;

import org.jspecify.annotations.NullMarked;
