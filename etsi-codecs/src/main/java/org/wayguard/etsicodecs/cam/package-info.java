/** The cooperative awareness message (ETSI EN 302 637-2 v1.3.2 and v1.4.1). */
@NullMarked
package org.wayguard.etsicodecs.cam;

import org.jspecify.annotations.NullMarked;
