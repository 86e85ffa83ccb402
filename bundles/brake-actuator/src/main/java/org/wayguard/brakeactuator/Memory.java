package org.wayguard.brakeactuator;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.ground.DrivingMode;
import org.wayguard.tables.JsonObject;
import org.wayguard.tables.RowWriter;
import org.wayguard.tables.Values;

/**
 * What outlives an instance, in the file and in a handover alike. It has no way to say "released".
 *
 * @param revision counts the file's versions, so that a rollback can tell an old handover
 * @param floor no command up to this time may count again
 */
record Memory(long revision, DrivingMode mode, Set<Cause> causes, Instant floor) {
  static final int VERSION = 1;
  static final Memory BLANK = new Memory(0, DrivingMode.SELF_DRIVEN, Set.of(), Instant.EPOCH);

  /** Causes that only a later version knows are passed over. */
  static Memory parse(Bytes text) throws BadInputException {
    JsonObject json = JsonObject.parse(text);
    JsonObject.required("version", json.whole("version", VERSION, VERSION));
    List<String> codes = json.texts("latched");
    return new Memory(
        JsonObject.required("revision", json.whole("revision", 0, 1L << 52)),
        JsonObject.required("mode", json.choice("mode", DrivingMode.class)),
        Stream.of(Cause.values())
            .filter(cause -> codes.contains(Values.code(cause)))
            .collect(Collectors.toUnmodifiableSet()),
        JsonObject.required("floor", json.time("floor")));
  }

  Bytes toJson() {
    Fields row =
        Fields.of("version", VERSION)
            .and("revision", revision)
            .and("mode", mode)
            .and("latched", Cause.codes(causes))
            .and("floor", floor);
    return Bytes.of((RowWriter.toJson(row) + "\n").getBytes(StandardCharsets.UTF_8));
  }
}
