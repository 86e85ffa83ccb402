package org.wayguard.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.Reporter;
import org.wayguard.api.swap.Switchboard;

/** What the framework and the reporters say of the running station. */
@Component(service = Overview.class)
public final class Overview {
  private final BundleContext context;
  private final ServiceComponentRuntime components;
  private final Switchboard switchboard;

  @Reference(cardinality = ReferenceCardinality.MULTIPLE)
  private volatile List<Reporter> reporters = List.of();

  private volatile Optional<Supplier<Fields>> running = Optional.empty();

  @Activate
  public Overview(
      BundleContext context,
      @Reference ServiceComponentRuntime components,
      @Reference Switchboard switchboard) {
    this.context = context;
    this.components = components;
    this.switchboard = switchboard;
  }

  void follow(Optional<Supplier<Fields>> station) {
    running = station;
  }

  /** Waits until every bundle is up, and gives the words of the ready line. */
  List<String> awaitReady() throws BadInputException {
    List<String> words = new ArrayList<>();
    for (Reporter reporter : byName()) {
      words.addAll(reporter.awaitReady());
    }
    for (var description : components.getComponentDescriptionDTOs()) {
      for (ComponentConfigurationDTO component :
          components.getComponentConfigurationDTOs(description)) {
        if (component.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
          throw new IllegalStateException(
              description.name
                  + " did not start: "
                  + component.failure.lines().findFirst().orElse(""));
        }
      }
    }
    return words;
  }

  /** Absent where no station runs in this process. */
  Optional<Fields> status() {
    return running.map(
        station -> {
          Fields status = station.get();
          for (Reporter reporter : byName()) {
            status = status.and(reporter.name(), reporter.status());
          }
          return status.and(
              "bundles", Arrays.stream(context.getBundles()).map(this::describe).toList());
        });
  }

  private List<Reporter> byName() {
    return reporters.stream().sorted(Comparator.comparing(Reporter::name)).toList();
  }

  private Fields describe(Bundle bundle) {
    String state =
        switch (bundle.getState()) {
          case Bundle.ACTIVE -> "active";
          case Bundle.STARTING -> "starting";
          case Bundle.STOPPING -> "stopping";
          case Bundle.RESOLVED -> "resolved";
          case Bundle.INSTALLED -> "installed";
          default -> "uninstalled";
        };
    long id = bundle.getBundleId();
    if (switchboard.report(id).isPresent()) {
      state = "shadow";
    } else if (!switchboard.services(id).isEmpty()
        && !switchboard.deciding(bundle.getSymbolicName()).equals(OptionalLong.of(id))) {
      state = "standby";
    }
    return Fields.of("name", bundle.getSymbolicName())
        .and("version", bundle.getVersion().toString())
        .and("state", state);
  }
}
