/** Checks settings against Metatype, and hands them to the bundles through Configuration Admin. */
@NullMarked
package org.wayguard.settings;

import org.jspecify.annotations.NullMarked;
