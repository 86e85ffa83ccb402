package org.wayguard.console;

import jakarta.servlet.Servlet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ServerSocketChannel;
import java.util.Map;
import org.apache.felix.http.jetty.ConnectorFactory;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** The console's services on Felix's HTTP whiteboard. It can be loaded only once Jetty is there. */
final class Whiteboard {
  /** Six for each of twenty browsers. Beyond it, newcomers wait and idle ones are closed sooner. */
  private static final int MAX_CONNECTIONS = 128;

  private static final long IDLE_MILLIS = 30_000;
  private static final long CROWDED_IDLE_MILLIS = 1_000;

  /** Bytes a second, below which an upload is given up. */
  private static final int MIN_UPLOAD_RATE = 1024;

  private Whiteboard() {}

  /** Gives what withdraws the services. */
  static Runnable register(BundleContext context, ServerSocketChannel socket, Routes routes) {
    ServiceRegistration<?> servlet =
        context.registerService(
            Servlet.class.getName(),
            new ConsoleServlet(routes),
            FrameworkUtil.asDictionary(
                Map.<String, Object>of(
                    "osgi.http.whiteboard.servlet.pattern",
                    "/*",
                    "osgi.http.whiteboard.servlet.asyncSupported",
                    true)));
    ServiceRegistration<ConnectorFactory> connector =
        context.registerService(
            ConnectorFactory.class,
            (ConnectorFactory) server -> soleConnector(server, socket),
            null);
    return () -> {
      connector.unregister();
      servlet.unregister();
    };
  }

  /** Felix insists on opening a socket of its own first, which this closes. */
  private static Connector soleConnector(Server server, ServerSocketChannel socket) {
    for (Connector felix : server.getConnectors()) {
      LifeCycle.stop(felix);
      server.removeConnector(felix);
    }
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    http.setMinRequestDataRate(MIN_UPLOAD_RATE);
    ServerConnector connector = new ServerConnector(server, 0, 1, new HttpConnectionFactory(http));
    connector.setIdleTimeout(IDLE_MILLIS);
    NetworkConnectionLimit limit = new NetworkConnectionLimit(MAX_CONNECTIONS, connector);
    limit.setEndPointIdleTimeout(CROWDED_IDLE_MILLIS);
    connector.addBean(limit);
    try {
      connector.open(socket);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return connector;
  }
}
