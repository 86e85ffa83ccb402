package org.wayguard.trustsystem;

import java.util.List;
import java.util.Optional;

/** The six places round the ego vehicle, as in the paper's figure 6. */
enum Place {
  FRONT("front", true, 0),
  FRONT_LEFT("frontLeft", true, 1),
  FRONT_RIGHT("frontRight", true, -1),
  BACK("back", false, 0),
  BACK_LEFT("backLeft", false, 1),
  BACK_RIGHT("backRight", false, -1);

  final String key;
  private final boolean ahead;
  private final int lanesLeft;

  Place(String key, boolean ahead, int lanesLeft) {
    this.key = key;
    this.ahead = ahead;
    this.lanesLeft = lanesLeft;
  }

  /**
   * The first that is in this place. One vehicle can be in two, where its lane number and its angle
   * disagree.
   */
  Optional<Neighbour> holder(List<Neighbour> nearestFirst, double laneWidth) {
    return nearestFirst.stream()
        .filter(one -> (one.offset().ahead() > 0) == ahead && one.inLane(lanesLeft, laneWidth))
        .findFirst();
  }
}
