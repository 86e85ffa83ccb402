package org.wayguard.control;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Commands;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.Home;
import org.wayguard.api.live.Intake;
import org.wayguard.api.live.LiveStation;
import org.wayguard.api.live.StationThread;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.api.security.Verifier;
import org.wayguard.api.settings.Settings;
import org.wayguard.api.station.Parts;
import org.wayguard.api.time.Clock;
import org.wayguard.tables.HomeOption;
import picocli.CommandLine;

/**
 * {@code wayguard run}. The launcher has started the role's bundles, and interrupts this to stop
 * it.
 */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=run")
@CommandLine.Command(
    description = "Runs a station until it is stopped. It prints a line that starts with 'ready'.",
    footer =
        "%nExample:%n  wayguard run --feature verifier --home car --trust pki --set link.udp.listen=127.0.0.1:8947")
public final class RunCommand implements Command {
  private static final System.Logger LOG = System.getLogger(RunCommand.class.getName());

  private final BundleContext context;
  private final LiveStation station;
  private final Parts parts;
  private final Settings settings;
  private final Clock clock;
  private final Overview overview;

  @CommandLine.Option(
      names = "--feature",
      paramLabel = "ROLE",
      description = "The role: verifier (the default), vehicle, traffic-control or lab.")
  private String feature = "verifier";

  @CommandLine.Mixin private HomeOption homeOption;

  @CommandLine.Option(
      names = "--trust",
      paramLabel = "FILE|DIR",
      description =
          "Roots, authorities, trust lists, revocation lists and bundle signers, beside those in the home's trust folder; may be repeated.")
  private List<Path> trust = new ArrayList<>();

  @CommandLine.Option(
      names = "--shell",
      description = "Opens the Gogo shell on standard input; leaving it stops the station.")
  private boolean shell;

  @Activate
  public RunCommand(
      BundleContext context,
      @Reference LiveStation station,
      @Reference Parts parts,
      @Reference Settings settings,
      @Reference Clock clock,
      @Reference Overview overview) {
    this.context = context;
    this.station = station;
    this.parts = parts;
    this.settings = settings;
    this.clock = clock;
    this.overview = overview;
  }

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    Commands commands = context.getService(context.getServiceReference(Commands.class));
    try (HomeFolder home = HomeFolder.open(homeOption.folder(), trust);
        HomeLog log = new HomeLog(home)) {
      settings.attach(home);
      try (LiveStation.Session session = station.start(readTrust(home), home);
          Published thread = publish(StationThread.class, session.thread());
          Published listeners = publish(Home.class, home);
          Published drain = session::drain;
          Published links = publish(Intake.class, session.intake())) {
        List<String> words = overview.awaitReady();
        long started = clock.monotonicNanos();
        overview.follow(
            Optional.of(
                () ->
                    Fields.of("station", home.id())
                        .and("feature", feature)
                        .and("uptime", Math.round((clock.monotonicNanos() - started) / 1e6) / 1e3)
                        .and("stages", parts.stages())
                        .and(session.status())));
        try (ControlSocket socket = new ControlSocket(home, commands)) {
          terminal.println(
              ("ready feature=" + feature + " station=" + home.id() + " " + String.join(" ", words))
                  .strip());
          terminal.out().flush();
          session.warmUp();
          if (shell) {
            openShell(commands, terminal);
          }
          session.awaitEnd();
        }
      } finally {
        overview.follow(Optional.empty());
      }
    }
    return 0;
  }

  private static void openShell(Commands commands, Terminal terminal) {
    Thread station = Thread.currentThread();
    Thread console =
        new Thread(
            () -> {
              commands.execute(List.of("shell"), terminal);
              station.interrupt();
            },
            "wayguard-shell");
    console.setDaemon(true);
    console.start();
  }

  private TrustMaterial readTrust(Home home) throws BadInputException {
    SecurityDaemon daemon = parts.require(SecurityDaemon.class);
    TrustMaterial material = daemon.readTrust(home.trust());
    Verifier verifier = daemon.verifier(material);
    verifier.warnings().forEach(warning -> LOG.log(Level.WARNING, warning));
    if (verifier.roots() == 0) {
      LOG.log(
          Level.WARNING, "no root is configured, so no message is trusted; name one with --trust");
    }
    return material;
  }

  /**
   * A step of the start. The steps are undone in reverse: links stop, the queue empties, listeners
   * stop.
   */
  private interface Published extends AutoCloseable {
    @Override
    void close();
  }

  private <T> Published publish(Class<T> type, T service) {
    return context.registerService(type, service, null)::unregister;
  }
}
