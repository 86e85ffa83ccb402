package org.wayguard.testsupport;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A vehicle on rollers, as a station in another process meets it: brakes on a cannelloni bus, a
 * fallback on a FIFO, and an NMEA server. It rolls northwards whenever the request lets it, and
 * stays where it is.
 */
public final class RollerBench implements AutoCloseable {
  public static final double LATITUDE = 57.75;
  public static final double LONGITUDE = 12.75;

  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final int REQUEST = 0xa0;
  private static final int STATUS = 0xa1;

  /** In a datagram with one frame. */
  private static final int ID_AT = 5;

  private static final int DATA_AT = 10;

  private static final double KNOTS = 10;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HHmmss.SS").withZone(ZoneOffset.UTC);
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("ddMMyy").withZone(ZoneOffset.UTC);

  private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(4);
  private final ServerSocket receiver = new ServerSocket(0, 4, LOOPBACK);
  private final List<Socket> listeners = new CopyOnWriteArrayList<>();
  private final InetSocketAddress station;
  private final int port;
  private final Path fifo;
  private final RandomAccessFile line;
  private final FileInputStream levels;
  private volatile DatagramSocket bus = new DatagramSocket(0, LOOPBACK);
  private volatile boolean fix = true;
  private volatile boolean stop = true;
  private volatile long stopBegan;
  private volatile long lastRequest = System.nanoTime();
  private volatile long lastEdge = System.nanoTime();
  private final AtomicLong longestGap = new AtomicLong();
  private int counter;

  public RollerBench(Path folder) throws IOException {
    port = bus.getLocalPort();
    try (DatagramSocket free = new DatagramSocket(0, LOOPBACK)) {
      station = new InetSocketAddress(LOOPBACK, free.getLocalPort());
    }
    fifo = folder.resolve("fallback");
    Run.of(Prerequisite.tool("mkfifo"), fifo.toString()).lines();
    // Opened for writing too, a FIFO does not wait for a writer.
    line = new RandomAccessFile(fifo.toFile(), "rw");
    levels = new FileInputStream(line.getFD());
    repeat(1, this::hearRequests);
    repeat(1, () -> listeners.add(receiver.accept()));
    repeat(10, this::answer);
    repeat(10, this::watchLine);
    repeat(50, this::locate);
  }

  /** The settings that connect a station to it. */
  public List<String> settings() {
    return List.of(
        "brake.can=udp:127.0.0.1:" + station.getPort() + "/127.0.0.1:" + port,
        "brake.line=file:" + fifo,
        "gnss.source=tcp://127.0.0.1:" + receiver.getLocalPort());
  }

  /** Whether the last request was a full stop. */
  public boolean toldToStop() {
    return stop;
  }

  /** The {@link System#nanoTime} at which the first frame of the last stop came. */
  public long stopBegan() {
    return stopBegan;
  }

  /** Seconds since the last request. */
  public double busSilence() {
    return (System.nanoTime() - lastRequest) / 1e9;
  }

  /** The most seconds between two requests since the last call. */
  public double takeLongestGap() {
    return Math.max(longestGap.getAndSet(0) / 1e9, busSilence());
  }

  /** Seconds since the line last changed. */
  public double lineSilence() {
    return (System.nanoTime() - lastEdge) / 1e9;
  }

  public void setFix(boolean valid) {
    fix = valid;
  }

  /** Closes its end, so that the kernel refuses the station's writes. */
  public void cutBus() {
    bus.close();
  }

  public void mendBus() throws SocketException {
    bus = new DatagramSocket(port, LOOPBACK);
  }

  @Override
  public void close() throws IOException {
    threads.shutdownNow();
    bus.close();
    receiver.close();
    for (Socket listener : listeners) {
      listener.close();
    }
    line.close();
  }

  private interface Work {
    void run() throws IOException;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It runs until the threads are shut down.
  private void repeat(long millis, Work work) {
    threads.scheduleWithFixedDelay(
        () -> {
          try {
            work.run();
          } catch (IOException e) {
            // The bus is cut, or the bench is closing.
          }
        },
        0,
        millis,
        TimeUnit.MILLISECONDS);
  }

  private void hearRequests() throws IOException {
    byte[] datagram = new byte[DATA_AT + 8];
    while (true) {
      bus.receive(new DatagramPacket(datagram, datagram.length));
      long now = System.nanoTime();
      if (ByteBuffer.wrap(datagram).getInt(ID_AT) == REQUEST
          && datagram[DATA_AT] == crc(REQUEST, datagram)) {
        boolean full = (datagram[DATA_AT + 1] & 0x10) != 0 && datagram[DATA_AT + 3] != 0;
        if (full && !stop) {
          stopBegan = now;
        }
        stop = full;
        longestGap.accumulateAndGet(now - lastRequest, Math::max);
        lastRequest = now;
      }
    }
  }

  /** Ready, and with power. */
  private void answer() throws IOException {
    byte[] datagram = new byte[DATA_AT + 8];
    counter++;
    ByteBuffer.wrap(datagram)
        .put((byte) 2)
        .put((byte) 0)
        .put((byte) counter)
        .putShort((short) 1)
        .putInt(STATUS)
        .put((byte) 8);
    datagram[DATA_AT + 1] = (byte) (0x30 | (counter & 15));
    datagram[DATA_AT] = crc(STATUS, datagram);
    bus.send(new DatagramPacket(datagram, datagram.length, station));
  }

  /** CRC-8/SAE-J1850 over the id and the last seven bytes, by long division. */
  private static byte crc(int id, byte[] datagram) {
    byte[] message =
        ByteBuffer.allocate(10).put((byte) ~id).put((byte) 0).put(datagram, DATA_AT + 1, 7).array();
    int rest = 0;
    for (int bit = 0; bit < 8 * message.length; bit++) {
      rest = (rest << 1) | ((message[bit / 8] >> (7 - bit % 8)) & 1);
      rest ^= rest > 0xff ? 0x11d : 0;
    }
    return (byte) ~rest;
  }

  private void watchLine() throws IOException {
    int waiting = levels.available();
    if (waiting > 0 && levels.read(new byte[waiting]) > 0) {
      lastEdge = System.nanoTime();
    }
  }

  private void locate() throws IOException {
    Instant now = Instant.now();
    String body =
        String.format(
            Locale.ROOT,
            "GPRMC,%s,%s,5745.0000,N,01245.0000,E,%.1f,0.0,%s,,,%s",
            TIME.format(now),
            fix ? "A" : "V",
            stop || busSilence() > 1 ? 0 : KNOTS,
            DATE.format(now),
            fix ? "A" : "N");
    String sentence = String.format("$%s*%02X\r\n", body, body.chars().reduce(0, (a, b) -> a ^ b));
    for (Socket listener : listeners) {
      try {
        listener.getOutputStream().write(sentence.getBytes(StandardCharsets.US_ASCII));
      } catch (IOException gone) {
        listener.close();
      }
    }
    listeners.removeIf(Socket::isClosed);
  }
}
