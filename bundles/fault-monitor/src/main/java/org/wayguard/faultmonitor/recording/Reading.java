package org.wayguard.faultmonitor.recording;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.faultmonitor.response.Analysis;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.NpyReader;

/**
 * What to take from a file.
 *
 * @param order the names of a WAV or NumPy file's channels; empty if the user gave none
 * @param timed whether a table's column of times is heeded
 * @param located whether a table must have {@code latitude} and {@code longitude}
 */
public record Reading(Analysis analysis, List<String> order, boolean timed, boolean located) {
  private static final Pattern NUMBERED = Pattern.compile("(?i)(?:ch)?(\\d{1,4})");

  /** Tells the file's kind from its content, and refuses other channels or another rate. */
  public Recording open(InputFile file) throws BadInputException {
    boolean wav = WavRecording.recognises(file);
    if (!wav && !NpyReader.recognises(file)) {
      return new TableRecording(file, this);
    } else if (located) {
      throw file.fault("holds no positions, which --areas needs; choose a --surface");
    }
    return wav ? new WavRecording(file, this) : new NpyRecording(file, this);
  }

  /** Where each input and output lies among a file's nameless channels. */
  int[] places(int count, InputFile file) throws BadInputException {
    List<String> wanted = analysis.channels();
    if (!order.isEmpty()) {
      if (order.size() != count) {
        throw file.fault("has " + count + " channels, but " + order.size() + " are named");
      }
      for (String name : wanted) {
        if (Collections.frequency(order, name) != 1) {
          throw file.fault("the names of its channels must hold " + name + " once");
        }
      }
      return wanted.stream().mapToInt(order::indexOf).toArray();
    }
    int[] numbers =
        wanted.stream()
            .map(NUMBERED::matcher)
            .filter(Matcher::matches)
            .mapToInt(m -> Integer.parseInt(m.group(1)))
            .toArray();
    if (numbers.length == wanted.size()) {
      int first = Math.min(1, Arrays.stream(numbers).min().orElseThrow());
      int needed = Arrays.stream(numbers).max().orElseThrow() - first + 1;
      if (needed > count) {
        throw file.fault("has " + count + " channels, but the channels' numbers need " + needed);
      }
      return Arrays.stream(numbers).map(number -> number - first).toArray();
    } else if (count != wanted.size()) {
      throw file.fault(
          "has %d channels without names, where %s are wanted; name them all with --channels"
              .formatted(count, String.join(", ", wanted)));
    }
    file.warn("has no names for its channels; they are taken as " + String.join(", ", wanted));
    return IntStream.range(0, count).toArray();
  }
}
