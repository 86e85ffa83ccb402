/** What the tests of several modules share. */
@NullMarked
package org.wayguard.testsupport;

import org.jspecify.annotations.NullMarked;
