package org.wayguard.trafficcontrol.zone;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * One vehicle's zone at one moment, for one thread, in metres from the centre of the rear axle with
 * x forward. It is what two bounds have in common: a circle round the exact stopping distance,
 * which is cheap, and the cached envelope, whose speed and age are rounded.
 */
public final class VehicleZone {
  /** The brake level inside a zone, whose length assumes full braking. */
  public static final int FULL_BRAKE = 100;

  private final EmergencyStop stop;
  private final double error;
  private final double furthestCorner;
  private final Supplier<Optional<Stretches>> source;
  private Optional<Stretches> stretches = Optional.empty();
  private boolean asked;

  VehicleZone(EmergencyStop stop, double error, Supplier<Optional<Stretches>> source) {
    this.stop = stop;
    this.error = error;
    this.source = source;
    Body body = stop.body();
    double end = Math.max(body.front(), body.rear());
    furthestCorner = Math.sqrt(end * end + body.width() * body.width() / 4);
  }

  /** No part of the zone is further from the rear axle. */
  public double range() {
    return stop.reach() + furthestCorner + error;
  }

  /** The longest time from now to standstill, in seconds. */
  public double stoppingTime() {
    return stop.limits().delay() + stop.topSpeed() / stop.limits().deceleration();
  }

  /** Whether the envelope was needed and missing, so that the circle stood in for it. */
  public boolean rough() {
    return asked && stretches.isEmpty();
  }

  /**
   * How hard to brake for an object: 100 if it touches the zone, falling evenly from 99 to 1 across
   * the margin, and 0 beyond.
   *
   * @param radius metres round the object that count as part of it
   * @param leader what the object is to this vehicle
   * @param margin metres beyond the zone
   */
  public int brakeLevel(Outline object, double radius, Leader leader, double margin) {
    double way = stop.behind(leader).reach();
    double slack = radius + error;
    double gap = Outline.ORIGIN.gap(object, way + furthestCorner + slack + margin);
    gap -= way + furthestCorner;
    if (gap <= slack + margin && stretches().isPresent()) {
      gap = Math.max(gap, stretches().get().gap(object, way, slack + margin));
    }
    gap -= slack;
    if (gap <= 0) {
      return FULL_BRAKE;
    }
    return gap >= margin ? 0 : (int) Math.ceil((FULL_BRAKE - 1) * (1 - gap / margin));
  }

  /** The envelope without the position error; a circle while it is missing. It is slow. */
  public Outline outline() {
    return stretches().map(Stretches::union).orElseGet(this::circle);
  }

  /** The convex hull of {@link #outline}, which is quick. */
  public Outline hull() {
    return stretches().map(Stretches::hull).orElseGet(this::circle);
  }

  private Outline circle() {
    return Outline.ORIGIN.grownBy(stop.reach() + furthestCorner);
  }

  private Optional<Stretches> stretches() {
    if (!asked) {
      asked = true;
      stretches = source.get();
    }
    return stretches;
  }
}
