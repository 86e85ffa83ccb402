package org.wayguard.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.wayguard.api.command.Commands;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.live.StationListener;
import org.wayguard.launcher.Installation;

/**
 * A feature in a Felix that takes the api from the class path, so that a benchmark can call its
 * services.
 */
final class EmbeddedStation {
  private final BundleContext context;

  EmbeddedStation(String feature, Path scratch) throws IOException, BundleException {
    Installation installation = new Installation(Bench.ROOT);
    Path api = installation.root().resolve("bundles/api.jar");
    Map<String, String> properties = installation.frameworkProperties();
    properties.put(Constants.FRAMEWORK_STORAGE, scratch.resolve("felix").toString());
    try (JarFile jar = new JarFile(api.toFile())) {
      properties.put(
          Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
          jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE));
    }
    Framework framework = new FrameworkFactory().newFramework(properties);
    framework.start();
    context = framework.getBundleContext();
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : installation.jarsOf(feature)) {
      if (!jar.equals(api)) {
        bundles.add(context.installBundle(jar.toUri().toString()));
      }
    }
    for (Bundle bundle : bundles) {
      bundle.start();
    }
  }

  /** Starts {@code run} on a thread of its own, and gives its ready line. */
  String run(Object... arguments) throws InterruptedException {
    CountDownLatch ready = new CountDownLatch(1);
    ByteArrayOutputStream readyLine =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            if (toString(StandardCharsets.UTF_8).endsWith("\n")) {
              ready.countDown();
            }
          }
        };
    Thread station = new Thread(() -> System.exit(execute(readyLine, arguments)));
    station.setDaemon(true);
    station.start();
    ready.await();
    return readyLine.toString(StandardCharsets.UTF_8);
  }

  /** Runs a command that must succeed, and gives its output. */
  String command(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    if (execute(out, arguments) != 0) {
      throw new IllegalStateException(Arrays.toString(arguments) + " failed");
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  <T> T service(Class<T> type) {
    return context.getService(context.getServiceReference(type));
  }

  void listen(StationListener listener) {
    context.registerService(StationListener.class, listener, null);
  }

  private int execute(OutputStream out, Object... arguments) {
    return service(Commands.class)
        .execute(
            Stream.of(arguments).map(String::valueOf).toList(),
            new Terminal(
                InputStream.nullInputStream(),
                out,
                System.err,
                Path.of("").toAbsolutePath(),
                false));
  }
}
