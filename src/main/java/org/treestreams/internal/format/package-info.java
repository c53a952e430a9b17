/** What all formats share, and the codecs of those with one tree on each line. */
@NullMarked
package org.treestreams.internal.format;

import org.jspecify.annotations.NullMarked;
