/** Parses a command line and runs the command that some bundle has contributed for it. */
@NullMarked
package org.wayguard.commandline;

import org.jspecify.annotations.NullMarked;
