/** The decentralized environmental notification message (ETSI EN 302 637-3 v1.2.2 and v1.3.1). */
@NullMarked
package org.wayguard.etsicodecs.denm;

import org.jspecify.annotations.NullMarked;
