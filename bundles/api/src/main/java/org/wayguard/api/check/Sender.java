package org.wayguard.api.check;

import java.util.Optional;
import org.wayguard.api.security.CertificateId;

/**
 * The owner of a track: a signer and a station id together, so that nobody moves another's track.
 *
 * @param signer absent for all traffic without a valid signature
 */
public record Sender(Optional<CertificateId> signer, long station) {}
