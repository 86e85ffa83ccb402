package org.wayguard.itests;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.wayguard.api.application.Application;
import org.wayguard.api.check.Stage;

/** Builds bundles of the classes in the package {@code fixture}, and tampers with jars. */
final class FixtureJar {
  static final String NAME = "com.example.fixture";

  private static final String PACKAGE = "org.wayguard.itests.fixture";

  private final Manifest manifest = new Manifest();
  private final Map<String, byte[]> entries = new LinkedHashMap<>();

  private FixtureJar(int version, String implementation, Class<?> service) throws IOException {
    with("Manifest-Version", "1.0")
        .with("Bundle-ManifestVersion", "2")
        .with("Bundle-SymbolicName", NAME)
        .with("Bundle-Version", version + ".0.0")
        .with("Bundle-Activator", PACKAGE + ".CuedActivator")
        .with(
            "Import-Package",
            "org.osgi.framework,org.wayguard.api.check,org.wayguard.api.message,org.wayguard.api.application")
        .with("Service-Component", "component.xml");
    for (String name : List.of("Cue", "CuedActivator", implementation)) {
      String entry = PACKAGE.replace('.', '/') + "/" + name + ".class";
      try (InputStream in = FixtureJar.class.getResourceAsStream("/" + entry)) {
        entries.put(entry, in.readAllBytes());
      }
    }
    // It shares the settings of the margin check, as a new version shares those of the old.
    entries.put(
        "component.xml",
        """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="fixture"
            configuration-pid="margin" modified="configure">
          <service><provide interface="%s"/></service>
          <implementation class="%s.%s"/>
        </scr:component>
        """
            .formatted(service.getName(), PACKAGE, implementation)
            .getBytes(StandardCharsets.UTF_8));
  }

  static FixtureJar stage(int version) throws IOException {
    return new FixtureJar(version, "CuedStage", Stage.class);
  }

  static FixtureJar application(int version) throws IOException {
    return new FixtureJar(version, "CuedApplication", Application.class);
  }

  FixtureJar with(String header, String value) {
    manifest.getMainAttributes().putValue(header, value);
    return this;
  }

  /** Arms a hang, whose files go into a new folder. */
  FixtureJar hangingAt(String point, Path cues) throws IOException {
    Files.createFile(Files.createDirectory(cues).resolve("armed"));
    return with("Hang-At", point).with("Cue-Folder", cues.toString());
  }

  Path writeIn(Path folder) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    manifest.write(text);
    Map<String, byte[]> all =
        new LinkedHashMap<>(Map.of(JarFile.MANIFEST_NAME, text.toByteArray()));
    all.putAll(entries);
    return write(all, Files.createTempFile(folder, "fixture", ".jar"));
  }

  /** A copy of a jar with its entries changed. */
  static Path tampered(Path jar, Consumer<Map<String, byte[]>> change) throws IOException {
    Map<String, byte[]> entries = entriesOf(jar);
    change.accept(entries);
    return write(entries, Files.createTempFile(jar.getParent(), "tampered", ".jar"));
  }

  static Map<String, byte[]> entriesOf(Path jar) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    return entries;
  }

  static byte[] replaced(byte[] content, String from, String to) {
    return new String(content, StandardCharsets.ISO_8859_1)
        .replace(from, to)
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  private static Path write(Map<String, byte[]> entries, Path file) throws IOException {
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return file;
  }
}
