package org.wayguard.trustsystem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Handover;
import org.wayguard.api.trust.TrustSystem;

/** The trust system of Rosenstatter and Englund as a service. */
@Component(configurationPid = TrustApplication.NAME)
@Designate(ocd = TrustSettings.class)
public final class TrustApplication implements Application {
  static final String NAME = "trust";

  private final Function<TrustSystem, Runnable> offer;
  private volatile TrustSettings settings;

  @Activate
  public TrustApplication(BundleContext bundle, TrustSettings settings) {
    this(settings, system -> register(bundle, system));
  }

  /**
   * {@code offer} announces the instance that decides in a running station, and returns how to
   * withdraw it.
   */
  TrustApplication(TrustSettings settings, Function<TrustSystem, Runnable> offer) {
    this.settings = settings;
    this.offer = offer;
  }

  @Modified
  void configure(TrustSettings next) {
    settings = next;
  }

  @Override
  public String name() {
    return NAME;
  }

  /**
   * Before the ordinary applications, so that they find the index of the state that they are shown.
   */
  @Override
  public int order() {
    return 500;
  }

  @Override
  public Map<String, List<String>> streams() {
    return Map.of(Assessment.STREAM, Assessment.COLUMNS);
  }

  @Override
  public Instance start(Context context, Optional<Handover> predecessor) {
    return new Assessor(context, () -> settings, predecessor, offer);
  }

  /** Registering activates the consumers, which the deciding thread must not wait for. */
  // Either step fails only once the bundle has stopped, which withdraws the service.
  @SuppressWarnings("FutureReturnValueIgnored")
  private static Runnable register(BundleContext bundle, TrustSystem system) {
    CompletableFuture<ServiceRegistration<TrustSystem>> registration =
        CompletableFuture.supplyAsync(
            () -> bundle.registerService(TrustSystem.class, system, null));
    return () -> registration.thenAcceptAsync(ServiceRegistration::unregister);
  }
}
