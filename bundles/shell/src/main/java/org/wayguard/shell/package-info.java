/** The commands of a running station in the Gogo shell. */
@NullMarked
package org.wayguard.shell;

import org.jspecify.annotations.NullMarked;
