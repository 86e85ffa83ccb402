package org.wayguard.links;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.wayguard.api.live.Intake;
import org.wayguard.api.live.Reporter;
import org.wayguard.api.live.Tap;
import org.wayguard.api.live.Transmitter;
import org.wayguard.api.network.Frame;
import org.wayguard.api.time.Clock;

/** Opens the links while a station runs. */
@Component(
    service = {},
    immediate = true)
public final class LinksComponent {
  private final List<Medium> media;
  private final Links links;
  private final ServiceRegistration<?> published;

  @Reference(
      cardinality = ReferenceCardinality.OPTIONAL,
      policyOption = ReferencePolicyOption.GREEDY)
  private volatile @Nullable Tap tap;

  @Activate
  public LinksComponent(
      BundleContext context,
      @Reference Intake intake,
      @Reference Clock clock,
      @Reference UdpComponent udp,
      @Reference EthernetComponent ethernet) {
    links = new Links(intake, clock, this::record);
    media = List.of(udp, ethernet);
    media.forEach(medium -> medium.serve(Optional.of(links)));
    published =
        context.registerService(
            new String[] {Transmitter.class.getName(), Reporter.class.getName()}, links, null);
  }

  @Deactivate
  void deactivate() {
    published.unregister();
    media.forEach(medium -> medium.serve(Optional.empty()));
    links.close();
  }

  private void record(Frame frame) {
    Tap present = tap;
    if (present != null) {
      present.sent(frame);
    }
  }
}
