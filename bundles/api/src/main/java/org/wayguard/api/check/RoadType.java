package org.wayguard.api.check;

/** The kind of road, which says how a vehicle is likely to move. */
public enum RoadType {
  URBAN,
  RURAL,
  MOTORWAY;

  /** The usual limits, 50 and 100 km/h, each with the 10 km/h that drivers add; in m/s. */
  private static final double URBAN_TOP = 60 / 3.6;

  private static final double RURAL_TOP = 110 / 3.6;

  /** A guess from the highest speed that a vehicle has lately had, in m/s. */
  public static RoadType atSpeed(double speed) {
    return speed <= URBAN_TOP ? URBAN : speed <= RURAL_TOP ? RURAL : MOTORWAY;
  }
}
