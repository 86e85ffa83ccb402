/** Recognises manoeuvres with hidden Markov models, for a second opinion. */
@NullMarked
package org.wayguard.hmmstage;

import org.jspecify.annotations.NullMarked;
