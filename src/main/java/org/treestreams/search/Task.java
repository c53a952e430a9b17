package org.treestreams.search;

import java.util.function.Predicate;
import org.treestreams.TreeFamily;

/** What a search looks for. */
record Task<T>(
    TreeFamily family, View<T> view, Operation operation, Predicate<? super T> predicate) {}
