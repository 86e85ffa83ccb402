package org.wayguard.station;

import java.util.List;

/**
 * The parts that a message meets, from its first byte to its verdict and beyond.
 *
 * @param shadows the candidates that see what these parts see
 */
record Lineup(
    Readers readers,
    List<StagePart> stages,
    List<ApplicationPart> applications,
    List<Candidate> shadows) {
  Lineup {
    stages = List.copyOf(stages);
    applications = List.copyOf(applications);
    shadows = List.copyOf(shadows);
  }
}
