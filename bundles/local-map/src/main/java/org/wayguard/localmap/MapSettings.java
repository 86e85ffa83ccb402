package org.wayguard.localmap;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The settings of the local dynamic map. */
@ObjectClassDefinition(
    name = "Local map",
    description = "What the station remembers, and what it acts on")
public @interface MapSettings {
  /** Anyone with a radio can send whatever the wider choices admit. */
  @AttributeDefinition(
      description =
          "What warnings and traffic control may act on: trusted; signed, also under unknown roots;"
              + " plausible, also unsigned; or everything, also erroneous",
      options = {
        @Option(value = "trusted"),
        @Option(value = "signed"),
        @Option(value = "plausible"),
        @Option(value = "everything")
      })
  String actOn() default "trusted";

  /** A vehicle sends at least once a second; this bridges two lost CAMs. */
  @AttributeDefinition(
      description = "How long a vehicle stays after its last CAM, in s",
      min = "1",
      max = "60")
  double vehicleLifetime() default 3.5;

  /** As many as the station keeps tracks of. */
  @AttributeDefinition(description = "The most senders that are kept", min = "1", max = "100000")
  int maxSenders() default 4096;

  /** Far more than a motorway has within radio range, ended ones included. */
  @AttributeDefinition(description = "The most events that are kept", min = "1", max = "10000")
  int maxEvents() default 1024;
}
