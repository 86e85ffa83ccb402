package org.wayguard.api.security;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;

/** Verifies and signs for the network layer. It marks a message and never drops one. */
@ConsumerType
public interface SecurityDaemon {
  /**
   * Reads certificates, trust lists and revocation lists from files and folders. It never reads a
   * private key, and from the folder of a test PKI it takes the root and the authority alone.
   */
  TrustMaterial readTrust(List<Path> paths) throws BadInputException;

  /** A verifier that trusts the roots in {@code trust}. */
  Verifier verifier(TrustMaterial trust) throws BadInputException;

  /** The tickets and their keys in a folder, or in the folder of a test PKI, by file name. */
  List<Ticket> readTickets(Path folder) throws BadInputException;

  /** The secured packet. The same request gives the same bytes (RFC 6979). */
  Bytes sign(Ticket ticket, SigningRequest request);

  /** A PKI for simulations, whose certificates are valid for a year from {@code validFrom}. */
  TestAuthority testAuthority(long seed, Instant validFrom);
}
