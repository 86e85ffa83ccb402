package org.wayguard.trafficfiles;

import java.time.Instant;
import java.util.Optional;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.network.Frame;

/** A packet of a pcapng file, with its first comment. */
public record CapturedPacket(
    CaptureInterface source, Instant time, Bytes bytes, Optional<String> comment) {
  public static CapturedPacket of(CaptureInterface source, Instant time, Bytes bytes) {
    return new CapturedPacket(source, time, bytes, Optional.empty());
  }

  public Frame toFrame() {
    return new Frame(time, source.linkType(), bytes);
  }
}
