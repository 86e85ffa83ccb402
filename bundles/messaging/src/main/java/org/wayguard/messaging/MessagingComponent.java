package org.wayguard.messaging;

import java.security.SecureRandom;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.live.Home;
import org.wayguard.api.live.Reporter;
import org.wayguard.api.live.StationListener;
import org.wayguard.api.live.StationThread;
import org.wayguard.api.live.Transmitter;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.messaging.DenService;
import org.wayguard.api.messaging.Hazard;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Parts;
import org.wayguard.api.time.Clock;
import org.wayguard.api.vehicle.EgoState;

/** Joins the sending side to the running station, its links, its broker and its tickets. */
@Component(
    service = {StationListener.class, Reporter.class, DenService.class},
    immediate = true,
    configurationPid = "messaging")
@Designate(ocd = MessagingSettings.class)
public final class MessagingComponent implements StationListener, Reporter, DenService {
  /** Seconds between two looks at the folder of tickets. */
  private static final int POLL_SECONDS = 1;

  private static final int READY_SECONDS = 10;

  private final Context context;
  private final Messaging messaging;
  private final TicketFolder folder;
  private final CountDownLatch firstStock = new CountDownLatch(1);
  private final Map<MessageBus, DenmTopic> topics = new ConcurrentHashMap<>();
  private final ScheduledExecutorService reader =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread thread = new Thread(work, "wayguard-tickets");
            thread.setDaemon(true);
            return thread;
          });

  private volatile MessagingSettings settings;

  @Reference(
      cardinality = ReferenceCardinality.OPTIONAL,
      policyOption = ReferencePolicyOption.GREEDY)
  private volatile @Nullable Transmitter links;

  @Activate
  public MessagingComponent(
      @Reference Home home,
      @Reference StationThread thread,
      @Reference Clock clock,
      @Reference Parts parts,
      MessagingSettings settings) {
    this.settings = settings;
    context = new Context(clock, thread, parts, () -> this.settings, new SecureRandom());
    messaging = new Messaging(context, new CurrentLinks());
    folder = new TicketFolder(context, home.folder());
  }

  @Activate
  @SuppressWarnings(
      "FutureReturnValueIgnored") // The poll reports its own faults, and ends with the executor.
  void activate() {
    context.thread().execute(messaging::start);
    reader.scheduleWithFixedDelay(this::readTickets, 0, POLL_SECONDS, TimeUnit.SECONDS);
  }

  @Modified
  void modified(MessagingSettings next) {
    settings = next;
    reader.execute(this::readTickets);
  }

  @Deactivate
  void deactivate() {
    context.thread().execute(messaging::close);
    reader.execute(folder::close);
    reader.shutdown();
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addBus(MessageBus bus) {
    topics.put(bus, new DenmTopic(context, messaging.den(), bus));
  }

  void removeBus(MessageBus bus) {
    Optional.ofNullable(topics.remove(bus)).ifPresent(DenmTopic::close);
  }

  @Override
  public void judged(Judgement judgement) {
    messaging.judged(judgement);
  }

  @Override
  public void located(EgoState ego) {
    messaging.located(ego);
  }

  @Override
  public String name() {
    return "messaging";
  }

  @Override
  public Map<String, Object> status() {
    try {
      return context.thread().call(messaging::status);
    } catch (BadInputException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public List<String> awaitReady() {
    try {
      return firstStock.await(READY_SECONDS, TimeUnit.SECONDS)
          ? List.of()
          : List.of("tickets=reading");
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      return List.of();
    }
  }

  @Override
  public ActionId trigger(Hazard hazard) throws BadInputException {
    return context.thread().call(() -> messaging.den().trigger(hazard));
  }

  @Override
  public void update(ActionId action, Hazard hazard) throws BadInputException {
    change(den -> den.update(action, hazard));
  }

  @Override
  public void cancel(ActionId action) throws BadInputException {
    change(den -> den.cancel(action));
  }

  @Override
  public void negate(ActionId action) throws BadInputException {
    change(den -> den.negate(action));
  }

  private interface Change {
    void apply(DenService den) throws BadInputException;
  }

  private void change(Change change) throws BadInputException {
    context
        .thread()
        .call(
            () -> {
              change.apply(messaging.den());
              return true;
            });
  }

  private void readTickets() {
    folder.poll().ifPresent(this::handOver);
  }

  private void handOver(TicketStock stock) {
    stock.tickets().stream().findFirst().ifPresent(ticket -> Rehearsal.run(context, ticket));
    context
        .thread()
        .execute(
            () -> {
              messaging.restock(stock);
              firstStock.countDown();
            });
  }

  /** The links' transmitter, which comes after this component and goes before it. */
  private final class CurrentLinks implements Transmitter {
    @Override
    public boolean enabled() {
      Transmitter now = links;
      return now != null && now.enabled();
    }

    @Override
    public boolean send(Bytes frame) {
      Transmitter now = links;
      return now != null && now.send(frame);
    }
  }
}
