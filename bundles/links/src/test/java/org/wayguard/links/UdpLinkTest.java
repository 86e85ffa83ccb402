package org.wayguard.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.network.Frame;
import org.wayguard.testsupport.Radio;

class UdpLinkTest {
  private static final Map<String, String> ANY_PORT = Map.of("listen", "127.0.0.1:0");

  private static Bytes frame(int number, int length) {
    return Bytes.of(ByteBuffer.allocate(length).putInt(number).array());
  }

  private static Bench sender(String... targets) throws BadInputException {
    Bench bench = new Bench().udp(Map.of("send", targets));
    assertThat(bench.links.awaitReady()).isEmpty();
    return bench;
  }

  private static void post(String address, Bytes... datagrams) throws Exception {
    InetSocketAddress target = HostPort.parse(address).orElseThrow().resolve();
    try (DatagramSocket socket = new DatagramSocket()) {
      for (Bytes datagram : datagrams) {
        socket.send(new DatagramPacket(datagram.toArray(), datagram.length(), target));
      }
    }
  }

  @Test
  void nothingListensOrIsSentByDefault() throws Exception {
    try (Bench bench = new Bench().udp(Map.of())) {
      assertThat(bench.links.awaitReady()).isEmpty();
      assertThat(bench.links.enabled()).isFalse();
      assertThat(bench.links.send(frame(1, 60))).isFalse();
      assertThat(bench.links.status()).containsEntry("unsent", 1L).containsEntry("each", Map.of());
      assertThat(bench.tapped).isEmpty();
    }
  }

  @Test
  void everyDatagramIsAFrameStampedOnArrival() throws Exception {
    try (Bench bench = new Bench().udp(ANY_PORT)) {
      bench.clock.advance(7);
      Bytes[] datagrams = {frame(1, 200), Bytes.EMPTY, frame(2, 65_507), frame(3, 4)};
      post(bench.address(), datagrams);

      assertThat(bench.awaitFrames(4)).containsExactly(datagrams);
      assertThat(bench.received).allMatch(frame -> frame.time().equals(Radio.START.plusSeconds(7)));
    }
  }

  @Test
  void aFrameGoesToEveryTargetAndOnceToTheTap() throws Exception {
    try (Bench one = new Bench().udp(ANY_PORT);
        Bench two = new Bench().udp(ANY_PORT);
        Bench sender = sender(one.address(), two.address())) {
      assertThat(sender.links.send(frame(1, 70_000))).isFalse();
      assertThat(sender.links.send(frame(2, 200))).isTrue();

      assertThat(one.awaitFrames(1)).isEqualTo(two.awaitFrames(1)).containsExactly(frame(2, 200));
      assertThat(sender.tapped).containsExactly(Frame.ethernet(Radio.START, frame(2, 200)));
      assertThat(sender.links.status()).containsEntry("sent", 1L).containsEntry("unsent", 1L);
    }
  }

  @Test
  void aReceiverThatComesLateGetsTheVeryNextFrame() throws Exception {
    try (Bench receiver = new Bench().udp(ANY_PORT)) {
      String address = receiver.address();
      try (Bench sender = sender(address)) {
        receiver.close();
        assertThat(sender.links.send(frame(1, 60))).isTrue();
        try (Bench late = new Bench().udp(Map.of("listen", address))) {
          late.links.awaitReady();
          assertThat(sender.links.send(frame(2, 60))).isTrue();
          assertThat(late.awaitFrames(1)).containsExactly(frame(2, 60));
        }
      }
    }
  }

  @Test
  void ownFramesAreNotReceivedButALaterReplayOfThemIs() throws Exception {
    try (Bench bench = new Bench().udp(ANY_PORT)) {
      String address = bench.address();
      bench.udp(Map.of("listen", "127.0.0.1:0", "send", new String[] {address}));
      assertThat(bench.address()).as("the listener is left open").isEqualTo(address);
      bench.links.send(frame(1, 60));
      post(address, frame(2, 60));
      assertThat(bench.awaitFrames(1)).containsExactly(frame(2, 60));
      assertThat(bench.links.status()).containsEntry("echoes", 1L);

      bench.clock.advance(11);
      post(address, frame(1, 60));
      assertThat(bench.awaitFrames(2)).endsWith(frame(1, 60));
    }
  }

  @Test
  void whatTheKernelDropsIsCounted() throws Exception {
    int count = 400;
    try (Bench bench = new Bench().udp(ANY_PORT)) {
      String address = bench.address();
      bench.gate.lock();
      try {
        post(address, Collections.nCopies(count, frame(1, 60_000)).toArray(Bytes[]::new));
      } finally {
        bench.gate.unlock();
      }
      Bench.until(
          () -> {
            bench.clock.advance(1);
            return bench.received.size() + bench.lost.get() == count;
          });
      assertThat(bench.lost.get()).isPositive();
    }
  }

  @Test
  void aTakenPortStopsTheStartAndIsTakenUpOnceFree() throws Exception {
    try (Bench holder = new Bench().udp(ANY_PORT);
        Bench second = new Bench().udp(Map.of("listen", holder.address()))) {
      String address = holder.address();
      assertThatThrownBy(second.links::awaitReady)
          .hasMessageContainingAll("link.udp.listen " + address, "choose another");

      holder.close();
      Bench.until(() -> second.links.status().toString().contains("up=true"));
      post(address, frame(1, 60));
      assertThat(second.awaitFrames(1)).hasSize(1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "listen,8947",
    "listen,:8947",
    "listen,::1:8947",
    "listen,a:65536",
    "listen,udp://a:1",
    "send,a:0",
    "send,'a:1,b'"
  })
  void aMalformedAddressIsRefused(String key, String value) {
    assertThatThrownBy(() -> new UdpRule().check(Map.of(key, value)))
        .hasMessageStartingWith("link.udp." + key + " takes HOST:PORT");
  }
}
