package org.wayguard.deployer;

import java.util.OptionalDouble;
import org.wayguard.api.data.Fields;
import org.wayguard.deployer.JournalEntry.Subject;

/**
 * What an operation has done.
 *
 * @param state of the bundle afterwards
 * @param pause seconds for which no message could be judged
 * @param sentence the same for people, after the bundle's name
 */
record Outcome(Subject subject, String state, OptionalDouble pause, String sentence) {
  Fields fields() {
    return subject.fields().and("state", state).and("pause", pause);
  }
}
