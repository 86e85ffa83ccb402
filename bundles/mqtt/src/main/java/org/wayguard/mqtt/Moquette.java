package org.wayguard.mqtt;

import io.moquette.BrokerConstants;
import io.moquette.broker.Server;
import io.moquette.broker.config.IConfig;
import io.moquette.broker.config.MemoryConfig;
import io.moquette.interception.AbstractInterceptHandler;
import io.moquette.interception.messages.InterceptExceptionMessage;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.BindException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicBoolean;

/** A running Moquette that keeps nothing, calls nobody and speaks plain MQTT alone. */
final class Moquette {
  private static final System.Logger LOG = System.getLogger(Moquette.class.getName());

  /** The most that {@link MqttSettings#maxIncoming} allows. A client that sends more is cut off. */
  private static final int MAX_MESSAGE_BYTES = 4 << 20;

  /** Moquette drops what does not fit; this is a full lane of CAM rows. */
  private static final int QUEUE = 8192;

  /** Netty takes its settings from system properties alone. Those that the user has set stay. */
  private static final Map<String, String> NETTY =
      Map.of(
          "io.netty.eventLoopThreads", "1",
          // Plain heap buffers: a pool would take megabytes for each thread.
          "io.netty.allocator.type", "unpooled",
          "io.netty.noUnsafe", "true",
          "io.netty.leakDetection.level", "disabled",
          // Saves a search of the network interfaces.
          "io.netty.machineId", "02:00:00:00:00:00",
          // Or a burst of 64 kB makes a subscriber look slow, and Moquette drops its messages.
          "io.netty.transport.estimateSizeOnSubmit", "false");

  private final Server server;
  private final AtomicBoolean stopped = new AtomicBoolean();

  Moquette(String host, int port, Runnable onCamSubscriber) throws IOException {
    NETTY.forEach(System.getProperties()::putIfAbsent);
    IConfig config = new MemoryConfig(new Properties());
    config.setProperty(IConfig.HOST_PROPERTY_NAME, host);
    config.setProperty(IConfig.PORT_PROPERTY_NAME, String.valueOf(port));
    config.setProperty(IConfig.WEB_SOCKET_PORT_PROPERTY_NAME, BrokerConstants.DISABLED_PORT_BIND);
    config.setProperty(IConfig.ENABLE_TELEMETRY_NAME, "false");
    config.setProperty(IConfig.PERSISTENCE_ENABLED_PROPERTY_NAME, "false");
    config.setProperty(IConfig.PERSISTENT_CLIENT_EXPIRATION_PROPERTY_NAME, "60s");
    config.setProperty(IConfig.BUFFER_FLUSH_MS_PROPERTY_NAME, "immediate");
    config.setProperty(IConfig.SESSION_QUEUE_SIZE, String.valueOf(QUEUE));
    config.setProperty(IConfig.NETTY_MAX_BYTES_PROPERTY_NAME, String.valueOf(MAX_MESSAGE_BYTES));
    config.setProperty(BrokerConstants.NETTY_TCP_NODELAY_PROPERTY_NAME, "true");
    // mosquitto_sub and mosquitto_pub leave their id to the broker.
    config.setProperty(BrokerConstants.ALLOW_ZERO_BYTE_CLIENT_ID_PROPERTY_NAME, "true");
    server = new Server();
    try {
      server.startServer(
          config, List.of(new Breakdown()), null, null, new Audience(onCamSubscriber));
    } catch (RuntimeException e) {
      if (e.getCause() instanceof BindException taken) {
        throw taken;
      }
      throw e;
    }
  }

  boolean stopped() {
    return stopped.get();
  }

  /** The sockets close at once. Netty then idles for two seconds, which nobody should wait for. */
  void stop() {
    if (!stopped.getAndSet(true)) {
      Thread thread = new Thread(server::stopServer, "mqtt-broker-stop");
      thread.setDaemon(true);
      // The bundle may be gone, and its classes with it, before Moquette has finished.
      thread.setUncaughtExceptionHandler(
          (from, e) -> LOG.log(Level.DEBUG, "mqtt: stopping the broker", e));
      thread.start();
    }
  }

  /**
   * An exception ends one of Moquette's threads for good, and its clients would hear nothing more.
   */
  private final class Breakdown extends AbstractInterceptHandler {
    @Override
    public String getID() {
      return "breakdown";
    }

    @Override
    public Class<?>[] getInterceptedMessageTypes() {
      return new Class<?>[] {InterceptExceptionMessage.class};
    }

    @Override
    public void onSessionLoopError(Throwable error) {
      if (!stopped()) {
        LOG.log(Level.WARNING, "mqtt: the embedded broker failed, and is started again: " + error);
        stop();
      }
    }
  }
}
