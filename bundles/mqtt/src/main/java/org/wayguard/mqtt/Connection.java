package org.wayguard.mqtt;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.Bytes;

/**
 * One clean MQTT session, with a Paho client that is never used again, so that nothing is carried
 * into the next. One thread drives it, and any may close it.
 */
final class Connection implements AutoCloseable {
  /**
   * Two tries of TCP's handshake. Starting anew then finds a returned broker sooner than TCP's
   * back-off.
   */
  static final int DIAL_MILLIS = 2000;

  /**
   * Messages in Paho's own queue, which has no bound. More than one saves a thread switch for each.
   */
  private static final int WINDOW = 32;

  /** Carries 2,700 rows a second over a round trip of 30 ms. What is in it can no longer expire. */
  private static final int SEND_BUFFER_BYTES = 128 << 10;

  private static final int SUBSCRIPTION_REFUSED = 0x80;

  private final Socket tcp = new Socket();
  private final Target target;
  private final Inbox inbox;
  private final Runnable wake;
  private final CompletableFuture<Throwable> ended = new CompletableFuture<>();

  /** The lane of each message that Paho has not yet written. */
  private final BlockingQueue<Lane> unwritten = new ArrayBlockingQueue<>(WINDOW);

  private final IMqttActionListener written;
  private final Set<Subscriptions.Entry> requested = new HashSet<>();
  private @Nullable MqttAsyncClient client;

  /** Runs {@code wake} when there is room for a message, and when the connection ends. */
  Connection(Target target, Inbox inbox, Runnable wake) {
    this.target = target;
    this.inbox = inbox;
    this.wake = wake;
    written =
        onSuccess(
            token -> {
              settle(Lane.Fate.PUBLISHED);
              wake.run();
            });
  }

  void dial(BrokerUrl url) throws IOException {
    InetSocketAddress address = new InetSocketAddress(url.host(), url.port());
    if (address.isUnresolved()) {
      throw new UnknownHostException("the host name is unknown");
    }
    tcp.setTcpNoDelay(true);
    tcp.setSendBufferSize(SEND_BUFFER_BYTES);
    // Closing resets the connection, or the kernel would go on sending what has grown old.
    tcp.setSoLinger(true, 0);
    tcp.connect(address, DIAL_MILLIS);
  }

  void logIn(BrokerUrl url, Optional<Tls> tls, Optional<String> password, String clientId)
      throws IOException, MqttException {
    int patience = target.keepAlive() * 1000;
    tcp.setSoTimeout(patience);
    Socket socket = tls.isPresent() ? tls.get().secure(tcp, url) : tcp;
    tcp.setSoTimeout(0);

    MqttConnectOptions options = new MqttConnectOptions();
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setCleanSession(true);
    options.setKeepAliveInterval(target.keepAlive());
    target.access().user().ifPresent(options::setUserName);
    password.map(String::toCharArray).ifPresent(options::setPassword);
    InputStream in =
        new PacketSieve(socket.getInputStream(), target.maxIncoming(), inbox.tally::count);
    options.setSocketFactory(new Wire(in, socket.getOutputStream(), tcp));

    // Paho wants an address, though the wire never dials it.
    client = new MqttAsyncClient("tcp://127.0.0.1", clientId, new MemoryPersistence());
    client.setCallback(new Callback());
    client.connect(options).waitForCompletion(patience);
  }

  /** Why the connection has ended, if it has. */
  Optional<Throwable> end() {
    return ended.isDone() ? Optional.of(ended.join()) : Optional.empty();
  }

  boolean hasRoom() {
    return unwritten.remainingCapacity() > 0;
  }

  int unwritten() {
    return unwritten.size();
  }

  /** Needs {@link #hasRoom}. The message is counted in its lane once it is written or lost. */
  void publish(Lane lane, String topic, byte[] payload) throws MqttException {
    unwritten.add(lane);
    client().publish(topic, payload, 0, false, null, written);
  }

  /** Brings the broker's subscriptions in line with these, without waiting for its answers. */
  void follow(List<Subscriptions.Entry> wanted) throws MqttException {
    for (Subscriptions.Entry entry : wanted) {
      if (requested.add(entry)) {
        client()
            .subscribe(
                entry.filter(),
                0,
                null,
                onSuccess(token -> entry.answer(token.getGrantedQos()[0] != SUBSCRIPTION_REFUSED)));
      }
    }
    if (requested.size() > wanted.size()) {
      Set<String> unwanted = new HashSet<>();
      requested.forEach(entry -> unwanted.add(entry.filter()));
      wanted.forEach(entry -> unwanted.remove(entry.filter()));
      requested.retainAll(wanted);
      for (String filter : unwanted) {
        client().unsubscribe(filter);
      }
    }
  }

  /** Says goodbye, and lets the kernel send what it still has. */
  void logOut() throws IOException, MqttException {
    tcp.setSoLinger(false, 0);
    client().disconnect(1).waitForCompletion(DIAL_MILLIS);
  }

  /** Never waits. Paho's threads end when they find the socket closed. */
  @Override
  public void close() {
    end(new SocketException("it was closed"));
    while (settle(Lane.Fate.OFFLINE)) {
      // Each turn has counted one.
    }
  }

  private boolean settle(Lane.Fate fate) {
    Lane lane = unwritten.poll();
    if (lane != null) {
      lane.tally.count(fate);
    }
    return lane != null;
  }

  private void end(Throwable cause) {
    ended.complete(cause);
    try {
      tcp.close();
    } catch (IOException e) {
      cause.addSuppressed(e);
    }
    wake.run();
  }

  private MqttAsyncClient client() {
    return requireNonNull(client, "not logged in");
  }

  private IMqttActionListener onSuccess(Consumer<IMqttToken> action) {
    return new IMqttActionListener() {
      @Override
      public void onSuccess(IMqttToken token) {
        action.accept(token);
      }

      @Override
      public void onFailure(IMqttToken token, Throwable cause) {
        end(cause);
      }
    };
  }

  private final class Callback implements MqttCallback {
    @Override
    public void messageArrived(String topic, MqttMessage message) {
      inbox.offer(
          new MessageBus.Delivery(topic, Bytes.of(message.getPayload()), message.isRetained()));
    }

    @Override
    public void connectionLost(@Nullable Throwable cause) {
      end(cause == null ? new EOFException() : cause);
    }

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {}
  }
}
