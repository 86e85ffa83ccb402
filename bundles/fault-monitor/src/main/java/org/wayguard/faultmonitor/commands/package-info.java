/** The commands that train a model and check a recording against it. */
@NullMarked
package org.wayguard.faultmonitor.commands;

import org.jspecify.annotations.NullMarked;
