package org.wayguard.station;

import org.wayguard.api.check.Stage;

/** A stage with its self-description, read once so that the deciding thread need not ask. */
record StagePart(Part part, String name, int order, Memories.Layout layout) {
  static StagePart of(Part part) {
    Stage stage = part.as(Stage.class);
    String name = stage.name();
    return new StagePart(
        part, name, stage.order(), new Memories.Layout(name, stage.stateVersion()));
  }
}
