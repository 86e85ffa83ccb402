package org.wayguard.itests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.wayguard.api.command.Commands;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.live.StationListener;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.api.station.Parts;
import org.wayguard.api.swap.Switchboard;
import org.wayguard.testsupport.Radio;
import org.wayguard.testsupport.Run;

/** A {@code wayguard run} on a thread, inside the framework that Pax Exam has started. */
final class EmbeddedStation implements AutoCloseable {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(180);

  final Path folder = Files.createTempDirectory("wayguard-swap");
  final Path home = folder.resolve("home");
  final Path pki = folder.resolve("pki");

  private final BundleContext context;
  private final FutureTask<Integer> run;
  private final Thread thread;

  /** Starts a station that trusts the PKI of {@link Radio#authority} 1, and a new bundle signer. */
  EmbeddedStation(BundleContext context, StationListener listener, String... settings)
      throws Exception {
    this.context = context;
    execute("pki", "init", pki, "--tickets", 1).lines();
    Path roots = Files.createDirectory(folder.resolve("roots"));
    for (TrustMaterial.Item item : radio().authority(1).trust().items()) {
      Files.write(Files.createTempFile(roots, "", ".oer"), item.content().toArray());
    }
    List<String> words =
        new ArrayList<>(
            List.of(
                "run",
                "--home=" + home,
                "--trust=" + roots,
                "--trust=" + pki.resolve("bundle-signer.pem")));
    Stream.of(settings).forEach(setting -> words.add("--set=" + setting));
    context.registerService(StationListener.class, listener, null);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    run =
        new FutureTask<>(
            () ->
                service(Commands.class)
                    .execute(
                        words,
                        new Terminal(
                            InputStream.nullInputStream(), out, System.err, folder, false)));
    thread = new Thread(run, "run");
    thread.start();
    until("the station is ready", () -> out.size() > 0 || run.isDone());
    assertTrue(out.toString(StandardCharsets.UTF_8).startsWith("ready"));
  }

  /** Awaitility is no bundle here. */
  static void until(String what, Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    while (!condition.call()) {
      assertTrue("waited in vain until " + what, System.nanoTime() - start < PATIENCE_NANOS);
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
    }
  }

  static void awaitCollected(Map<String, WeakReference<Bundle>> replaced) throws Exception {
    try {
      until(
          "the bundles are collected",
          () -> {
            System.gc();
            replaced.values().removeIf(bundle -> bundle.refersTo(null));
            return replaced.isEmpty();
          });
    } catch (AssertionError e) {
      throw new AssertionError("still reachable: " + replaced.keySet(), e);
    }
  }

  <T> T service(Class<T> type) {
    return context.getService(context.getServiceReference(type));
  }

  Radio radio() {
    return Radio.of(service(Parts.class));
  }

  Run execute(Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        service(Commands.class)
            .execute(
                Stream.of(words).map(String::valueOf).toList(),
                new Terminal(
                    InputStream.nullInputStream(),
                    out,
                    new PrintStream(err, true, StandardCharsets.UTF_8),
                    folder,
                    false));
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Runs a command with this station's {@code --home}. */
  Run command(Object... words) {
    return execute(Stream.concat(Stream.of(words), Stream.of("--home", home)).toArray());
  }

  Path signed(Path jar) {
    execute("bundle", "sign", jar, "--pki", pki).lines();
    return jar;
  }

  Path signed(FixtureJar jar) throws IOException {
    return signed(jar.writeIn(folder));
  }

  /** A signed copy of one of the distribution's jars. */
  Path distributed(String module) throws IOException {
    Path jar = Path.of(System.getProperty("wayguard.root"), "bundles", module + ".jar");
    return signed(
        Files.copy(jar, folder.resolve(module + ".jar"), StandardCopyOption.REPLACE_EXISTING));
  }

  /** Its class loader refers to it, so where it is collected, that has been too. */
  WeakReference<Bundle> deciding(String name) {
    return new WeakReference<>(
        context.getBundle(service(Switchboard.class).deciding(name).orElseThrow()));
  }

  /** Each installation of a bundle as {@code VERSION STATE}, in the order of installing. */
  List<String> states(String name) {
    return command("bundle", "list", "--format", "csv").lines().stream()
        .map(line -> line.split(",", -1))
        .filter(cells -> cells[0].equals(name))
        .map(cells -> cells[1] + " " + cells[2])
        .toList();
  }

  void awaitStates(String name, String... expected) throws Exception {
    until(name + " is " + List.of(expected), () -> states(name).equals(List.of(expected)));
  }

  @Override
  public void close() throws IOException, ExecutionException, TimeoutException {
    thread.interrupt();
    try {
      assertEquals(0, (int) run.get(PATIENCE_NANOS, TimeUnit.NANOSECONDS));
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
