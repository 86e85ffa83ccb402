package org.wayguard.itests;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.Cam;
import org.wayguard.api.security.TestAuthority;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.settings.Settings;
import org.wayguard.api.station.Parts;
import org.wayguard.api.station.Replay;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.station.Station;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.testsupport.Radio;

/** Signed frames through the checks, the map and the warnings. We drive north at 20 m/s. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class WarningsIT {
  @Inject Station station;
  @Inject Parts parts;
  @Inject Settings settings;

  @Configuration
  public Option[] configuration() throws Exception {
    return Feature.options("vehicle");
  }

  @Test
  public void aKnownCarWarnsAndAGhostThatDoesTheSameDoesNot() throws Exception {
    assertEquals(List.of("emergency-brake"), drive(0, true, WarningsIT::braking));
    assertEquals(List.of(), drive(6, true, WarningsIT::braking));
    assertEquals(List.of("intersection-collision"), drive(0, true, WarningsIT::crossing));
    assertEquals(List.of(), drive(6, true, WarningsIT::crossing));
  }

  @Test
  public void unsignedMessagesWarnOnlyWhereTheSettingAdmitsThem() throws Exception {
    assertEquals(List.of(), drive(0, false, WarningsIT::braking));
    try {
      settings.override(Map.of("map.actOn", "plausible"));
      assertEquals(List.of("emergency-brake"), drive(0, false, WarningsIT::braking));
    } finally {
      settings.override(Map.of("map.actOn", "trusted"));
    }
  }

  private static Motion braking(double t) {
    double since = Math.max(0, t - 7);
    return Motion.of(
            Radio.ORIGIN.plus(new Displacement(0, 80 + 20 * t - 3 * since * since)),
            20 - 6 * since,
            0)
        .withAcceleration(since > 0 ? -6 : 0);
  }

  private static Motion crossing(double t) {
    return Motion.of(Radio.ORIGIN.plus(new Displacement(25 * (10 - t), 200)), 25, 270);
  }

  /** The warnings of 10 s, in which the other is heard from second {@code from} on. */
  private List<Object> drive(int from, boolean signed, DoubleFunction<Motion> other)
      throws Exception {
    Radio radio = Radio.of(parts);
    TestAuthority authority = radio.authority(1);
    Ticket ticket = authority.issue();
    List<Object> warnings = new ArrayList<>();
    ReplayOptions options = ReplayOptions.DEFAULT.withTrust(authority.trust()).withTrustedClock();
    try (Replay replay =
        station.replay(
            options,
            judgement -> {},
            bulletin -> {
              if (bulletin.stream().equals("warning")) {
                warnings.add(bulletin.row().get("type"));
              }
            })) {
      replay.accept(radio.unsigned(Radio.cruising(9, 400, 0))); // Listening starts with a message.
      for (int i = 0; i < 50; i++) {
        Cam own = Radio.cruising(7, 0, i / 5.0);
        replay.accept(EgoState.of(own.time().orElseThrow(), own.motion()));
        Cam cam = own.withMotion(other.apply(i / 5.0));
        if (i >= 5 * from) {
          replay.accept(signed ? radio.signed(cam, ticket, true) : radio.unsigned(cam));
        }
      }
    }
    return warnings;
  }
}
