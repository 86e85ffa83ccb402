package org.wayguard.api.security;

import java.time.Instant;
import java.util.List;
import org.wayguard.api.data.Bytes;

/**
 * An authorization ticket with its private key.
 *
 * @param certificate in COER
 * @param privateKey in PKCS #8
 */
public record Ticket(
    CertificateId id,
    Bytes certificate,
    Bytes privateKey,
    Instant validFrom,
    Instant validUntil,
    List<Permission> permissions) {

  public Ticket {
    permissions = List.copyOf(permissions);
  }

  /** The id alone, so that the key reaches no log. */
  @Override
  public String toString() {
    return "ticket " + id;
  }
}
