package org.wayguard.launcher;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.osgi.framework.Constants;

/** The folder of an unpacked distribution. Nothing is ever written into it. */
public record Installation(Path root) {
  Path config() {
    return root.resolve("config");
  }

  /** The feature that is added to a role, and is none itself. */
  static final String SHELL = "shell";

  /** The feature that the console starts when it needs it, and is no role either. */
  static final String WEB = "web";

  /** The names of the features that a station can run as. */
  List<String> roles() throws IOException {
    try (Stream<Path> files = Files.list(root.resolve("features"))) {
      return files
          .map(file -> file.getFileName().toString().replace(".bndrun", ""))
          .filter(name -> !name.equals(SHELL) && !name.equals(WEB))
          .sorted()
          .toList();
    }
  }

  /** The jars of a feature, in the order in which they start. */
  public List<Path> jarsOf(String feature) throws IOException {
    Map<String, Path> jars = jars();
    List<Path> chosen = new ArrayList<>();
    for (String name : bundlesOf(feature)) {
      Path jar = jars.get(name);
      if (jar == null) {
        throw new IOException(root + " lacks the bundle " + name);
      }
      chosen.add(jar);
    }
    return chosen;
  }

  /** The symbolic names in a feature's {@code -runbundles}, those of included features first. */
  private List<String> bundlesOf(String feature) throws IOException {
    Map<String, String> instructions =
        properties(root.resolve("features").resolve(feature + ".bndrun"));
    Set<String> names = new LinkedHashSet<>();
    for (String included : items(instructions.getOrDefault("-include", ""))) {
      names.addAll(bundlesOf(included.replace(".bndrun", "")));
    }
    instructions.forEach(
        (key, value) -> {
          if (key.startsWith("-runbundles")) {
            names.addAll(items(value));
          }
        });
    return List.copyOf(names);
  }

  /** Every jar in the distribution, by symbolic name. */
  private Map<String, Path> jars() throws IOException {
    Map<String, Path> jars = new HashMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(root.resolve("bundles"), "*.jar")) {
      for (Path file : files) {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
          Manifest manifest = jar.getManifest();
          String name =
              manifest == null
                  ? null
                  : manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME);
          if (name != null) {
            jars.put(name.replaceFirst(";.*", ""), file);
          }
        }
      }
    }
    return jars;
  }

  public Map<String, String> frameworkProperties() throws IOException {
    return properties(config().resolve("framework.properties"));
  }

  private static List<String> items(String list) {
    return Arrays.stream(list.split(",", -1))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  private static Map<String, String> properties(Path file) throws IOException {
    Properties properties = new Properties();
    try (Reader reader = Files.newBufferedReader(file)) {
      properties.load(reader);
    }
    Map<String, String> sorted = new TreeMap<>();
    properties.stringPropertyNames().forEach(key -> sorted.put(key, properties.getProperty(key)));
    return sorted;
  }
}
