package org.wayguard.trustsystem;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.wayguard.api.check.Sender;
import org.wayguard.api.data.Fields;
import org.wayguard.api.trust.TrustIndex;

/** The four indices at one ego state, and what follows from them. */
record Assessment(Rating ego, Rating mio, Rating environment, Rating forwardPartner) {
  static final String STREAM = "trust";
  static final List<String> COLUMNS =
      List.of(
          "time",
          "total",
          "ego",
          "mio",
          "environment",
          "forwardPartner",
          "mioStation",
          "headway",
          "notes");

  /** The total below which the paper has the gap increased. */
  private static final double DOUBTFUL = 0.5;

  /** Equation 1, with the weights of equation 4. */
  OptionalDouble total(TrustSettings settings) {
    List<String> mandatory = Arrays.asList(settings.mandatory());
    BiFunction<String, Rating, OptionalDouble> part =
        (name, rating) ->
            mandatory.contains(name) ? OptionalDouble.of(rating.index().orElse(0)) : rating.index();
    return new WeightedMean()
        .and(settings.egoWeight(), part.apply("ego", ego))
        .and(settings.mioWeight(), part.apply("mio", mio))
        .and(settings.environmentWeight(), part.apply("environment", environment))
        .and(settings.forwardPartnerWeight(), part.apply("forwardPartner", forwardPartner))
        .value();
  }

  /** In seconds: two straight lines through the three settings. It never shrinks as trust falls. */
  static double headway(double total, TrustSettings settings) {
    double trusted = settings.trustedHeadway();
    double doubtful = Math.max(trusted, settings.doubtfulHeadway());
    double distrusted = Math.max(doubtful, settings.distrustedHeadway());
    return trusted
        + (doubtful - trusted) * Scale.between(total, DOUBTFUL, 1)
        + (distrusted - doubtful) * Scale.between(total, 0, DOUBTFUL);
  }

  TrustIndex index(
      Instant time, Optional<Sender> leader, Map<Sender, Double> vehicles, TrustSettings settings) {
    OptionalDouble total = total(settings);
    return new TrustIndex(
        time,
        total,
        ego.index(),
        mio.index(),
        environment.index(),
        forwardPartner.index(),
        leader,
        headway(total.orElse(0), settings),
        vehicles);
  }

  Fields parts() {
    return Fields.of("ego", ego.parts())
        .and("mio", mio.parts())
        .and("environment", environment.parts())
        .and("forwardPartner", forwardPartner.parts());
  }

  /** The start of a row. */
  static Fields row(TrustIndex index) {
    return Fields.of("time", index.time())
        .and("total", index.total())
        .and("ego", index.ego())
        .and("mio", index.mio())
        .and("environment", index.environment())
        .and("forwardPartner", index.forwardPartner())
        .and("mioStation", index.mioSender().map(Sender::station))
        .and("headway", index.headway());
  }
}
