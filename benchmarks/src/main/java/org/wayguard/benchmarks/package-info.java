/** Load runs against the real distribution. */
@NullMarked
package org.wayguard.benchmarks;

import org.jspecify.annotations.NullMarked;
