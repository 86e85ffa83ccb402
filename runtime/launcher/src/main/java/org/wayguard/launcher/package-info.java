/** Boots Felix with the bundles of a feature, and hands it the command line. */
@NullMarked
package org.wayguard.launcher;

import org.jspecify.annotations.NullMarked;
