/** Places on the ground the boxes that a detector has drawn in a camera's picture. */
@NullMarked
package org.wayguard.surroundings.camera;

import org.jspecify.annotations.NullMarked;
