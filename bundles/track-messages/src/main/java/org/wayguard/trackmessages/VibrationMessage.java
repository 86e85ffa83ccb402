package org.wayguard.trackmessages;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.tables.JsonObject;
import org.wayguard.tables.RowWriter;

/**
 * A stretch of accelerometer samples on the topic {@code vibration}.
 *
 * @param sequence one more than in the message before, so that a loss shows
 * @param rate samples a second
 * @param channels each channel's samples, equally many in all; the arrays are not copied
 */
public record VibrationMessage(long sequence, double rate, Map<String, double[]> channels) {
  public static VibrationMessage parse(Bytes payload) throws BadInputException {
    JsonObject json = Members.parse(payload, Members.MAX_BYTES);
    JsonObject lists = JsonObject.required("channels", json.object("channels"));
    Map<String, double[]> channels = new LinkedHashMap<>();
    for (String name : lists.names()) {
      channels.put(name, lists.numbers(name));
    }
    if (channels.values().stream().map(samples -> samples.length).distinct().count() > 1) {
      throw new BadInputException("the channels must be equally long");
    }
    return new VibrationMessage(
        JsonObject.required("sequence", json.whole("sequence", 0, 1L << 53)),
        Members.number(json, "rate", 1, 1e6),
        channels);
  }

  /** Samples are written with a float's seven digits, which is more than any sensor has. */
  public String toJson() {
    Map<String, List<Float>> lists = new LinkedHashMap<>();
    channels.forEach(
        (name, samples) ->
            lists.put(name, Arrays.stream(samples).mapToObj(x -> (float) x).toList()));
    return RowWriter.toJson(
        Fields.of("sequence", sequence).and("rate", rate).and("channels", lists));
  }
}
