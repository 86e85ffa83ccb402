package org.wayguard.surroundings.camera;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.surroundings.sensor.Detection;
import org.wayguard.surroundings.sensor.Detector;
import org.wayguard.surroundings.sensor.SensorSettings;
import org.wayguard.surroundings.sensor.Sight;

/** Turns the boxes of any image detector into objects. */
public final class BoxDetector implements Detector {
  /** Degrees beyond which a lens is no pinhole. */
  private static final double WIDEST = 150;

  /** Degrees. Looking down more steeply, the picture reaches behind the camera's foot. */
  private static final double STEEPEST = 60;

  private final Classes classes;
  private final PictureReader reader;
  private final Set<String> ignored;
  private final double focalLength;
  private final double pitch;
  private final double height;
  private final double minConfidence;

  /** Refuses settings that describe no pinhole camera. */
  public BoxDetector(SensorSettings settings) throws BadInputException {
    if (settings.focalLength() == 0 && settings.angle() > WIDEST) {
      throw new BadInputException("angle: a camera's may be at most " + (int) WIDEST + " degrees");
    } else if (settings.pitch() > STEEPEST) {
      throw new BadInputException(
          "pitch: a camera's may be at most " + (int) STEEPEST + " degrees");
    }
    classes = new Classes(settings);
    reader = new PictureReader(settings, classes);
    ignored = Set.copyOf(Classes.items(settings.ignoredClasses()));
    focalLength =
        settings.focalLength() > 0
            ? settings.focalLength() / settings.imageWidth()
            : 0.5 / Math.tan(Math.toRadians(settings.angle() / 2));
    pitch = Math.toRadians(settings.pitch());
    height = settings.height();
    minConfidence = settings.minConfidence();
  }

  /** Whether the start of a file looks like a detector's boxes. */
  public static boolean recognises(Bytes frame) {
    return PictureReader.recognises(frame);
  }

  /** How a sight came about, in words. */
  public String summary(Sight sight) {
    return String.format(
        Locale.ROOT,
        "%s boxes of a camera that sees %.0f° across, placed %s. %s are ignored, and %s are of a class of unknown size.",
        sight.counts().get("boxes"),
        Math.toDegrees(2 * Math.atan(0.5 / focalLength)),
        height > 0 ? "on level ground" : "by the height of their class",
        sight.counts().get("ignored"),
        sight.counts().get("unknownSize"));
  }

  @Override
  public Sight detect(Bytes frame) throws BadInputException {
    Picture picture = reader.read(frame);
    Pinhole camera = new Pinhole(focalLength, picture.aspect(), pitch);
    List<Detection> detections = new ArrayList<>();
    int unsized = 0;
    for (Box box : picture.boxes()) {
      if (box.confidence() >= minConfidence && !ignored.contains(box.kind())) {
        Optional<Classes.Size> size = classes.size(box.kind());
        Placement placement = new Placement(camera, box, size);
        detections.add(height > 0 ? placement.onGround(height) : placement.byHeight());
        unsized += size.isEmpty() ? 1 : 0;
      }
    }
    int boxes = picture.boxes().size();
    return new Sight(
        detections,
        picture.time(),
        Fields.of("boxes", boxes)
            .and("ignored", boxes - detections.size())
            .and("unknownSize", unsized));
  }
}
