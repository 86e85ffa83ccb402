/**
 * The common data dictionary (ETSI TS 102 894-2 v1.2.1 and v1.3.1). Numbers are as on the wire;
 * {@link org.wayguard.etsicodecs.dictionary.DataElements} gives their units.
 */
@NullMarked
package org.wayguard.etsicodecs.dictionary;

import org.jspecify.annotations.NullMarked;
