package org.wayguard.messaging;

import java.util.Optional;
import org.wayguard.api.network.GeoAddress;
import org.wayguard.api.security.CertificateId;

/**
 * Who made a packet, as far as that is proven. The tables go by this and not by the address alone,
 * so that nobody can stand in for another.
 *
 * @param signer absent without a valid signature
 */
record Source(GeoAddress address, Optional<CertificateId> signer, boolean trusted) {}
