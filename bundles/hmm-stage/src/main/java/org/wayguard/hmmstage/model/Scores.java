package org.wayguard.hmmstage.model;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.wayguard.api.check.RoadType;
import org.wayguard.hmmstage.markov.Hmm;
import org.wayguard.hmmstage.markov.LogSpace;
import org.wayguard.hmmstage.traffic.Encounter;

/**
 * What the models make of an encounter. All but the free space are natural logarithms for each
 * observation, so that they neither underflow nor grow with the length of the sequence.
 *
 * @param c1 equation 3 of MARV-X, with flanking beside following as the other way to drive steadily
 * @param c2 equation 4
 */
public record Scores(
    double following, double overtaking, double flanking, double freeSpace, double c1, double c2) {

  public static Scores of(Map<Behaviour, Hmm> models, Encounter encounter, RoadType road) {
    double following = likelihood(models, Behaviour.FOLLOWING, encounter);
    double flanking = likelihood(models, Behaviour.FLANKING, encounter);
    double overtaking = likelihood(models, Behaviour.OVERTAKING, encounter);
    double feasible = likelihood(models, Behaviour.FREE_OVERTAKING, encounter);
    Priors priors = Priors.on(road);
    double steady =
        LogSpace.sum(
            following + Math.log(priors.following()), flanking + Math.log(priors.flanking()));
    int count = encounter.observations().length;
    return new Scores(
        following / count,
        overtaking / count,
        flanking / count,
        encounter.latest(Encounter.FREE_SPACE),
        (overtaking + Math.log(priors.overtaking()) - steady) / count,
        (overtaking - feasible) / count);
  }

  private static double likelihood(Map<Behaviour, Hmm> models, Behaviour of, Encounter encounter) {
    return requireNonNull(models.get(of)).logLikelihood(encounter.observations());
  }
}
