package org.wayguard.kalmanstage;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The settings of the Kalman stage. */
@ObjectClassDefinition(
    name = "Kalman stage",
    description = "How far a claimed position may be from the predicted one")
public @interface KalmanSettings {
  /** Lost messages and consumer receivers exceed any fixed threshold that is of use. */
  @AttributeDefinition(
      description = "Whether the gate widens, or is the plain acceptance threshold of MARV-X",
      options = {@Option(value = Gate.WIDENING), @Option(value = Gate.FIXED)})
  String gate() default Gate.WIDENING;

  /** The acceptance threshold of MARV-X. */
  @AttributeDefinition(
      description = "Deviation that is always accepted, in m",
      min = "0",
      max = "1000")
  double threshold() default 1;

  /** A brisk lane change moves sideways at this speed, and may begin and end between two CAMs. */
  @AttributeDefinition(
      description = "Widening of the gate with the time since the last CAM, in m/s",
      min = "0",
      max = "100")
  double widening() default 1.5;

  /** Two lanes and a little more: no confidence or short silence buys a greater jump. */
  @AttributeDefinition(description = "Cap on the widened gate, in m", min = "0", max = "1000")
  double maxGate() default 8;

  /** What a receiver without corrections reaches under an open sky. */
  @AttributeDefinition(
      description = "Cap on the position confidence that a sender may report, in m",
      min = "0",
      max = "1000")
  double maxConfidence() default 5;

  /** The grip of tyres on dry asphalt. */
  @AttributeDefinition(
      description = "Cap on the reported change of velocity that may explain a deviation, in m/s²",
      min = "0",
      max = "100")
  double maxManoeuvre() default 10;

  /** The best road tyres, with drag and a slope to help them. */
  @AttributeDefinition(
      description = "Deceleration beyond which a stop is taken for faked, in m/s²",
      min = "1",
      max = "1000")
  double maxBraking() default 13;

  /** Half a lane: whoever mimics a manoeuvre cannot get into the next lane by it. */
  @AttributeDefinition(
      description = "Unexplained way that recognised manoeuvres excuse, in all, in m",
      min = "0",
      max = "100")
  double manoeuvreAllowance() default 1.75;

  /** Stopping at lights and turning corners change the velocity by up to 3 m/s in a second. */
  @AttributeDefinition(
      description = "Standard deviation of the change of velocity over a second in town, in m/s",
      min = "0.01",
      max = "100")
  double processNoiseUrban() default 3;

  /** Bends are laid out for a side acceleration of about 2 m/s². */
  @AttributeDefinition(
      description =
          "Standard deviation of the change of velocity over a second on a rural road, in m/s",
      min = "0.01",
      max = "100")
  double processNoiseRural() default 2;

  /** A lane change of 3.5 m in 4 s peaks at 1.4 m/s², and motorway bends ask for less. */
  @AttributeDefinition(
      description =
          "Standard deviation of the change of velocity over a second on a motorway, in m/s",
      min = "0.01",
      max = "100")
  double processNoiseMotorway() default 1.5;

  /** Three CAMs at the lowest rate. In that time a vehicle can turn a corner. */
  @AttributeDefinition(
      description = "Silence after which the filter starts anew, in s",
      min = "0.1",
      max = "60")
  double maxGap() default 3;

  /**
   * The error of a receiver without corrections, as in {@link #maxConfidence}. An honest fix can
   * gain or shed that much for good when the satellites in view change.
   */
  @AttributeDefinition(
      description =
          "Unexplained displacement, beyond the reported confidence, that makes a sender suspect, in m",
      min = "0",
      max = "1000")
  double suspectOffset() default 5;

  /**
   * Two honest fixes, each 5 m off, are 10 m apart at most. So suspicion reaches its full 60 s over
   * the 5 m from {@link #suspectOffset} to there.
   */
  @AttributeDefinition(
      description = "How long suspicion lasts for each metre beyond suspectOffset, in s",
      min = "0",
      max = "3600")
  double suspicionPerMetre() default 12;

  /** As long as the station remembers a silent sender, which could start afresh by then anyway. */
  @AttributeDefinition(
      description = "Consistent driving after which any suspicion has faded, in s",
      min = "0",
      max = "3600")
  double maxSuspicion() default 60;
}
