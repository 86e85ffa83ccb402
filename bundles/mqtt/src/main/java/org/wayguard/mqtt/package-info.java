/** The message bus on MQTT, and the topics of the station. */
@NullMarked
package org.wayguard.mqtt;

import org.jspecify.annotations.NullMarked;
