package org.wayguard.station;

/** The station's settings as plain values, since each call on the annotation costs a look-up. */
record Limits(
    int maxSenders,
    int maxCertificates,
    double trackLifetime,
    double timeBudget,
    int signatureThreads) {
  static Limits of(StationSettings settings) {
    return new Limits(
        settings.maxSenders(),
        settings.maxCertificates(),
        settings.trackLifetime(),
        settings.timeBudget(),
        settings.signatureThreads());
  }
}
