/** The command that shows what a log holds, in the formats that other bundles contribute. */
@NullMarked
package org.wayguard.inspect;

import org.jspecify.annotations.NullMarked;
