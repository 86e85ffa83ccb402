package org.wayguard.surroundings.sensor;

import java.util.List;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;

/** A kind of sensor whose frames are files or messages. One thread at a time calls it. */
public interface Detector {
  /**
   * A kind that leaves vehicles out before it forms objects, so that what stands beside one does
   * not merge with it. The detections of other kinds are sifted for echoes afterwards.
   */
  interface Sifting extends Detector {
    Sight detect(Bytes frame, List<Footprint> supervised) throws BadInputException;

    @Override
    default Sight detect(Bytes frame) throws BadInputException {
      return detect(frame, List.of());
    }
  }

  /**
   * Finds the objects in a frame, which is unpacked and has no time line.
   *
   * @throws BadInputException with the cause and without a file's name, if the frame cannot be read
   *     or shows that the sensor is blind
   */
  Sight detect(Bytes frame) throws BadInputException;
}
