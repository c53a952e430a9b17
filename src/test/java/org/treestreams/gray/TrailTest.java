package org.treestreams.gray;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TrailTest {
  @Test
  void takesBackMoreChangesThanItHadRoomFor() {
    Trail trail = new Trail(1, 2);
    Trail.Column left = trail.newColumn();
    Trail.Column right = trail.newColumn();
    left.set(15, -4);
    int mark = trail.mark();
    for (int i = 1; i <= 5_000; i++) {
      left.set(15, i);
      right.set(0, -i);
    }
    assertThat(left.get(15)).isEqualTo(5_000);
    trail.undoTo(mark);
    assertThat(left.get(15)).isEqualTo(-4);
    assertThat(right.get(0)).isZero();
  }
}
