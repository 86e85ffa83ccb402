package org.wayguard.console;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;

/** The bundles of {@code features/web.bndrun}, which the launcher names and does not install. */
record WebLayer(BundleContext context) {
  private static final String JARS = "(wayguard.jars=web)";

  /** Starts them and puts the routes on their whiteboard, until the result is closed. */
  Closeable serve(ServerSocketChannel socket, Routes routes) throws IOException {
    List<Bundle> bundles = new ArrayList<>();
    try {
      // A bundle that is installed already is found by its location.
      for (Object jar : jars()) {
        bundles.add(context.installBundle(((Path) jar).toUri().toString()));
      }
      for (Bundle bundle : bundles) {
        bundle.start();
      }
    } catch (BundleException e) {
      throw new IOException(e.getMessage(), e);
    }
    Runnable withdraw = Whiteboard.register(context, socket, routes);
    return () -> {
      withdraw.run();
      try {
        bundles.get(bundles.size() - 1).stop();
      } catch (BundleException e) {
        throw new IOException(e.getMessage(), e);
      }
    };
  }

  private List<?> jars() throws IOException {
    try {
      ServiceReference<?>[] offers = context.getServiceReferences(Callable.class.getName(), JARS);
      if (offers != null) {
        return (List<?>) ((Callable<?>) context.getService(offers[0])).call();
      }
    } catch (Exception e) { // A Callable may throw anything.
      throw new IOException("the web server's jars cannot be read: " + e.getMessage(), e);
    }
    throw new IOException("this framework's launcher offers no web server");
  }
}
