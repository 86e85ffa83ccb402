package org.wayguard.surroundings.sensor;

import java.util.Optional;
import org.wayguard.api.vehicle.CanFrame;

/** A kind of sensor that sends its objects over CAN. One thread at a time calls it. */
public interface CanDetector {
  /** Takes the bus's next frame, and gives a sight if that frame completes a cycle. */
  Optional<Sight> take(CanFrame frame);
}
