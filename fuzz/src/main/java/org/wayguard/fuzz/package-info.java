/** Fuzzing targets for every parser; docs/fuzzing.md tells how to run them. */
@NullMarked
package org.wayguard.fuzz;

import org.jspecify.annotations.NullMarked;
