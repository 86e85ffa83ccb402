package org.wayguard.benchmarks;

import org.wayguard.testsupport.Run;

/** OpenSSL's speed on this machine, which makes figures from different machines comparable. */
final class Yardstick {
  private Yardstick() {}

  /**
   * ECDSA verifications on NIST P-256 in a second of CPU time. It is the best of three, since a
   * slow moment of a shared machine would flatter all that is measured against it.
   */
  static double verifications() {
    return Math.max(once(), Math.max(once(), once()));
  }

  private static double once() {
    // The machine-readable result is +F4:index:bits:signatures:verifications.
    return Run.of("openssl", "speed", "-mr", "-seconds", "1", "ecdsap256").lines().stream()
        .filter(line -> line.startsWith("+F4:"))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(':') + 1)))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("openssl speed gave no rate"));
  }
}
