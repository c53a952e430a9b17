/** Lists, counts and ranks the prenecklaces of Sawada's figure 4. */
@NullMarked
package org.treestreams.internal.necklace;

import org.jspecify.annotations.NullMarked;
