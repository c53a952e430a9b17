package org.treestreams.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a main class in a child JVM with the class path of the tests and a 64 MB heap. */
public final class Jvm {
  /** How a child ended, with its standard output and error together. */
  public record Result(int exitCode, String output) {}

  private Jvm() {}

  public static ProcessBuilder command(String mainClass, String... arguments) {
    return commandOn(System.getProperty("java.class.path"), mainClass, arguments);
  }

  /** The command with another class path. */
  public static ProcessBuilder commandOn(String classPath, String mainClass, String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-Xmx64m", "-cp", classPath, mainClass));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).redirectErrorStream(true);
  }

  /** Adds an option of the JVM to a command, and returns that command. */
  public static ProcessBuilder withOption(String option, ProcessBuilder command) {
    command.command().add(1, option);
    return command;
  }

  /** Runs a command, asserts that it exits with 0, and returns its output. */
  public static String assertSucceeds(ProcessBuilder command) {
    Result result = run(command);
    assertThat(result.exitCode()).as(result.output()).isZero();
    return result.output();
  }

  public static Result run(String mainClass, String... arguments) {
    return run(command(mainClass, arguments));
  }

  public static Result run(ProcessBuilder command) {
    try {
      Process process = command.start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Result(process.waitFor(), output);
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
