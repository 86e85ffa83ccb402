package org.wayguard.faultmonitor.commands;

import java.util.ArrayList;
import java.util.List;
import org.wayguard.faultmonitor.recording.Reading;
import org.wayguard.faultmonitor.response.Analysis;
import picocli.CommandLine.Option;

/** The options for reading a recording, as a picocli mixin. */
final class FileOptions {
  @Option(
      names = "--channels",
      split = ",",
      paramLabel = "NAME",
      description =
          "Names all channels of a WAV or .npy file, in its order. Default: the inputs, then the outputs.")
  private List<String> channels = new ArrayList<>();

  @Option(names = "--ignore-time", description = "Pass over a table's time column.")
  private boolean ignoreTime;

  Reading reading(Analysis analysis, boolean located) {
    return new Reading(analysis, trimmed(channels), !ignoreTime, located);
  }

  static List<String> trimmed(List<String> names) {
    return names.stream().map(String::strip).toList();
  }
}
