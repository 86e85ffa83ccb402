/** The ASN.1 types that ITS messages are built from, in UPER (ITU-T X.691) and JER (X.697). */
@NullMarked
package org.wayguard.etsicodecs.asn1;

import org.jspecify.annotations.NullMarked;
