package org.wayguard.trafficfiles;

import java.util.Optional;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.station.Malformation;
import org.wayguard.api.station.Unreadable;

/** The packets of a pcapng file as frames. */
record PcapngFrames(PcapngReader packets) implements TrafficFile {
  @Override
  public Optional<Arrival> next() throws BadInputException {
    try {
      return packets.next().map(CapturedPacket::toFrame);
    } catch (MalformedException e) {
      return Optional.of(new Unreadable(packets.time(), Malformation.of(e)));
    }
  }
}
