/** Measures false alarms and detection under loss and injected lies. */
@NullMarked
package org.wayguard.evaluation;

import org.jspecify.annotations.NullMarked;
