/**
 * Runs a search: a file for each operation, the threads that share its ranks, and its checkpoint.
 */
@NullMarked
package org.treestreams.internal.search;

import org.jspecify.annotations.NullMarked;
