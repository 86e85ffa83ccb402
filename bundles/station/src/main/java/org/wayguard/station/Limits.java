package org.wayguard.station;

import java.util.List;

/** The station's settings as plain values, since each call on the annotation costs a look-up. */
record Limits(
    int maxSenders,
    int maxCertificates,
    double trackLifetime,
    double timeBudget,
    int signatureThreads,
    List<String> stageOrder,
    List<String> stagesOff) {

  static Limits of(StationSettings settings) {
    return new Limits(
        settings.maxSenders(),
        settings.maxCertificates(),
        settings.trackLifetime(),
        settings.timeBudget(),
        settings.signatureThreads(),
        List.of(settings.stageOrder()),
        List.of(settings.stagesOff()));
  }
}
