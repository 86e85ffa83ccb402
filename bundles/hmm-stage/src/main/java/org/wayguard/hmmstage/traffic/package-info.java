/** Turns the fixes of vehicles into what the models observe: lanes, partners and free space. */
@NullMarked
package org.wayguard.hmmstage.traffic;

import org.jspecify.annotations.NullMarked;
