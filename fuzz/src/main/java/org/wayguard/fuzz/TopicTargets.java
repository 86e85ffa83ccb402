package org.wayguard.fuzz;

import static org.wayguard.fuzz.Target.same;

import java.util.List;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.messaging.DenmRequestTarget;
import org.wayguard.tables.RowWriter;
import org.wayguard.trackmessages.DrivingAllowed;
import org.wayguard.trackmessages.HealthMessage;
import org.wayguard.trackmessages.SensorReport;
import org.wayguard.trackmessages.VehicleState;
import org.wayguard.trackmessages.VibrationMessage;

/** The JSON that any client of the broker can publish. */
final class TopicTargets {
  private TopicTargets() {}

  private interface Codec {
    /** Reads a message and writes it again. */
    String rewrite(Bytes payload) throws BadInputException;
  }

  static List<Target> all() {
    return List.of(
        new Target("track-messages", TopicTargets::track, () -> Seeds.lines("track.jsonl")),
        new Target("denm-requests", DenmRequestTarget::read, () -> Seeds.lines("denm.jsonl")));
  }

  private static void track(Bytes input) {
    List<Codec> codecs =
        List.of(
            payload -> VehicleState.parse(payload).toJson(),
            payload -> SensorReport.parse(payload).toJson(),
            payload -> DrivingAllowed.parse(payload).toJson(),
            payload -> VibrationMessage.parse(payload).toJson(),
            payload -> RowWriter.toJson(HealthMessage.fields(HealthMessage.parse(payload))));
    for (Codec codec : codecs) {
      try {
        String once = codec.rewrite(input);
        same(once, () -> codec.rewrite(Seeds.utf8(once)));
      } catch (BadInputException e) {
        // It may be of another topic.
      }
    }
  }
}
