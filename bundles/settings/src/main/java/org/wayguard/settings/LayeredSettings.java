package org.wayguard.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.settings.Settings;

/**
 * The values in force: the installation's file over the bundles' defaults, and overrides on top.
 */
final class LayeredSettings implements Settings {
  private final Supplier<Catalogue> catalogue;
  private final Optional<Path> siteFile;
  private final Consumer<Map<String, Map<String, Object>>> delivery;

  private Map<String, String> overrides = Map.of();
  private Map<String, String> inForce = Map.of();

  LayeredSettings(
      Supplier<Catalogue> catalogue,
      Optional<Path> siteFile,
      Consumer<Map<String, Map<String, Object>>> delivery) {
    this.catalogue = catalogue;
    this.siteFile = siteFile;
    this.delivery = delivery;
  }

  @Override
  public synchronized List<Setting> all() {
    return catalogue.get().all().stream()
        .map(
            one ->
                new Setting(
                    one.name(),
                    inForce.getOrDefault(one.name(), one.defaultText()),
                    one.defaultText(),
                    one.range(),
                    one.description()))
        .toList();
  }

  @Override
  public synchronized void override(Map<String, String> values) throws BadInputException {
    Map<String, String> next = new LinkedHashMap<>(overrides);
    next.putAll(values);
    Map<String, String> site = readSite();
    if (next.isEmpty() && site.isEmpty()) {
      return; // Spares every plain command the reading of all Metatype documents.
    }
    Catalogue known = catalogue.get();
    // The installation's file also speaks of bundles that this role does not have.
    site.keySet().removeIf(name -> !known.knowsPidOf(name));
    site.putAll(next);
    delivery.accept(known.check(site));
    overrides = next;
    inForce = site;
  }

  private Map<String, String> readSite() throws BadInputException {
    if (siteFile.isEmpty() || !Files.exists(siteFile.get())) {
      return new LinkedHashMap<>();
    }
    return SettingsFile.read(siteFile.get());
  }
}
