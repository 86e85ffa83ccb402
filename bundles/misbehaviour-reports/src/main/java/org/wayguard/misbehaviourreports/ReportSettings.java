package org.wayguard.misbehaviourreports;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings of the misbehaviour reports. */
@ObjectClassDefinition(
    name = "Misbehaviour reports",
    description = "How often a sender is reported, and with what evidence")
public @interface ReportSettings {
  /** A lasting lie makes ten erroneous CAMs a second, which all say the same. */
  @AttributeDefinition(
      description = "The least time between two reports on one sender, in s",
      min = "0",
      max = "86400")
  double interval() default 10;

  /** Fifty liars at once, and about 40 kB a second on the uplink. */
  @AttributeDefinition(
      description = "The most reports a second, on trusted senders and again on all others",
      min = "0.01",
      max = "1000")
  double rate() default 5;

  /** A second of CAMs at the highest rate, which is what a tracker needs to settle. */
  @AttributeDefinition(
      description = "How many frames before the offending one are evidence",
      min = "1",
      max = "64")
  int framesBefore() default 10;

  /** Twice what one channel carries; about 8 MB of usual frames. */
  @AttributeDefinition(
      description = "The most senders whose frames are kept",
      min = "1",
      max = "100000")
  int maxSenders() default 2048;

  /** About 10 MB in each of the two folders. */
  @AttributeDefinition(
      description =
          "The most reports kept in the home, on trusted senders and again on all others; 0 writes none",
      min = "0",
      max = "10000")
  int maxFiles() default 1000;
}
