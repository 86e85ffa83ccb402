/** The command {@code demo}: a story or a scenario, played to the real bundles and narrated. */
@NullMarked
package org.wayguard.simulator.demo;

import org.jspecify.annotations.NullMarked;
