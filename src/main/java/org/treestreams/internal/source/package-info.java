/**
 * What every family is made of: a {@link org.treestreams.internal.source.Source}, and the one
 * slice, place and spliterator that serve it. Nothing here knows what a tree is.
 */
@NullMarked
package org.treestreams.internal.source;

import org.jspecify.annotations.NullMarked;
