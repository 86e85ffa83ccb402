package org.wayguard.settings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;
import org.wayguard.api.live.Note;
import org.wayguard.api.live.StationThread;
import org.wayguard.api.settings.Settings;
import org.wayguard.api.settings.SettingsRule;
import org.wayguard.api.time.Clock;

/**
 * The values in force. Every change is checked whole, then stored, then delivered between two
 * messages.
 */
public final class LayeredSettings implements Settings {
  /**
   * What the settings need of the framework.
   *
   * @param delivery hands each PID's whole configuration to its components, and waits for that
   */
  record Surroundings(
      Supplier<Catalogue> catalogue,
      Supplier<List<SettingsRule>> rules,
      Supplier<Optional<StationThread>> thread,
      Consumer<Map<String, Map<String, Object>>> delivery,
      Optional<Path> siteFile,
      Clock clock) {}

  private static final System.Logger LOG = System.getLogger(LayeredSettings.class.getName());

  /** Longer than the deployer waits for a start by default. */
  private static final long HOLD_NANOS = TimeUnit.SECONDS.toNanos(30);

  private final Surroundings around;
  private final List<Predicate<String>> holds = new ArrayList<>();
  private Layers layers = Layers.NONE;
  private Optional<SettingsStore> store = Optional.empty();
  private Map<String, Map<String, Object>> delivered = Map.of();

  private Optional<Path> folder = Optional.empty();

  /** Read without the lock, since components ask for it while they take a delivery. */
  private volatile SortedMap<String, String> changed = new TreeMap<>();

  LayeredSettings(Surroundings around) {
    this.around = around;
  }

  @Override
  public synchronized List<Setting> all() {
    Map<String, String> values = layers.merged();
    return around.catalogue().get().all(values).stream()
        .map(
            one ->
                new Setting(
                    one.name(),
                    one.shown(values.getOrDefault(one.name(), one.defaultText())),
                    one.defaultText(),
                    one.range(),
                    one.description()))
        .toList();
  }

  @Override
  public synchronized Map<String, Domain> domains() {
    return around.catalogue().get().all(layers.merged()).stream()
        .collect(Collectors.toMap(Definition::name, Definition::domain));
  }

  @Override
  public Map<String, String> changed() {
    return Collections.unmodifiableSortedMap(changed);
  }

  @Override
  public synchronized void override(Map<String, String> values) throws BadInputException {
    if (store.isPresent()) {
      if (!values.isEmpty()) {
        throw new BadInputException(
            "--set cannot change a running station; use 'wayguard config set'");
      }
      return;
    }
    Map<String, String> overrides = new HashMap<>(layers.overrides());
    overrides.putAll(values);
    Map<String, String> site =
        around.siteFile().isPresent() ? SettingsFile.read(around.siteFile().get()) : Map.of();
    // Spares every plain command the reading of all Metatype documents.
    if (!overrides.isEmpty() || !site.isEmpty()) {
      Catalogue catalogue = around.catalogue().get();
      // The installation's file also speaks of bundles that this role does not have.
      Set<String> strict =
          Stream.concat(
                  values.keySet().stream(), site.keySet().stream().filter(catalogue::knowsPidOf))
              .collect(Collectors.toSet());
      enforce(check(new Layers(site, layers.stored(), overrides), strict));
    }
  }

  @Override
  public synchronized void adopt(Map<String, String> recorded) throws BadInputException {
    if (!recorded.equals(layers.stored())) {
      enforce(check(layers.storing(recorded, Set.of()), Set.of()));
    }
  }

