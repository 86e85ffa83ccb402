package org.wayguard.settings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.apache.felix.metatype.AD;
import org.apache.felix.metatype.Designate;
import org.apache.felix.metatype.MetaData;
import org.apache.felix.metatype.MetaDataReader;
import org.apache.felix.metatype.OCD;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.BadInputException;

/**
 * Every setting that the installed bundles describe. It reads their Metatype documents with Felix's
 * parser, since the standard service hides each setting's minimum and maximum.
 */
final class Catalogue {
  /** By name; those of a factory under its {@link FactoryPid#TEMPLATE}. */
  private final SortedMap<String, Definition> definitions = new TreeMap<>();

  /** Reads Metatype documents; of two that describe one setting, the later counts. */
  Catalogue(List<URL> documents) {
    for (URL document : documents) {
      try {
        add(new MetaDataReader().parse(document));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  Collection<Definition> all() {
    return definitions.values();
  }

  /** All definitions, with those of each factory instance that {@code values} name. */
  Collection<Definition> all(Map<String, String> values) {
    SortedMap<String, Definition> all = new TreeMap<>(definitions);
    values.keySet().stream()
        .filter(this::knows)
        .map(Catalogue::pidOf)
        .distinct()
        .flatMap(this::keysOf)
        .forEach(one -> all.put(one.name(), one));
    return all.values();
  }

  private Stream<Definition> keysOf(String pid) {
    String described = FactoryPid.describedAs(pid);
    return all().stream()
        .filter(one -> one.pid().equals(described))
        .map(one -> new Definition(pid, one.title(), one.attribute()));
  }

  private Optional<Definition> find(String name) {
    String pid = pidOf(name);
    return Optional.ofNullable(
            definitions.get(FactoryPid.describedAs(pid) + name.substring(pid.length())))
        .filter(found -> FactoryPid.of(pid).map(FactoryPid::isWellNamed).orElse(true))
        .map(found -> new Definition(pid, found.title(), found.attribute()));
  }

  /** Whether the PID of a setting's name belongs to an installed bundle. */
  boolean knowsPidOf(String name) {
    return keysOf(pidOf(name)).findAny().isPresent();
  }

  boolean knows(String name) {
    return find(name).isPresent();
  }

  boolean isSecret(String name) {
    return find(name).filter(Definition::isSecret).isPresent();
  }

  /** Every key of a PID with its text, from {@code values} or else its default. */
  Map<String, String> textsOf(String pid, Map<String, String> values) {
    return keysOf(pid)
        .collect(
            Collectors.toMap(
                one -> one.attribute().getID(),
                one -> values.getOrDefault(one.name(), one.defaultText())));
  }

  static String pidOf(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  Definition require(String name) throws BadInputException {
    Optional<Definition> definition = find(name);
    if (definition.isPresent()) {
      return definition.get();
    }
    Optional<FactoryPid> instance = FactoryPid.of(pidOf(name));
    if (instance.isPresent() && !instance.get().isWellNamed()) {
      throw new BadInputException(
          "in '"
              + name
              + "', the tilde must be followed by a name of your own: up to 64 letters, digits, - and _");
    }
    String own = "~" + instance.map(FactoryPid::name).orElse(FactoryPid.TEMPLATE) + ".";
    throw unknown(
        name,
        definitions.keySet().stream()
            .map(known -> known.replace("~" + FactoryPid.TEMPLATE + ".", own))
            .toList());
  }

  /** Typed values by PID and key, or the first refusal. */
  Map<String, Map<String, Object>> check(Map<String, String> values) throws BadInputException {
    Map<String, Map<String, Object>> byPid = new TreeMap<>();
    for (Map.Entry<String, String> value : values.entrySet()) {
      Definition definition = require(value.getKey());
      byPid
          .computeIfAbsent(definition.pid(), pid -> new TreeMap<>())
          .put(definition.attribute().getID(), definition.parse(value.getValue()));
    }
    return byPid;
  }

  /** The refusal of a name, with the nearest of those that exist. */
  static BadInputException unknown(String name, Collection<String> names) {
    String typed = name.toLowerCase(Locale.ROOT);
    Comparator<String> sameKeyFirst =
        Comparator.comparing(
            known ->
                !("." + typed)
                    .endsWith(known.substring(known.lastIndexOf('.')).toLowerCase(Locale.ROOT)));
    Optional<String> nearest =
        names.stream()
            .min(
                sameKeyFirst.thenComparing(
                    known ->
                        LevenshteinDistance.getDefaultInstance()
                            .apply(typed, known.toLowerCase(Locale.ROOT))));
    return new BadInputException(
        "there is no setting '"
            + name
            + "'"
            + nearest.map(near -> "; the nearest is " + near).orElse(""));
  }

  private void add(@Nullable MetaData document) {
    if (document == null || document.getDesignates() == null) {
      return;
    }
    for (Object entry : document.getDesignates()) {
      Designate designate = (Designate) entry;
      OCD described =
          (OCD) document.getObjectClassDefinitions().get(designate.getObject().getOcdRef());
      String pid =
          designate.getFactoryPid() == null
              ? designate.getPid()
              : designate.getFactoryPid() + "~" + FactoryPid.TEMPLATE;
      if (pid != null && described != null && described.getAttributeDefinitions() != null) {
        for (Object attribute : described.getAttributeDefinitions().values()) {
          Definition definition = new Definition(pid, described.getName(), (AD) attribute);
          definitions.put(definition.name(), definition);
        }
      }
    }
  }
}
