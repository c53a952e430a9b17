/**
 * Argument checks, checksums and stream plumbing. Nothing here depends on the rest of the library.
 */
@NullMarked
package org.treestreams.internal.support;

import org.jspecify.annotations.NullMarked;
