package org.wayguard.simulator.ground;

import java.util.Optional;
import org.wayguard.simulator.Pose;
import org.wayguard.tables.Values;

/**
 * A sensor that sends raw data, and its place.
 *
 * @param mast where it stands and looks; absent on the supervised car's roof rack
 */
record Mount(Kind kind, Optional<Pose> mast) {
  enum Kind {
    LIDAR,
    RADAR,
    CAMERA
  }

  /** Metres from the car's front back to its roof rack. */
  static final double RACK = 1.8;

  /** Its ID in the topics. */
  String name() {
    return (mast.isPresent() ? "mast-" : "roof-") + Values.code(kind);
  }

  double height() {
    return mast.isPresent() ? 3 : 1.8;
  }
}
