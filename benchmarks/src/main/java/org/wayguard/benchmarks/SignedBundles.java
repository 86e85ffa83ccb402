package org.wayguard.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wayguard.testsupport.Run;

/** Copies of the distribution's swappable bundles, signed by a new test PKI. */
record SignedBundles(Path pki, List<Path> jars) {
  /** The codecs, the daemon, the stages, and the applications that act on messages. */
  static final List<String> JUDGING =
      List.of(
          "etsi-codecs",
          "security-daemon",
          "threshold-checks",
          "margin-check",
          "kalman-stage",
          "hmm-stage",
          "cross-checks",
          "local-map",
          "warnings",
          "trust-system",
          "misbehaviour-reports");

  static SignedBundles of(List<String> names) throws IOException {
    Path folder = Bench.scratch();
    Path pki = folder.resolve("pki");
    Run.of(Bench.WAYGUARD, "pki", "init", pki.toString()).lines();
    List<String> sign = new ArrayList<>(List.of(Bench.WAYGUARD, "bundle", "sign", "--pki=" + pki));
    List<Path> jars = new ArrayList<>();
    for (String name : names) {
      Path jar = folder.resolve(name + ".jar").toAbsolutePath();
      jars.add(Files.copy(Bench.ROOT.resolve("bundles/" + name + ".jar"), jar));
      sign.add(jar.toString());
    }
    Run.of(sign.toArray(String[]::new)).lines();
    return new SignedBundles(pki.toAbsolutePath(), jars);
  }
}
