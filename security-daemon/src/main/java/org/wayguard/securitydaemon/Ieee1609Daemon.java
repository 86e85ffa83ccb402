package org.wayguard.securitydaemon;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.security.SigningRequest;
import org.wayguard.api.security.TestAuthority;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.api.security.Verifier;

/**
 * The security daemon for IEEE 1609.2 and ETSI TS 103 097. It has no state, starts no thread and
 * registers nothing with the JDK, so it can be swapped while a station runs. For the same reason it
 * calls the generated {@code equals} of none of its own records: JDK 17 keeps the class loader of
 * the last record for which one was linked.
 */
@Component(service = SecurityDaemon.class)
public final class Ieee1609Daemon implements SecurityDaemon {
  public Ieee1609Daemon() {}

  @Override
  public TrustMaterial readTrust(List<Path> paths) throws BadInputException {
    return TrustFiles.read(paths);
  }

  @Override
  public Verifier verifier(TrustMaterial trust) throws BadInputException {
    return TrustLoader.load(trust);
  }

  @Override
  public List<Ticket> readTickets(Path folder) throws BadInputException {
    return PkiFolder.readTickets(folder);
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalArgumentException for a time before 2004, or a ticket that cannot be read
   */
  @Override
  public Bytes sign(Ticket ticket, SigningRequest request) {
    return Credential.of(ticket).sign(request);
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalArgumentException for a time before 2004
   */
  @Override
  public TestAuthority testAuthority(long seed, Instant validFrom) {
    return new TestPki(Curve.NIST_P256, new SplittableRandom(seed), validFrom, 1);
  }
}
