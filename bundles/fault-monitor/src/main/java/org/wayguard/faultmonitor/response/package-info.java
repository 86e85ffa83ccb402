/** Estimates frequency response matrices from one window of samples. */
@NullMarked
package org.wayguard.faultmonitor.response;

import org.jspecify.annotations.NullMarked;
