package org.wayguard.deployer;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** How long a new version is watched, and how long the deployer waits. */
@ObjectClassDefinition(name = "Deployer")
@interface DeployerSettings {
  String PID = "deployer";

  /** A track's lifetime, so that the new version has seen senders come and go. */
  @AttributeDefinition(
      min = "0",
      max = "604800",
      description = "Seconds that a probation lasts at least.")
  double probationTime() default 60;

  /** Ten vehicles for ten seconds. On a silent channel, time alone proves nothing. */
  @AttributeDefinition(
      min = "0",
      max = "1000000000",
      description = "Frames that are judged before a probation can end.")
  long probationFrames() default 1000;

  /**
   * Far above the stalls of a crowded machine, and short enough for the station's queue to hold
   * what arrives meanwhile at 2,000 frames a second.
   */
  @AttributeDefinition(
      min = "0.05",
      max = "3600",
      description =
          "Seconds after which a call into a bundle on probation counts as hung. Read at each swap.")
  double timeBudget() default 2;

  /** A bundle starts in well under a second, and nothing but the deployer waits for it. */
  @AttributeDefinition(
      min = "0.1",
      max = "3600",
      description = "Seconds that a bundle may take to start or to stop.")
  double startTimeout() default 20;

  /** A copy over a poor radio link stalls for seconds. */
  @AttributeDefinition(
      min = "0",
      max = "86400",
      description =
          "Seconds for which an incomplete jar in the deploy folder may stay unchanged before it is refused.")
  double inboxPatience() default 10;
}
