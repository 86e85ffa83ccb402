package org.wayguard.api.ground;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.data.BadInputException;

/** The brake actuator's instance. Any thread may call it. */
@ProviderType
public interface Brake {
  /**
   * What the brake does, and why.
   *
   * @param released whether the vehicle may move
   * @param state the state machine's state, as a stable code
   * @param reasons stable codes for what applied the brake, and for what keeps it from being armed
   * @param level 0 to 100
   * @param checklist each item of the start-up checklist, in order, and whether it passes just now
   */
  record Status(
      boolean released,
      String state,
      List<String> reasons,
      int level,
      DrivingMode mode,
      Map<String, Boolean> checklist) {
    public Status {
      reasons = List.copyOf(reasons);
      checklist = Collections.unmodifiableMap(new LinkedHashMap<>(checklist));
    }
  }

  Status brakeStatus();

  /** Further values for people, as in a status: the indicator light, faults and counters. */
  default Map<String, Object> brakeDetails() {
    return Map.of();
  }

  /** Applies and latches the brake. It never waits for another part of the station. */
  void applyBrake();

  /**
   * Releases the brake. It decides on the calling thread, so it works in simulated time too.
   *
   * @throws BadInputException with what stands against it
   */
  void arm() throws BadInputException;

  /**
   * Changes the driving mode.
   *
   * @throws BadInputException unless the vehicle stands still
   */
  void changeMode(DrivingMode mode) throws BadInputException;
}
