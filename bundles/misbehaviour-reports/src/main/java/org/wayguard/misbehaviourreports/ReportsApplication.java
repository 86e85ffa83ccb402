package org.wayguard.misbehaviourreports;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Handover;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.station.Parts;

/** The misbehaviour reports as a service. */
@Component(configurationPid = ReportsApplication.NAME)
@Designate(ocd = ReportSettings.class)
public final class ReportsApplication implements Application {
  static final String NAME = "misbehaviour";

  private final Supplier<Optional<SecurityDaemon>> daemon;
  private final Archive archive = new Archive();
  private volatile ReportSettings settings;

  @Activate
  public ReportsApplication(@Reference Parts parts, ReportSettings settings) {
    this(() -> parts.find(SecurityDaemon.class), settings);
  }

  ReportsApplication(Supplier<Optional<SecurityDaemon>> daemon, ReportSettings settings) {
    this.daemon = daemon;
    this.settings = settings;
  }

  @Modified
  void configure(ReportSettings next) {
    settings = next;
  }

  @Deactivate
  void close() {
    archive.close();
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Map<String, List<String>> streams() {
    return Map.of(NAME, Accusation.COLUMNS);
  }

  @Override
  public Instance start(Context context, Optional<Handover> predecessor) {
    return new Prosecutor(() -> settings, new Evidence(daemon), archive, context, predecessor);
  }
}
