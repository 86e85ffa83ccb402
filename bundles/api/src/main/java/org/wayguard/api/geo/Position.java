package org.wayguard.api.geo;

/** A point on the WGS 84 ellipsoid, in degrees. */
public record Position(double latitude, double longitude) {
  private static final double EQUATORIAL_RADIUS = 6_378_137;
  private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;

  public Position {
    if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
      throw new IllegalArgumentException("no such position: " + latitude + ", " + longitude);
    }
  }

  /**
   * The way to a nearby point, in the plane that touches the ellipsoid halfway. Below 70° of
   * latitude its length is good to 1 cm over 10 km. It is large, but no true distance, for points
   * that are countries apart.
   */
  public Displacement to(Position other) {
    double middle = Math.cos(Math.toRadians((latitude + other.latitude) / 2));
    return new Displacement(
        Math.toRadians(Angles.signed(other.longitude - longitude)) * parallelRadius(middle),
        Math.toRadians(other.latitude - latitude) * meridianRadius(middle));
  }

  /** The length of {@link #to}, in metres. */
  public double distanceTo(Position other) {
    return to(other).length();
  }

  /** The inverse of {@link #to}. It stops at a pole. */
  public Position plus(Displacement step) {
    double here = Math.toRadians(latitude);
    double middle = Math.cos(here + step.north() / meridianRadius(Math.cos(here)) / 2);
    return new Position(
        Math.max(
            -90, Math.min(90, latitude + Math.toDegrees(step.north() / meridianRadius(middle)))),
        Angles.signed(longitude + Math.toDegrees(step.east() / parallelRadius(middle))));
  }

  /** Like the next, it takes the cosine of a latitude. */
  private static double meridianRadius(double cosine) {
    double w = 1 - ECCENTRICITY_SQUARED * (1 - cosine * cosine);
    return EQUATORIAL_RADIUS * (1 - ECCENTRICITY_SQUARED) / (w * Math.sqrt(w));
  }

  private static double parallelRadius(double cosine) {
    return EQUATORIAL_RADIUS * cosine / Math.sqrt(1 - ECCENTRICITY_SQUARED * (1 - cosine * cosine));
  }
}
