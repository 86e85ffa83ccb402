package org.wayguard.warnings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Handover;

/** The emergency brake light and the intersection collision warning as a service. */
@Component(configurationPid = WarningsApplication.NAME)
@Designate(ocd = WarningSettings.class)
public final class WarningsApplication implements Application {
  static final String NAME = "warnings";

  private volatile WarningSettings settings;

  @Activate
  public WarningsApplication(WarningSettings settings) {
    this.settings = settings;
  }

  @Modified
  void configure(WarningSettings next) {
    settings = next;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Map<String, List<String>> streams() {
    return Map.of(Danger.STREAM, Danger.COLUMNS);
  }

  @Override
  public Instance start(Context context, Optional<Handover> predecessor) {
    return new Lookout(context, () -> settings, predecessor);
  }
}
