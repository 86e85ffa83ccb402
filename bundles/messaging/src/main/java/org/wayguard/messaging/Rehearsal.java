package org.wayguard.messaging;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Cause;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.PathPoint;
import org.wayguard.api.message.StationType;
import org.wayguard.api.security.Permission;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.security.SigningRequest;
import org.wayguard.api.security.Ticket;

/**
 * Makes a CAM and a DENM and throws them away. That loads the codecs' classes and builds the
 * curve's tables off the deciding thread, where they would delay the first emergency brake light.
 */
final class Rehearsal {
  private static final System.Logger LOG = System.getLogger(Rehearsal.class.getName());

  private Rehearsal() {}

  static void run(Context context, Ticket ticket) {
    Instant now = context.clock().now();
    Position place = new Position(0, 0);
    Motion motion = Motion.of(place, 0, 0);
    List<PathPoint> path = List.of(new PathPoint(place, OptionalDouble.of(1)));
    try {
      context.encode(Cam.of(0, StationType.UNKNOWN, now, motion).withPath(Optional.of(path)));
      context.encode(
          Denm.of(
                  new ActionId(0, 0),
                  StationType.UNKNOWN,
                  now,
                  new Cause(0, 0, OptionalInt.empty()),
                  motion)
              .withPath(path));
      context
          .parts()
          .require(SecurityDaemon.class)
          .sign(
              ticket,
              new SigningRequest(
                  Bytes.EMPTY, Permission.DENM, now, Optional.of(place), true, List.of()));
    } catch (RuntimeException e) {
      // The clock is before ITS time, or a codec is being swapped. Only the head start is lost.
      LOG.log(System.Logger.Level.DEBUG, "the rehearsal failed", e);
    }
  }
}
