package org.wayguard.api.check;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.security.CertificateId;

/**
 * The owner of a track: a signer and a station id together, so that nobody moves another's track.
 *
 * @param signer absent for all traffic without a valid signature
 */
public record Sender(Optional<CertificateId> signer, long station) {
  // Written out, since the generated methods are slow until they are compiled, and each frame
  // is looked up by its sender several times.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sender that && station == that.station && signer.equals(that.signer);
  }

  @Override
  public int hashCode() {
    return 31 * signer.hashCode() + Long.hashCode(station);
  }
}
