package org.wayguard.station;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.check.RoadType;

/** The station's settings as plain values, since each call on the annotation costs a look-up. */
record Limits(
    int maxSenders,
    int maxCertificates,
    double trackLifetime,
    double timeBudget,
    int signatureThreads,
    List<String> stageOrder,
    List<String> stagesOff,
    Optional<RoadType> roadType) {

  static Limits of(StationSettings settings) {
    return new Limits(
        settings.maxSenders(),
        settings.maxCertificates(),
        settings.trackLifetime(),
        settings.timeBudget(),
        settings.signatureThreads(),
        List.of(settings.stageOrder()),
        List.of(settings.stagesOff()),
        Arrays.stream(RoadType.values())
            .filter(type -> type.name().equalsIgnoreCase(settings.roadType()))
            .findFirst());
  }
}