  @Override
  public synchronized void attach(Home home) throws BadInputException {
    folder = Optional.of(home.folder());
    SettingsStore opened = new SettingsStore(home.folder(), around.clock());
    try {
      Map<String, String> lastGood = opened.lastGood();
      try {
        Map<String, String> values = opened.read();
        Checked next =
            checkFile(
                opened, layers.storing(values, Set.of()), Layers.differences(lastGood, values));
        opened.record(values, "start");
        enforce(next);
      } catch (BadInputException broken) {
        if (opened.numbers().isEmpty()) {
          throw broken;
        }
        LOG.log(Level.WARNING, broken.getMessage() + "; the last good settings stay in force");
        enforce(check(layers.storing(lastGood, Set.of()), Set.of()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    store = Optional.of(opened);
  }

  @Override
  public synchronized void refresh() throws BadInputException {
    enforce(check(layers, Set.of()));
  }

  @Override
  public synchronized Runnable hold(Predicate<String> pids) {
    holds.add(pids);
    return () -> release(pids);
  }

  private synchronized void release(Predicate<String> hold) {
    holds.remove(hold);
    notifyAll();
  }

  private synchronized void awaitRelease(Set<String> names) throws BadInputException {
    long start = around.clock().monotonicNanos();
    try {
      while (names.stream()
          .map(Catalogue::pidOf)
          .map(pid -> FactoryPid.of(pid).map(FactoryPid::factory).orElse(pid))
          .anyMatch(pid -> holds.stream().anyMatch(hold -> hold.test(pid)))) {
        if (around.clock().monotonicNanos() - start > HOLD_NANOS) {
          throw new BadInputException(
              "these settings cannot change while a bundle that takes them hangs in its start; see 'wayguard bundle list', and restart the station if it stays");
        }
        wait(TimeUnit.SECONDS.toMillis(1));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while a bundle was starting", e);
    }
  }

  synchronized Optional<SettingsStore> store() {
    return store;
  }

  /** Which settings are known not to be passwords. */
  Predicate<String> openNames() {
    Catalogue catalogue = around.catalogue().get();
    return name -> catalogue.knows(name) && !catalogue.isSecret(name);
  }

  synchronized Map<String, String> stored() {
    return layers.stored();
  }

  /**
   * Sets some values and puts others back to their defaults. The PID of a factory's instance stands
   * for all of its settings.
   */
  synchronized void change(Map<String, String> values, Set<String> defaults, String cause)
      throws BadInputException, IOException {
    Set<String> unset = new HashSet<>();
    for (String name : defaults) {
      List<String> keys =
          layers.merged().keySet().stream()
              .filter(key -> FactoryPid.of(name).isPresent() && Catalogue.pidOf(key).equals(name))
              .toList();
      unset.addAll(keys.isEmpty() ? List.of(name) : keys);
    }
    Set<String> named = new HashSet<>(unset);
    named.addAll(values.keySet());
    awaitRelease(named);
    Map<String, String> next = new HashMap<>(layers.stored());
    for (String name : unset) {
      if (next.remove(name) == null && !layers.merged().containsKey(name)) {
        around.catalogue().get().require(name);
      }
    }
    next.putAll(values);
    Set<String> strict = known(unset);
    strict.addAll(values.keySet());
    store(check(layers.storing(next, named), strict), cause);
  }

  /** Goes back to a revision, as a new revision. */
  synchronized void restore(Revision revision) throws BadInputException, IOException {
    awaitRelease(Layers.differences(layers.stored(), revision.values()));
    Set<String> named = Layers.differences(layers.stored(), revision.values());
    store(
        check(layers.storing(revision.values(), named), known(named)),
        "rollback to " + revision.number());
  }

  /** Those names that an installed bundle describes, and whose rules can therefore be asked. */
  private Set<String> known(Set<String> names) {
    return names.stream()
        .filter(around.catalogue().get()::knows)
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** Takes up what the user has saved in the home's file. */
  synchronized void reload() throws BadInputException, IOException {
    SettingsStore open = store.orElseThrow();
    awaitRelease(Layers.differences(layers.stored(), open.read()));
    Map<String, String> values = open.read();
    Set<String> named = Layers.differences(layers.stored(), values);
    if (!named.isEmpty()) {
      Checked next = checkFile(open, layers.storing(values, named), named);
      open.record(values, "file edited");
      enforce(next);
      LOG.log(Level.INFO, open.file() + ": changed " + String.join(", ", named));
    }
  }

  private record Checked(
      Layers layers,
      Map<String, Map<String, Object>> byPid,
      SortedMap<String, String> withoutSecrets) {}

  private void store(Checked next, String cause) throws BadInputException, IOException {
    store.orElseThrow().write(next.layers().stored(), cause);
    enforce(next);
  }

  private Checked checkFile(SettingsStore source, Layers next, Set<String> strict)
      throws BadInputException {
    try {
      return check(next, strict);
    } catch (BadInputException e) {
      throw new BadInputException(source.file() + ": " + e.getMessage(), e);
    }
  }

  /**
   * Checks all values.
   *
   * @param strict names that must be known and must pass the rules. Any other unknown name is kept
   *     unused, since it may be that of a bundle which is not installed just now
   */
  private Checked check(Layers next, Set<String> strict) throws BadInputException {
    Catalogue catalogue = around.catalogue().get();
    SortedMap<String, String> values = next.merged();
    values.keySet().removeIf(name -> !strict.contains(name) && !catalogue.knows(name));
    Map<String, Map<String, Object>> byPid = catalogue.check(values);
    for (String pid : new TreeSet<>(strict.stream().map(Catalogue::pidOf).toList())) {
      Optional<FactoryPid> instance = FactoryPid.of(pid);
      for (SettingsRule rule : around.rules().get()) {
        if (rule.pid().equals(instance.map(FactoryPid::factory).orElse(pid))
            && (instance.isEmpty() || byPid.containsKey(pid))) {
          Map<String, String> texts = new HashMap<>(catalogue.textsOf(pid, values));
          instance.ifPresent(named -> texts.put(SettingsRule.INSTANCE, pid));
          folder.ifPresent(home -> texts.put(SettingsRule.HOME, home.toString()));
          rule.check(texts);
        }
      }
    }
    values.keySet().removeIf(catalogue::isSecret);
    return new Checked(next, byPid, values);
  }

  private void enforce(Checked next) throws BadInputException {
    Map<String, Map<String, Object>> news = new TreeMap<>();
    for (String pid :
        Stream.concat(delivered.keySet().stream(), next.byPid().keySet().stream()).toList()) {
      Map<String, Object> configuration = next.byPid().getOrDefault(pid, Map.of());
      if (!configuration.equals(delivered.getOrDefault(pid, Map.of()))) {
        news.put(pid, configuration);
      }
    }
    layers = next.layers();
    delivered = next.byPid();
    changed = next.withoutSecrets();
    Optional<StationThread> thread = around.thread().get();
    if (news.isEmpty()) {
      return;
    } else if (thread.isEmpty()) {
      around.delivery().accept(news);
      return;
    }
    thread
        .get()
        .call(
            () -> {
              around.delivery().accept(news);
              thread.get().note(Note.SETTINGS, next.withoutSecrets());
              return true;
            });
  }
}
