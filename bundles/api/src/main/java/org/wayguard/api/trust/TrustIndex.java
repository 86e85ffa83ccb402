package org.wayguard.api.trust;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.check.Sender;

/**
 * Trust at one moment. Each index is from 0 to 1 and unsmoothed, and is absent where nothing is
 * known.
 *
 * @param total the weighted mean of the four that follow
 * @param ego in the vehicle's own sensors
 * @param mio in the most important object: the vehicle ahead
 * @param environment in satellite and radio reception
 * @param forwardPartner in the vehicle that will be ahead after a merge
 * @param mioSender who the most important object is
 * @param headway the advised time gap to the vehicle ahead, in seconds
 * @param vehicles the trust in each vehicle that is heard
 */
public record TrustIndex(
    Instant time,
    OptionalDouble total,
    OptionalDouble ego,
    OptionalDouble mio,
    OptionalDouble environment,
    OptionalDouble forwardPartner,
    Optional<Sender> mioSender,
    double headway,
    Map<Sender, Double> vehicles) {
  public TrustIndex {
    vehicles = Map.copyOf(vehicles);
  }
}
