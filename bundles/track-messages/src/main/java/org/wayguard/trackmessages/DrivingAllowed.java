package org.wayguard.trackmessages;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.tables.JsonObject;
import org.wayguard.tables.RowWriter;

/**
 * Traffic control's command to one vehicle, which is its heartbeat too.
 *
 * @param time is cut to microseconds
 * @param brakeLevel 0 to 100
 * @param mac absent for a vehicle without a key
 */
public record DrivingAllowed(
    Instant time,
    long sequence,
    boolean allowed,
    int brakeLevel,
    List<String> reasons,
    Optional<Bytes> mac) {
  /** The largest that every JSON reader holds exactly. */
  private static final long MAX_SEQUENCE = (1L << 53) - 1;

  private static final Pattern MAC = Pattern.compile("[0-9a-fA-F]{64}");

  public DrivingAllowed {
    time = time.truncatedTo(ChronoUnit.MICROS);
    reasons = List.copyOf(reasons);
  }

  public static DrivingAllowed parse(Bytes payload) throws BadInputException {
    JsonObject json = Members.parse(payload, Members.MAX_SHORT_BYTES);
    Optional<String> mac = json.text("mac");
    if (mac.isPresent() && !MAC.matcher(mac.get()).matches()) {
      throw new BadInputException("mac must be 64 hexadecimal digits");
    }
    return new DrivingAllowed(
        Members.time(json),
        JsonObject.required("sequence", json.whole("sequence", 0, MAX_SEQUENCE)),
        JsonObject.required("drivingAllowed", json.flag("drivingAllowed")),
        JsonObject.required("brakeLevel", json.whole("brakeLevel", 0, 100)).intValue(),
        json.texts("reasons"),
        mac.map(Bytes::fromHex));
  }

  public String toJson() {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("time", time);
    row.put("sequence", sequence);
    row.put("drivingAllowed", allowed);
    row.put("brakeLevel", brakeLevel);
    row.put("reasons", reasons);
    row.put("mac", mac.map(Bytes::toHex));
    return RowWriter.toJson(row);
  }
}
