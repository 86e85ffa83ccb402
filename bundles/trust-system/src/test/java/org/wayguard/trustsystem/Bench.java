package org.wayguard.trustsystem;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.application.Handover;
import org.wayguard.api.check.Finding;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.Home;
import org.wayguard.api.message.Message;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.trust.TrustSystem;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.localmap.MapApplication;
import org.wayguard.localmap.MapSettings;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.Judgements;

/** The trust system beside the real map, as the station runs them. */
final class Bench implements Application.Context {
  final List<Row> rows = new ArrayList<>();
  final List<TrustSystem> offered = new ArrayList<>();
  private final TrustApplication application;
  private final Application.Instance map;
  private final Optional<Home> home;
  private Application.Instance instance;
  private boolean swapping;

  /** A bulletin's values, by paths such as {@code parts.mio.radarMatch}. */
  record Row(Fields fields) {
    Optional<Object> at(String path) {
      Optional<Object> value = Optional.of(fields);
      for (String name : path.split("\\.", -1)) {
        value = value.map(map -> ((Map<?, ?>) map).get(name)).flatMap(Row::unwrap);
      }
      return value;
    }

    private static Optional<Object> unwrap(Object value) {
      if (value instanceof OptionalDouble number) {
        return number.stream().mapToObj(Object.class::cast).findAny();
      }
      return value instanceof Optional<?> optional
          ? optional.map(Object.class::cast)
          : Optional.of(value);
    }

    /** NaN where it is absent, which fails any comparison. */
    double number(String path) {
      return at(path).map(value -> ((Number) value).doubleValue()).orElse(Double.NaN);
    }

    double second() {
      return Seconds.between(Road.START, (Instant) at("time").orElseThrow());
    }

    String notes() {
      return at("notes").orElseThrow().toString();
    }
  }

  Bench() {
    this(Map.of());
  }

  Bench(Map<String, ?> settings) {
    this(settings, Optional.empty());
  }

  Bench(Map<String, ?> settings, Optional<Home> home) {
    this.home = home;
    application =
        new TrustApplication(
            Defaults.of(TrustSettings.class, settings),
            system -> {
              offered.add(system);
              return () -> offered.remove(system);
            });
    map = new MapApplication(Defaults.of(MapSettings.class)).start(this, Optional.empty());
    instance = application.start(this, Optional.empty());
  }

  /** From now on, each ego state is followed by a swap. */
  Bench swapping() {
    swapping = true;
    return this;
  }

  void set(Map<String, ?> settings) {
    application.configure(Defaults.of(TrustSettings.class, settings));
  }

  Row locate(EgoState ego) {
    List<Bulletin> said = instance.located(ego);
    assertThat(said).hasSize(1);
    rows.add(new Row(said.get(0).row()));
    if (swapping) {
      Optional<Handover> state = instance.handOver();
      instance.stop();
      instance = application.start(this, state);
    }
    return last();
  }

  void hear(Message message) {
    hear(message, Finding.approved());
  }

  void hear(Message message, Finding finding) {
    hear(Judgements.of(message.time().orElseThrow(), message, Authentication.UNSIGNED, finding));
  }

  void hear(Judgement judgement) {
    map.judged(judgement);
    instance.judged(judgement);
  }

  Application.Instance instance() {
    return instance;
  }

  Row last() {
    return rows.get(rows.size() - 1);
  }

  List<Row> between(double from, double to) {
    List<Row> some =
        rows.stream().filter(row -> row.second() >= from && row.second() < to).toList();
    assertThat(some).isNotEmpty();
    return some;
  }

  @Override
  public <T> Optional<T> find(Class<T> type) {
    return Stream.of(map, instance).filter(type::isInstance).map(type::cast).findFirst();
  }

  @Override
  public Optional<Home> home() {
    return home;
  }
}
