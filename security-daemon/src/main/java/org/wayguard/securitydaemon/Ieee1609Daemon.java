package org.wayguard.securitydaemon;

import java.nio.file.Path;
import java.security.Provider;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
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
  @Reference(
      service = Supplier.class,
      target = "(wayguard.supplies=java.security.Provider)",
      cardinality = ReferenceCardinality.OPTIONAL,
      policyOption = ReferencePolicyOption.GREEDY)
  private volatile @Nullable Supplier<Optional<Provider>> provider;

  /** A daemon in pure Java. */
  public Ieee1609Daemon() {}

  /**
   * A daemon that checks signatures on NIST P-256 with a provider's {@code NONEwithECDSA}, such as
   * Corretto's. Keys that the provider refuses are left to BouncyCastle.
   */
  public Ieee1609Daemon(Provider forP256) {
    provider = () -> Optional.of(forP256);
  }

  @Override
  public TrustMaterial readTrust(List<Path> paths) throws BadInputException {
    return TrustFiles.read(paths);
  }

  @Override
  public Verifier verifier(TrustMaterial trust) throws BadInputException {
    return TrustLoader.load(trust, this::provider);
  }

  private Optional<Provider> provider() {
    Supplier<Optional<Provider>> bound = provider;
    return bound == null ? Optional.empty() : bound.get();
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
