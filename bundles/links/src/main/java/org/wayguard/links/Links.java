package org.wayguard.links;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.Intake;
import org.wayguard.api.live.Reporter;
import org.wayguard.api.live.Transmitter;
import org.wayguard.api.network.Frame;
import org.wayguard.api.time.Clock;

/** All links of a station: its transmitter, and its part of the status. */
final class Links implements Transmitter, Reporter, AutoCloseable {
  private final Inlet inlet;
  private final Consumer<Frame> tap;
  private final Map<String, List<Link>> byMedium = new TreeMap<>();
  private final LongAdder sent = new LongAdder();
  private final LongAdder unsent = new LongAdder();
  private volatile List<Link> all = List.of();

  Links(Intake intake, Clock clock, Consumer<Frame> tap) {
    this.inlet = new Inlet(intake, clock);
    this.tap = tap;
  }

  /** Makes these the links of a medium, without waiting. Those that stay are not disturbed. */
  synchronized void configure(String medium, List<Use> uses) {
    Map<Endpoint, Use> wanted = new LinkedHashMap<>();
    uses.forEach(use -> wanted.put(use.endpoint(), use));
    List<Link> links = new ArrayList<>();
    List<Link> replaced = new ArrayList<>();
    for (Link link : byMedium.getOrDefault(medium, List.of())) {
      Use use = wanted.remove(link.use().endpoint());
      if (use == null) {
        link.stop();
        replaced.add(link);
      } else {
        link.use(use);
        links.add(link);
      }
    }
    wanted.values().forEach(use -> links.add(new Link(use, inlet, replaced)));
    byMedium.put(medium, links);
    all = byMedium.values().stream().flatMap(List::stream).toList();
  }

  @Override
  public boolean enabled() {
    for (Link link : all) {
      if (link.use().sends()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean send(Bytes frame) {
    Instant now = inlet.clock().now();
    boolean taken = false;
    for (Link link : all) {
      if (link.use().sends()) {
        // Before the frame leaves, since it can be back before the call returns.
        inlet.echoes().sending(frame, inlet.clock().monotonicNanos());
        taken |= link.send(frame);
      }
    }
    (taken ? sent : unsent).increment();
    if (taken) {
      tap.accept(Frame.ethernet(now, frame));
    }
    return taken;
  }

  @Override
  public String name() {
    return "links";
  }

  @Override
  public Map<String, Object> status() {
    Map<String, Fields> each = new LinkedHashMap<>();
    all.forEach(link -> each.put(link.use().endpoint().name(), link.status()));
    return Fields.of("sent", sent.sum())
        .and("unsent", unsent.sum())
        .and("echoes", inlet.echoes().count())
        .and("each", each);
  }

  @Override
  public List<String> awaitReady() throws BadInputException {
    List<String> words = new ArrayList<>();
    for (Link link : all) {
      link.awaitReady().ifPresent(words::add);
    }
    inlet.started();
    return words;
  }

  @Override
  public void close() {
    all.forEach(Link::stop);
    all.forEach(Link::awaitEnd);
  }
}
