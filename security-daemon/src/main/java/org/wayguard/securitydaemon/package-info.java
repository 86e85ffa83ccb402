/** Verifies and signs under IEEE 1609.2 and ETSI TS 103 097, and keeps a test PKI. */
@NullMarked
package org.wayguard.securitydaemon;

import org.jspecify.annotations.NullMarked;
