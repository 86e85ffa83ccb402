/**
 * Hidden Markov models with Gaussian mixtures, after Rabiner's tutorial. They know nothing of
 * traffic.
 */
@NullMarked
package org.wayguard.hmmstage.markov;

import org.jspecify.annotations.NullMarked;
