package org.wayguard.console;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.application.Instances;
import org.wayguard.api.command.Commands;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.Home;
import org.wayguard.api.live.Reporter;
import org.wayguard.api.live.StationListener;
import org.wayguard.api.live.StationThread;
import org.wayguard.api.settings.Settings;
import org.wayguard.api.time.Clock;

/** The console, for as long as a station runs. */
@Component(
    immediate = true,
    configurationPid = ConsoleSettings.PID,
    service = {ConsoleComponent.class, Reporter.class})
@Designate(ocd = ConsoleSettings.class)
public final class ConsoleComponent implements Reporter {
  private final StationThread thread;
  private final Token token;
  private final ServiceRegistration<StationListener> listening;
  private final StationThread.Timer ticks;
  private final Site site;
  private volatile List<String> hostNames;

  @Activate
  public ConsoleComponent(
      BundleContext context,
      ConsoleSettings configured,
      @Reference Home home,
      @Reference StationThread thread,
      @Reference Instances instances,
      @Reference Settings settings,
      @Reference Commands commands,
      @Reference Clock clock)
      throws IOException {
    this.thread = thread;
    hostNames = hostNames(configured);
    Path folder = home.folder().toAbsolutePath().resolve("console");
    token = new Token(folder);
    Scene scene = new Scene(instances, clock, settings.changed());
    listening = context.registerService(StationListener.class, scene, null);
    ticks = thread.every(Scene.TICK, scene::tick);
    Guard guard = new Guard(token, () -> hostNames);
    Operator operator = new Operator(commands, home.folder().toAbsolutePath());
    site =
        new Site(
            configured,
            socket ->
                new WebLayer(context)
                    .serve(
                        socket,
                        new Routes(
                            guard,
                            new Views(scene, instances, operator, settings, clock),
                            new Controls(operator, folder),
                            new GroundControls(instances))));
  }

  @Modified
  void configure(ConsoleSettings configured) {
    hostNames = hostNames(configured);
    site.configure(configured);
  }

  @Deactivate
  void close() {
    site.close();
    ticks.cancel();
    listening.unregister();
  }

  @Override
  public String name() {
    return ConsoleSettings.PID;
  }

  @Override
  public Map<String, Object> status() {
    return Fields.of("url", site.url()).and("state", site.state()).and("fault", site.fault());
  }

  @Override
  public List<String> awaitReady() throws BadInputException {
    Optional<String> fault = site.fault();
    if (fault.isPresent()) {
      throw new BadInputException(fault.get());
    }
    return site.url().map(url -> "console=" + url).stream().toList();
  }

  /**
   * A browser sends the part after the # to no server, and the page takes it out of the address.
   */
  String link() throws BadInputException {
    return site.url()
            .orElseThrow(
                () ->
                    new BadInputException(
                        site.fault().orElse("the console is off; set console.enabled=true")))
        + "/#token="
        + token.text();
  }

  void renewToken() throws IOException {
    token.renew();
  }

  void caption(String text) {
    thread.note(Scene.CAPTION, Map.of(Scene.TEXT, text));
  }

  private static List<String> hostNames(ConsoleSettings configured) {
    return Stream.of(configured.hostNames()).filter(name -> !name.isBlank()).toList();
  }
}
