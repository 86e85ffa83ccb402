package org.wayguard.api.check;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A stage that also gives a second opinion, when another {@link Finding#appealing appeals}.
 * Register it as a {@link Stage}.
 */
@ConsumerType
public interface Recogniser extends Stage {
  /** The manoeuvre that the sender was in when it sent this message, if any. */
  Optional<Manoeuvre> recognise(Observation observation, Situation situation);
}
