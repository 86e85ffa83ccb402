package org.wayguard.messaging;

import java.util.List;
import java.util.stream.IntStream;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Denm;
import org.wayguard.api.network.Hop;
import org.wayguard.api.network.Packet;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.station.Judgement;

/** A frame that a car has sent, as a receiver that has heard all of its frames reads it. */
record Aired(double seconds, Bytes frame, Judgement read, boolean withCertificate) {
  Hop hop() {
    return read.reception().hop().orElseThrow();
  }

  Packet packet() {
    return read.reception().packet().orElseThrow();
  }

  Cam cam() {
    return (Cam) read.message().orElseThrow();
  }

  Denm denm() {
    return (Denm) read.message().orElseThrow();
  }

  CertificateId signer() {
    return read.authentication().signer().orElseThrow();
  }

  /** Milliseconds from each frame to the next. */
  static List<Long> gaps(List<Aired> frames) {
    return IntStream.range(1, frames.size())
        .mapToObj(i -> Math.round((frames.get(i).seconds - frames.get(i - 1).seconds) * 1000))
        .toList();
  }
}
