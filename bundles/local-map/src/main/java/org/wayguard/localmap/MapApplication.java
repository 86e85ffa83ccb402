package org.wayguard.localmap;

import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Handover;

/** The local dynamic map as a service. */
@Component(configurationPid = MapApplication.NAME)
@Designate(ocd = MapSettings.class)
public final class MapApplication implements Application {
  static final String NAME = "map";

  private volatile MapSettings settings;

  @Activate
  public MapApplication(MapSettings settings) {
    this.settings = settings;
  }

  @Modified
  void configure(MapSettings next) {
    settings = next;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public int order() {
    return 100;
  }

  @Override
  public Instance start(Context context, Optional<Handover> predecessor) {
    return new DynamicMap(() -> settings, predecessor);
  }
}
