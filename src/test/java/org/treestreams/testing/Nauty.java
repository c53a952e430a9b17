package org.treestreams.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Runs the programs of nauty. Where they are missing the test is skipped; in CI it fails. */
public final class Nauty {
  private Nauty() {}

  /** The lines that a program such as {@code gentreeg} prints. */
  public static List<String> run(String program, String... arguments) {
    List<String> command = new ArrayList<>(List.of("nauty-" + program));
    command.addAll(List.of(arguments));
    try {
      Process process = start(command);
      byte[] output = process.getInputStream().readAllBytes();
      assertThat(process.waitFor()).as("the exit code of %s", command).isZero();
      return new String(output, StandardCharsets.US_ASCII).lines().toList();
    } catch (IOException | InterruptedException e) {
      throw new AssertionError("could not run " + command, e);
    }
  }

  private static Process start(List<String> command) throws IOException {
    try {
      return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    } catch (IOException missing) {
      String message = "SKIPPED: " + command.get(0) + " is not installed";
      if (System.getenv("CI") == null) {
        System.err.println(message);
        assumeTrue(false, message);
      }
      throw missing;
    }
  }
}
