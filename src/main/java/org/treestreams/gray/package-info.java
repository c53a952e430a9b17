/** Gray codes: listings in which each tree differs from the last by at most three moves. */
@NullMarked
package org.treestreams.gray;

import org.jspecify.annotations.NullMarked;
