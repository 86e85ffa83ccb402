package org.wayguard.benchmarks;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.Ticket;
import org.wayguard.testsupport.Radio;

/** A kind of frames that a station has too many of. */
record Flood(String name, Source source) {
  /** Makes the frame with this number, while the neighbours send the frames {@code heard}. */
  interface Source {
    Bytes frame(int number, List<Frame> heard);
  }

  /** More than the station remembers. */
  private static final int CERTIFICATES = 9000;

  /** Nearly as many as the station has tracks for, so that each track fills. */
  private static final int CROWD = 3700;

  /** Above the ids and the addresses of the neighbours. */
  private static final int FIRST_STRANGER = 1 << 20;

  private static final int SOURCE_ADDRESS_END = 12;

  static List<Flood> all(Position centre) {
    List<Ticket> tickets =
        Stream.generate(Motorway.RADIO.authority(2)::issue).limit(CERTIFICATES).toList();
    List<Bytes> certified =
        IntStream.range(0, CERTIFICATES)
            .parallel()
            .mapToObj(n -> Motorway.RADIO.signed(parked(n, centre), tickets.get(n), true).bytes())
            .toList();
    return List.of(
        new Flood("bad signatures", (n, heard) -> readdressed(spoilt(heard, n % heard.size()), n)),
        new Flood(
            "a tenth's addresses", (n, heard) -> spoilt(heard, n % Math.max(1, heard.size() / 10))),
        new Flood("new certificates", (n, heard) -> certified.get(n % CERTIFICATES)),
        new Flood("new station ids", (n, heard) -> unsigned(n, centre)),
        new Flood("an unsigned crowd", (n, heard) -> unsigned(n % CROWD, centre)));
  }

  private static Bytes spoilt(List<Frame> heard, int index) {
    return Radio.flipped(heard.get(index), -1).bytes();
  }

  private static Bytes readdressed(Bytes frame, int number) {
    byte[] bytes = frame.toArray();
    ByteBuffer.wrap(bytes).putInt(SOURCE_ADDRESS_END - Integer.BYTES, FIRST_STRANGER + number);
    return Bytes.of(bytes);
  }

  private static Bytes unsigned(int number, Position centre) {
    return Motorway.RADIO.unsigned(parked(number, centre)).bytes();
  }

  /** A car in a car park of 64 rows of 64, within the ring road. */
  private static Cam parked(int number, Position centre) {
    int row = number / 64 % 64;
    Position bay = centre.plus(new Displacement(4.0 * (number % 64 - 32), 7.0 * (row - 32)));
    Motion motion = Motion.of(bay, 0, 0).withConfidence(Confidence.ofPosition(1));
    return Cam.of(FIRST_STRANGER + number, StationType.PASSENGER_CAR, Instant.now(), motion)
        .withSize(4.5, 1.8);
  }
}
