package org.treestreams.search;

/** What a search asks, of what, and whether a checkpoint needs {@linkplain Spot spots} of it. */
record Task<T, R>(Members<T> members, Question<T, R> question, boolean keepsSpots) {}
