/** The trained models of the manoeuvres, what they make of an encounter, and their file. */
@NullMarked
package org.wayguard.hmmstage.model;

import org.jspecify.annotations.NullMarked;
