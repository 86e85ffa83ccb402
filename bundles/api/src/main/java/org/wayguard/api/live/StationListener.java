package org.wayguard.api.live;

import org.osgi.annotation.versioning.ConsumerType;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.vehicle.EgoState;

/**
 * Register this as a service to follow the running station. It is called on the deciding thread, in
 * the order in which things were decided, and must never block: queue what takes time.
 */
@ConsumerType
public interface StationListener {
  default void judged(Judgement judgement) {}

  default void located(EgoState ego) {}

  default void published(Bulletin bulletin) {}

  default void noted(Note note) {}
}
