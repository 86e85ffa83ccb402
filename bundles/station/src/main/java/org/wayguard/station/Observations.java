package org.wayguard.station;

import java.time.Instant;
import java.util.Optional;
import org.wayguard.api.check.Observation;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Message;
import org.wayguard.api.network.Packet;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.time.ItsTime;
import org.wayguard.api.time.Seconds;

/** Makes what the stages see from what was read. */
final class Observations {
  /** The period of a CAM's {@code generationDeltaTime}, in seconds. */
  private static final double CAM_PERIOD = 65.536;

  /** Seconds by which a steady clock offset may seem to change between two messages. */
  private static final double JITTER = 2;

  private Observations() {}

  static Observation of(
      Instant received,
      Reading reading,
      Message message,
      Authentication authentication,
      SenderTrack track) {
    Optional<Packet> packet = reading.reception().packet();
    if (packet.isEmpty()) {
      return Observation.unsigned(received, message);
    }
    Message timed =
        message instanceof Cam cam && reading.signed().isEmpty()
            ? continuing(cam, received, track)
            : message;
    return new Observation(
        track.sender(),
        received,
        timed,
        authentication,
        reading.signed(),
        fingerprint(packet.get().payload(), reading.signed()));
  }

  /**
   * An unsigned CAM's time is resolved against ours. Where the clocks are half a period apart it
   * would flip between the two ends, so it stays at the end that the track is on.
   */
  private static Cam continuing(Cam cam, Instant received, SenderTrack track) {
    if (cam.time().isEmpty()) {
      return cam;
    }
    for (int i = track.history().size() - 1; i >= 0; i--) {
      Observation last = track.history().get(i).observation();
      if (last.message() instanceof Cam) {
        double step =
            Seconds.between(received, cam.time().get())
                - Seconds.between(last.received(), last.time());
        return Math.abs(Math.abs(step) - CAM_PERIOD) > JITTER
            ? cam
            : cam.withTime(
                cam.time()
                    .map(time -> time.minus(Seconds.toDuration(Math.copySign(CAM_PERIOD, step)))));
      }
    }
    return cam;
  }

  /** Leaves the signature out, since anyone can turn one valid ECDSA signature into another. */
  private static long fingerprint(Bytes payload, Optional<Instant> signed) {
    long hash = signed.map(ItsTime::micros).orElse(0L) + payload.length();
    for (int at = 0; at < payload.length(); at += Long.BYTES) {
      hash =
          Long.rotateLeft(hash * 0x9e37_79b9_7f4a_7c15L, 29)
              ^ payload.unsigned(at, Math.min(Long.BYTES, payload.length() - at));
    }
    return hash;
  }
}
