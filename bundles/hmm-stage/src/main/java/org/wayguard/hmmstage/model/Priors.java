package org.wayguard.hmmstage.model;

import org.wayguard.api.check.RoadType;

/**
 * How likely each manoeuvre is on a kind of road. These are assumed, not learnt: training drives
 * are picked for their manoeuvres. Overtaking is likeliest on a motorway, and rural roads seldom
 * have a second lane to flank in.
 */
record Priors(double following, double flanking, double overtaking) {
  static Priors on(RoadType road) {
    return switch (road) {
      case URBAN -> new Priors(0.75, 0.2, 0.05);
      case RURAL -> new Priors(0.85, 0.05, 0.1);
      case MOTORWAY -> new Priors(0.55, 0.3, 0.15);
    };
  }
}
