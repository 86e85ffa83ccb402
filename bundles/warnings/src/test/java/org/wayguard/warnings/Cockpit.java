package org.wayguard.warnings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.application.Application;
import org.wayguard.api.check.Finding;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.Home;
import org.wayguard.api.message.Message;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.localmap.MapApplication;
import org.wayguard.localmap.MapSettings;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.Judgements;

/** The warnings on the real map, as the station runs them. */
final class Cockpit implements Application.Context {
  final List<Fields> warnings = new ArrayList<>();
  private final WarningsApplication application;
  private final Application.Instance map;
  private Application.Instance lookout;

  Cockpit(Map<String, ?> settings) {
    application = new WarningsApplication(Defaults.of(WarningSettings.class, settings));
    map = new MapApplication(Defaults.of(MapSettings.class)).start(this, Optional.empty());
    lookout = application.start(this, Optional.empty());
  }

  void locate(EgoState ego) {
    map.located(ego);
    lookout.located(ego).forEach(bulletin -> warnings.add(bulletin.row()));
  }

  void hear(Message message) {
    hear(message, Judgements.trusted(message.station()), Finding.approved());
  }

  void hear(Message message, Authentication authentication, Finding finding) {
    Judgement judgement =
        Judgements.of(message.time().orElseThrow(), message, authentication, finding);
    map.judged(judgement);
    lookout.judged(judgement).forEach(bulletin -> warnings.add(bulletin.row()));
  }

  void swap() {
    lookout = application.start(this, lookout.handOver());
  }

  @Override
  public <T> Optional<T> find(Class<T> type) {
    return Optional.of(map).filter(type::isInstance).map(type::cast);
  }

  @Override
  public Optional<Home> home() {
    return Optional.empty();
  }
}
