/** The commands {@code decode} and {@code encode}. */
@NullMarked
package org.wayguard.etsicodecs.commands;

import org.jspecify.annotations.NullMarked;
