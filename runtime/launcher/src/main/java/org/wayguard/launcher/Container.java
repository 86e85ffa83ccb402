package org.wayguard.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** A Felix with a cache of its own, which is removed when it stops. */
final class Container implements AutoCloseable {
  private static final long STOP_MILLIS = 10_000;

  private final Installation installation;
  private final Cache cache;
  private final Framework framework;

  Container(Installation installation) throws IOException {
    this.installation = installation;
    cache = new Cache(Path.of(System.getProperty("java.io.tmpdir")));
    cache.sweep();
    Map<String, String> properties = installation.frameworkProperties();
    properties.forEach(
        (key, value) -> {
          if (key.startsWith("wayguard.") && System.getProperty(key) == null) {
            System.setProperty(key, value);
          }
        });
    properties.put(Constants.FRAMEWORK_STORAGE, cache.storage().toString());
    properties.put("wayguard.config", installation.config().toString());
    framework = new FrameworkFactory().newFramework(properties);
  }

  /**
   * Starts features. Declarative Services have activated their components when this returns.
   *
   * @param copy whether to copy the jars, so that a build or an upgrade cannot disturb a long run
   */
  void start(List<String> features, boolean copy) throws IOException, BundleException {
    framework.start();
    Callable<List<Path>> web = () -> installation.jarsOf(Installation.WEB);
    framework
        .getBundleContext()
        .registerService(
            Callable.class,
            web,
            FrameworkUtil.asDictionary(Map.of("wayguard.jars", Installation.WEB)));
    Set<Path> jars = new LinkedHashSet<>();
    for (String feature : features) {
      jars.addAll(installation.jarsOf(feature));
    }
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jars) {
      bundles.add(
          framework.getBundleContext().installBundle((copy ? "" : "reference:") + jar.toUri()));
    }
    for (Bundle bundle : bundles) {
      bundle.start();
    }
  }

  /** Runs a command line, and gives its exit status. */
  @SuppressWarnings("unchecked") // The service property stands for the type argument.
  int run(String[] arguments) throws InvalidSyntaxException {
    BundleContext context = framework.getBundleContext();
    ServiceReference<?>[] found =
        context.getServiceReferences(ToIntFunction.class.getName(), "(wayguard.main=true)");
    if (found == null) {
      throw new IllegalStateException("the command line bundle has not started");
    }
    return ((ToIntFunction<String[]>) context.getService(found[0])).applyAsInt(arguments);
  }

  @Override
  public void close() {
    try {
      framework.stop();
      framework.waitForStop(STOP_MILLIS);
      cache.close();
    } catch (BundleException | IOException | UncheckedIOException e) {
      System.err.println("wayguard: warning: Felix did not stop cleanly: " + e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
