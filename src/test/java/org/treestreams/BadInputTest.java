package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
  private static final String TOKEN =
      Trees.free(12).reversed().slice(3, 400).cursor().next().toToken();

  @ParameterizedTest
  @ValueSource(ints = {Integer.MIN_VALUE, -1, 1001, Integer.MAX_VALUE})
  void aSizeOutOfRangeIsRefusedAtTheCall(int n) {
    LargeFamiliesTest.kinds()
        .forEach(
            kind ->
                assertThatIllegalArgumentException()
                    .isThrownBy(() -> kind.apply(n))
                    .withMessage("n must be between 0 and 1000, but is " + n));
  }

  @Test
  void slicesAndShardsAreChecked() {
    TreeFamily six = Trees.free(6);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> six.split(0))
        .withMessage("parts must be at least 1, but is 0");
    for (int[] range : new int[][] {{-1, 2}, {3, 2}, {0, 7}}) {
      assertThatThrownBy(() -> six.slice(range[0], range[1]))
          .isInstanceOf(IndexOutOfBoundsException.class)
          .hasMessageContaining("<= 6");
    }
    assertThat(six.split(Integer.MAX_VALUE).get(Integer.MAX_VALUE - 1)).containsExactly(six.get(5));
  }

  @Test
  void aTokenWithAnyOneFaultIsRefused() {
    for (int i = 0; i < TOKEN.length(); i++) {
      String start = TOKEN.substring(0, i);
      String end = TOKEN.substring(i + 1);
      for (String damaged :
          List.of(start, start + end, start + (char) (TOKEN.charAt(i) ^ 1) + end)) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> Trees.resume(damaged))
            .withMessageMatching("the token (is damaged|has the unknown version).*");
      }
    }
    assertThat(Trees.resume(" " + TOKEN + "\r\n").getRank()).isEqualTo(1);
  }

  @Test
  void aTokenOfAnotherVersionSaysSo() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trees.resume(TOKEN.replace(":1:free", ":2:free")))
        .withMessageContaining("unknown version 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "free(6):7",
        "free(6).slice(2,9):0",
        "free(1001):0",
        "free():0",
        "free(6).twisted():0",
        "free(300):5",
        "free(300):5:0x299",
        "free(300):5:0x5000",
        "free(6):0:0.1x4",
        "forest(3):0"
      })
  void aTokenWithARightChecksumMustStillMakeSense(String place) {
    String body = "treestreams:1:" + place;
    CRC32 crc = new CRC32();
    crc.update(body.getBytes(StandardCharsets.UTF_8));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trees.resume("%s:%08x".formatted(body, crc.getValue())))
        .withMessageStartingWith("the token is damaged")
        .withMessageNotContaining("checksum");
  }
}
