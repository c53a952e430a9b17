/** The family trees of Nakano and Uno and of Ishikawa et al., and their traversal. */
@NullMarked
package org.treestreams.internal.gray;

import org.jspecify.annotations.NullMarked;
