package org.wayguard.station;

import java.util.List;

/**
 * The parts that judge a message. A message meets one lineup from its first byte to its verdict.
 */
record Lineup(Part network, Part codec, Part security, List<StagePart> stages) {
  Lineup {
    stages = List.copyOf(stages);
  }
}
