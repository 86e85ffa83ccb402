package org.wayguard.itests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.wayguard.testsupport.Run;

/** Calls the distribution's program as a user's script would. */
final class Wayguard {
  static final Path PROJECT = Path.of(System.getProperty("wayguard.project"));
  static final Path ROOT = Path.of(System.getProperty("wayguard.root")).normalize();

  /** The java.se modules and those others that every vendor's JRE 17 has. */
  static final String JRE =
      "--limit-modules=java.se,jdk.unsupported,jdk.crypto.ec,jdk.management,jdk.net,jdk.charsets";

  private static final ObjectMapper JSON = new ObjectMapper();

  private Wayguard() {}

  static ProcessBuilder command(Object... arguments) {
    ProcessBuilder program =
        new ProcessBuilder(
            Stream.concat(Stream.of(ROOT.resolve("bin/wayguard")), Stream.of(arguments))
                .map(String::valueOf)
                .toList());
    // These runs are too short to repay the optimising compiler.
    program.environment().put("WAYGUARD_OPTS", "-XX:TieredStopAtLevel=1 -Xmx128m");
    return program;
  }

  static Run run(Object... arguments) {
    return Run.of(command(arguments), new byte[0]);
  }

  /** The rows of a command that must succeed. */
  static List<JsonNode> rows(Object... arguments) {
    Object[] all = Stream.concat(Stream.of(arguments), Stream.of("--format", "jsonl")).toArray();
    return run(all).lines().stream().map(Wayguard::json).toList();
  }

  static JsonNode json(String text) {
    try {
      return JSON.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
