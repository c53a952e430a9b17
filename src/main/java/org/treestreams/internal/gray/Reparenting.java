package org.treestreams.internal.gray;

/** A move of the papers: one node, with all its descendants, changes its parent. */
public record Reparenting(int node, int oldParent, int newParent) {}
