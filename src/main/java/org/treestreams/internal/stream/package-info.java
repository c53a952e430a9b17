/**
 * The stream of a family. It runs its first operations itself, which keeps them fast in any program
 * and lets a parallel operation stop, and leaves the rest to the JDK.
 */
@NullMarked
package org.treestreams.internal.stream;

import org.jspecify.annotations.NullMarked;
