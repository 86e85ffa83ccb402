/** Reads samples from CSV, WAV and NumPy files, and road surfaces from GeoJSON. */
@NullMarked
package org.wayguard.faultmonitor.recording;

import org.jspecify.annotations.NullMarked;
