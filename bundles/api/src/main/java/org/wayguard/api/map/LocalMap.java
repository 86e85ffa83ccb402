package org.wayguard.api.map;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.check.Sender;
import org.wayguard.api.geo.Area;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Denm;

/**
 * The vehicles and events round the station. An application gets it from {@link
 * Application.Context#find}, and uses it and its views on the deciding thread alone; the lists and
 * entries that they give are immutable. Copies, and messages with an invalid signature, are never
 * in it.
 */
@ProviderType
public interface LocalMap {
  /** What has not expired at one moment. Ask for a new view with each message. */
  @ProviderType
  interface View {
    /** The newest CAM of a sender that this view admits. */
    Optional<MapEntry<Cam>> vehicle(Sender sender);

    /** That CAM of each sender, roadside units included. */
    List<MapEntry<Cam>> vehicles();

    /** Those whose CAM's position lies in an area. */
    default List<MapEntry<Cam>> vehicles(Area area) {
      return vehicles().stream().filter(entry -> entry.isIn(area)).toList();
    }

    /**
     * The newest version of each event that is neither cancelled nor negated. Where several senders
     * claim one action id, each has an entry.
     */
    List<MapEntry<Denm>> events();

    /** Those whose event position lies in an area. */
    default List<MapEntry<Denm>> events(Area area) {
      return events().stream().filter(entry -> entry.isIn(area)).toList();
    }
  }

  /** All that was heard, trusted or not, erroneous or not: for showing and for rating. */
  View all(Instant now);

  /** What the setting {@code map.actOn} admits: for whatever warns, steers or brakes. */
  View actionable(Instant now);

  /** What became of a sender's messages; it is forgotten after a minute of silence. */
  Optional<SenderHistory> history(Sender sender);
}
