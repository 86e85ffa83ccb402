package org.wayguard.securitydaemon;

import java.io.IOException;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayguard pki init}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=pki init")
@CommandLine.Command(
    name = "init",
    description =
        "Creates a test PKI: a root, an authority, tickets, and a key for signing bundles.",
    footer = {"", "Example:", "  wayguard pki init my-pki --tickets 50 --curve brainpoolP256r1"})
public final class PkiInitCommand implements Command {
  private static final int MAX_YEARS = 100;

  @Parameters(paramLabel = "DIR", description = "The folder to create. No file is overwritten.")
  private Path folder;

  @Option(names = "--tickets", paramLabel = "N", description = "How many tickets (default: 20).")
  private int tickets = 20;

  @Option(
      names = "--curve",
      paramLabel = "NAME",
      description = "nistP256 (default), brainpoolP256r1, brainpoolP384r1 or nistP384.")
  private String curveName = Curve.NIST_P256.toString();

  @Option(
      names = "--valid-from",
      paramLabel = "YYYY-MM-DD",
      description = "The first day of validity, in UTC (default: a year ago).")
  private LocalDate validFrom = LocalDate.now(ZoneOffset.UTC).minusYears(1);

  @Option(names = "--years", paramLabel = "N", description = "Years of validity (default: 10).")
  private int years = 10;

  @Option(
      names = "--its-aid",
      paramLabel = "AID",
      description = "An application that tickets permit beside CAM, DENM and beacons. Repeatable.")
  private List<Long> furtherItsAids = new ArrayList<>();

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    requireRange("--tickets", tickets, 1, PkiFolder.MAX_TICKETS);
    requireRange("--years", years, 1, MAX_YEARS);
    requireRange("--valid-from", validFrom.getYear(), 2004, 2139);
    for (long itsAid : furtherItsAids) {
      requireRange("--its-aid", itsAid, 0, Integer.MAX_VALUE);
    }
    SecureRandom random = new SecureRandom();
    TestPki pki =
        new TestPki(curve(), random, validFrom.atStartOfDay().toInstant(ZoneOffset.UTC), years);
    Certificate root = pki.root().certificate();
    Validity validity = root.body().validity();
    PkiFolder.create(
        folder,
        pki,
        Stream.generate(() -> pki.nextTicket(furtherItsAids)).limit(tickets).toList(),
        BundleSigner.generate(random, validity));
    terminal.println("Created a test PKI on " + curve() + " in " + folder);
    terminal.println("  root       " + root.id());
    terminal.println("  authority  " + pki.authority().certificate().id());
    terminal.println("  tickets    " + tickets);
    terminal.println("  valid      " + validity);
    if (validity.until().isBefore(Instant.now())) {
      terminal.warn("this PKI has already expired; --years makes it last longer");
    }
    return 0;
  }

  private Curve curve() throws BadInputException {
    return Stream.of(Curve.values())
        .filter(curve -> curve.toString().equalsIgnoreCase(curveName))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--curve: " + curveName + " is none of " + List.of(Curve.values())));
  }

  private static void requireRange(String option, long value, long min, long max)
      throws BadInputException {
    if (value < min || value > max) {
      throw new BadInputException(option + ": " + value + " is not from " + min + " to " + max);
    }
  }
}
