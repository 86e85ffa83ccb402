/** Makes a model from drives: {@code wayguard train}. */
@NullMarked
package org.wayguard.hmmstage.training;

import org.jspecify.annotations.NullMarked;
