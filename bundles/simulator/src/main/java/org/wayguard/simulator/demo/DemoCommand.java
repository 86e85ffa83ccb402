package org.wayguard.simulator.demo;

import java.io.IOException;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.station.Parts;
import org.wayguard.api.time.Clock;
import org.wayguard.simulator.Airwaves;
import org.wayguard.simulator.Scratch;
import org.wayguard.simulator.ground.Outing;
import org.wayguard.tables.FormatOption;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayguard demo}. The launcher interrupts it on a signal. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=demo")
@CommandLine.Command(
    name = "demo",
    description = {
      "Shows it all in a minute: a broker, a vehicle and traffic control, with the console.",
      "It narrates what the real bundles make of a simulated drive, and leaves nothing behind.",
      "It exits with 1 if an expected outcome is missing."
    },
    footer = {
      "",
      "Example:",
      "  wayguard demo",
      "  wayguard demo cut-in --stay",
      "  wayguard demo --headless --set station.stagesOff=radar"
    })
public final class DemoCommand implements Command {
  /** Seconds that a person gets to open the console, and to look at the last scene. */
  private static final int OPENING = 8;

  private static final int CLOSING = 4;

  /** As a shell reports a program that was ended by Ctrl-C. */
  private static final int INTERRUPTED = 130;

  @Parameters(
      paramLabel = "SCENARIO",
      arity = "0..1",
      description = "A scenario of 'wayguard simulate', in place of the story.")
  private @Nullable String name;

  @Option(names = "--headless", description = "Runs in simulated time, without ports.")
  private boolean headless;

  @Option(names = "--stay", description = "Keeps the station and its console open until Ctrl-C.")
  private boolean stay;

  @Option(names = "--seed", paramLabel = "N", description = "Draws the drive. Default: 1.")
  private long seed = 1;

  @Mixin private final FormatOption format = new FormatOption();

  @CommandLine.Spec private CommandLine.Model.CommandSpec spec;

  private final BundleContext context;

  /**
   * Set once the drive is over; a signal after that, as with {@code --stay}, leaves it as it is.
   */
  private int status;

  @Activate
  public DemoCommand(BundleContext context) {
    this.context = context;
  }

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    check();
    if (!spec.commandLine().getParseResult().originalArgs().contains("--verbose")) {
      quietenLog();
    }
    try (Scratch scratch = Scratch.create("wayguard-demo");
        Narrator narrator = new Narrator(terminal, format.format())) {
      Backstage backstage = new Backstage(context, scratch.folder());
      if (headless) {
        simulate(backstage, narrator);
      } else {
        terminal.err().println("wayguard: starting a broker, a vehicle and traffic control");
        perform(backstage, narrator, terminal);
      }
      return status;
    } catch (InterruptedException signal) {
      return statusOnSignal();
    } catch (BadInputException | IOException | RuntimeException e) {
      // A signal also shows as the failure of whatever it has interrupted.
      if (Thread.interrupted()) {
        return statusOnSignal();
      }
      throw e;
    }
  }

  private int statusOnSignal() {
    return headless ? INTERRUPTED : status;
  }

  private void check() throws BadInputException {
    Set<String> names = new LinkedHashSet<>(Airwaves.scenarios().keySet());
    names.addAll(Outing.scenarios().keySet());
    if (name != null && !names.contains(name)) {
      throw new BadInputException(
          "no scenario '" + name + "'; there are " + String.join(", ", names));
    } else if (headless && stay) {
      throw new BadInputException("--stay keeps the console open, and --headless has none");
    }
  }

  /** The narration tells what matters, and log lines would break it up. */
  private static void quietenLog() {
    for (Handler handler : Logger.getLogger("").getHandlers()) {
      handler.setLevel(Level.SEVERE);
    }
  }

  private Act prepare(Backstage backstage, Instant now) throws BadInputException, IOException {
    if (name != null && Outing.scenarios().containsKey(name)) {
      return new GroundAct(name, seed, backstage.folder());
    }
    Airwaves air = new Airwaves(backstage.service(Parts.class), seed, now);
    return name == null ? new Story(backstage, air, seed) : new RoadAct(name, air);
  }

  private void simulate(Backstage backstage, Narrator narrator)
      throws BadInputException, IOException, InterruptedException {
    Act act = prepare(backstage, Outing.START);
    if (act instanceof GroundAct ground) {
      ground.simulate(backstage, narrator);
    } else {
      try (Venue venue = new SimulatedVenue(backstage, act.needs())) {
        narrator.enter(venue);
        act.play(venue, narrator);
      }
    }
    conclude(narrator);
  }

  private void conclude(Narrator narrator) throws IOException {
    status = narrator.conclude() ? 0 : 1;
  }

  private void perform(Backstage backstage, Narrator narrator, Terminal terminal)
      throws BadInputException, IOException, InterruptedException {
    Act act = prepare(backstage, backstage.service(Clock.class).now());
    try (LiveVenue venue = new LiveVenue(backstage, act.needs())) {
      narrator.invite(venue.open());
      if (terminal.interactive()) {
        terminal.err().println("\nThe drive begins in " + OPENING + " s. Ctrl-C ends it.");
        venue.caption("The drive is about to begin.");
        TimeUnit.SECONDS.sleep(OPENING);
      }
      narrator.enter(venue);
      act.play(venue, narrator);
      conclude(narrator);
      if (stay) {
        terminal.err().println("The console stays open until Ctrl-C.");
      }
      long end = venue.clock().monotonicNanos() + TimeUnit.SECONDS.toNanos(CLOSING);
      while (stay || venue.clock().monotonicNanos() < end) {
        act.linger(venue);
      }
    }
  }
}
