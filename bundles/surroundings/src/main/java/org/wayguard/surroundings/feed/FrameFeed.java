package org.wayguard.surroundings.feed;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.surroundings.sensor.Detector;
import org.wayguard.surroundings.sensor.Footprint;
import org.wayguard.surroundings.sensor.Sight;

/**
 * A source's frames, through a detector.
 *
 * @param latency from a look to its frame's arrival
 * @param supervised gives the vehicles at a time
 */
public record FrameFeed(
    Source source,
    Detector detector,
    Duration latency,
    Function<Instant, List<Footprint>> supervised)
    implements Feed {
  @Override
  public Optional<Look> poll() throws BadInputException, IOException {
    Optional<Source.Frame> next = source.poll();
    if (next.isEmpty()) {
      return Optional.empty();
    }
    Source.Frame frame = next.get();
    Instant time = frame.payload().time().orElse(frame.arrived().minus(latency));
    try {
      Bytes bytes = frame.payload().frame();
      Sight sight =
          detector instanceof Detector.Sifting sifting
              ? sifting.detect(bytes, supervised.apply(time))
              : detector.detect(bytes);
      return Optional.of(
          new Look(
              frame.payload().time().or(sight::time).orElse(time),
              sight,
              detector instanceof Detector.Sifting,
              frame.skipped()));
    } catch (BadInputException e) {
      throw new BadInputException(frame.name() + ": " + e.getMessage(), e);
    }
  }

  @Override
  public String silence() {
    return source.silence();
  }

  @Override
  public Optional<String> bookmark() {
    return source.bookmark();
  }

  @Override
  public void close() {
    source.close();
  }
}
