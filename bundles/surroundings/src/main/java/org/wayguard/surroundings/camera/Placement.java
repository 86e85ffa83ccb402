package org.wayguard.surroundings.camera;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.wayguard.surroundings.camera.Classes.Size;
import org.wayguard.surroundings.sensor.Detection;
import org.wayguard.trackmessages.SensorPoint;

/** Where on the ground the object in a box stands. */
final class Placement {
  /** Metres ahead to an object's near side, and one standard deviation of that. */
  private record Distance(double metres, double error) {}

  /** For a class of unknown size. Too small a guess puts it too near, which is the safe side. */
  private static final Size SMALL = new Size(0.5, 0.5, 0.5);

  /** The share by which the heights within a class spread. */
  private static final double HEIGHT_SPREAD = 0.08;

  /** Hardly any member of a class is taller than this many times the usual. */
  private static final double TALLEST = 1.25;

  /** Widths of the picture by which an edge of a box jitters: two pixels of full HD. */
  private static final double JITTER = 0.001;

  /** Radians by which the pitch and the ground's slope are unknown: 0.2°. */
  private static final double TILT = 0.0035;

  /** An edge within this share of the picture's border is cut off by it. */
  private static final double BORDER = 0.003;

  /** Radians. Steeper rays meet the ground at the camera's foot or behind it. */
  private static final double STEEPEST = Math.toRadians(89);

  /** Metres, beyond any camera's reach; a box without height would lie at infinity. */
  private static final double FARTHEST = 1000;

  private final Pinhole camera;
  private final Box box;
  private final Optional<Size> size;
  private final double top;
  private final double foot;
  private final double jitter;

  Placement(Pinhole camera, Box box, Optional<Size> size) {
    this.camera = camera;
    this.box = box;
    this.size = size;
    top = rise(box.top());
    foot = rise(box.bottom());
    jitter = JITTER / camera.focalLength();
  }

  /** By the height of its class, as in ETAVEP's section 6.5. */
  Detection byHeight() {
    Size usual = size.orElse(SMALL);
    double metres = distance(usual.height(), usual.width());
    double share =
        Math.hypot(
            size.isPresent() ? HEIGHT_SPREAD : 1,
            Math.min(1, jitter * Math.sqrt(2) / Math.max(jitter, top - foot)));
    return detection(new Distance(metres, share * metres), cutAbove() || cutBelow());
  }

  /** By where the box's lower edge meets level ground, some metres below the camera. */
  Detection onGround(double height) {
    if (foot >= 0) {
      return byHeight();
    }
    double metres = Math.min(FARTHEST, height / -foot);
    double error = (height + metres * metres / height) * Math.hypot(jitter, TILT);
    // Feet that are hidden, or on rising ground, seem farther than so large a box allows.
    boolean sized = size.isPresent() && !cutAbove() && !cutBelow();
    if (sized
        && metres > distance(TALLEST * size.orElseThrow().height(), size.orElseThrow().length())) {
      return byHeight();
    }
    return detection(new Distance(metres, Math.min(error, metres / 4)), cutBelow());
  }

  /** Seen from above, the box's upper edge is the far end of the roof. */
  private double distance(double height, double depth) {
    return Math.min(FARTHEST, (height + Math.max(0, -top) * depth) / (top - foot));
  }

  /**
   * The outline lies between the rays of the box's sides.
   *
   * @param atMost whether the object may be anywhere nearer, as its box is cut off
   */
  private Detection detection(Distance distance, boolean atMost) {
    double near = atMost ? 0 : distance.metres();
    double far = distance.metres() + size.orElse(SMALL).width();
    double up = distance.metres() * (top + foot) / 2;
    List<SensorPoint> outline =
        Stream.of(
                corner(box.right(), near, up),
                corner(box.right(), far, up),
                corner(box.left(), far, up),
                corner(box.left(), near, up))
            .distinct()
            .toList();
    SensorPoint centre = corner((box.left() + box.right()) / 2, (near + far) / 2, up);
    // An error of the distance moves it along the line of sight.
    double slant = Math.hypot(centre.x(), centre.y()) / centre.x();
    double error = Math.hypot(distance.error(), (distance.metres() - near) / 4);
    return new Detection(
        centre,
        outline,
        0,
        Math.hypot(0.1, slant * error),
        Math.hypot(0.1, centre.x() * Math.hypot(jitter, TILT)),
        OptionalDouble.empty(),
        Optional.of(box.kind()));
  }

  private SensorPoint corner(double column, double ahead, double up) {
    // A point behind the lens has no column, so it is taken level with the lens.
    double before = Math.max(ahead, up * Math.tan(camera.pitch()));
    return new SensorPoint(ahead, camera.left(column, before, up));
  }

  private boolean cutAbove() {
    return box.top() <= BORDER;
  }

  private boolean cutBelow() {
    return box.bottom() >= 1 - BORDER;
  }

  /** Metres that the ray of a row rises in a metre ahead. */
  private double rise(double row) {
    return Math.tan(Math.max(-STEEPEST, Math.min(STEEPEST, camera.elevation(row))));
  }
}
