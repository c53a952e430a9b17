/** Binary trees by height, after Harary, Palmer and Robinson: families whose trees vary in size. */
@NullMarked
package org.treestreams.internal.binary;

import org.jspecify.annotations.NullMarked;
