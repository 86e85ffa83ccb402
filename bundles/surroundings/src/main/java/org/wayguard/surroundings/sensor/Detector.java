package org.wayguard.surroundings.sensor;

import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;

/** A kind of sensor whose frames are files or messages. One thread at a time calls it. */
public interface Detector {
  /**
   * Finds the objects in a frame, which is unpacked and has no time line.
   *
   * @throws BadInputException with the cause and without a file's name, if the frame cannot be read
   *     or shows that the sensor is blind
   */
  Sight detect(Bytes frame) throws BadInputException;
}
