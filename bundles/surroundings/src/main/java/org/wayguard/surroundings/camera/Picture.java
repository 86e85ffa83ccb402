package org.wayguard.surroundings.camera;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * What a detector has found in one picture.
 *
 * @param aspect its height over its width
 */
record Picture(List<Box> boxes, double aspect, Optional<Instant> time) {}
