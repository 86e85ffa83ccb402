package org.wayguard.station;

import org.wayguard.api.check.Stage;

/** A stage with its self-description, read once so that the deciding thread need not ask. */
record StagePart(Part part, String name, int order, int stateVersion) {
  static StagePart of(Part part) {
    Stage stage = part.as(Stage.class);
    return new StagePart(part, stage.name(), stage.order(), stage.stateVersion());
  }
}
