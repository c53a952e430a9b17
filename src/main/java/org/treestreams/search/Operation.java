package org.treestreams.search;

/** What a search returns. The word is part of the checkpoint format. */
enum Operation {
  COUNT("count"),
  FIND_ALL("findAll"),
  FIND_FIRST("findFirst");

  final String word;

  Operation(String word) {
    this.word = word;
  }
}
