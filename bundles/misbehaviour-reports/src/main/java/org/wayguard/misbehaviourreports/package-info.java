/** Reports erroneous senders, with their signed frames as evidence. */
@NullMarked
package org.wayguard.misbehaviourreports;

import org.jspecify.annotations.NullMarked;
