package org.wayguard.hmmstage.training;

import java.util.Optional;
import org.wayguard.api.check.RoadType;
import org.wayguard.hmmstage.traffic.Encounter;

/**
 * One moment of a vehicle's drive, as the stage would have seen it.
 *
 * @param time Unix seconds of the message that it would have been asked about
 * @param braking m/s² by which the vehicle itself slowed over the second before
 * @param given what the source says of that message
 */
record Sample(
    double time, Encounter encounter, RoadType road, double braking, Optional<Label> given) {}
