package org.wayguard.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Function;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.Bytes;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.Namespaces;

/** Links on a real veth pair. A thread hands its namespace down to the threads that it starts. */
class NamespaceTest {
  private static final int CLONE_NEWNET = 0x4000_0000;
  private static final Map<String, ?> ON_AIR = Map.of("$interface", "air", "transmit", true);

  private final List<Bench> benches = new ArrayList<>();
  private Namespaces spaces;

  @BeforeEach
  void join() throws IOException {
    spaces = new Namespaces("a", "b");
    spaces.join("a", "air", "b", "air");
  }

  @AfterEach
  void end() {
    benches.forEach(Bench::close);
    if (spaces != null) {
      spaces.close();
    }
  }

  private static int call(String name, Object... arguments) {
    int result = Function.getFunction("c", name).invokeInt(arguments);
    assertThat(result).as(name).isNotNegative();
    return result;
  }

  private Bench inside(String space, List<Use> uses) throws Exception {
    Bench bench = new Bench();
    benches.add(bench);
    FutureTask<Void> start =
        new FutureTask<>(
            () -> {
              int file = call("open", spaces.file(space).toString(), 0);
              call("setns", file, CLONE_NEWNET);
              call("close", file);
              bench.links.configure("test", uses);
            },
            null);
    new Thread(start).start();
    start.get();
    bench.links.awaitReady();
    return bench;
  }

  private Bench ethernet(String space, Map<String, ?> settings) throws Exception {
    return inside(space, EthernetComponent.uses(Defaults.of(EthernetSettings.class, settings)));
  }

  private Bench udp(String space, Map<String, ?> settings) throws Exception {
    return inside(space, UdpComponent.uses(Defaults.of(UdpSettings.class, settings)));
  }

  private static Bytes frame(int etherType, int number, int length) {
    ByteBuffer frame =
        ByteBuffer.allocate(length).put(HexFormat.of().parseHex("ffffffffffff020000000001"));
    return Bytes.of(frame.putShort((short) etherType).putInt(number).array());
  }

  private static Bytes frame(int number) {
    return frame(0x8947, number, 200);
  }

  /** Sends until a frame gets through, while the links' time passes. */
  private static void awaitPassage(Bench from, Bench to, int number) {
    Bench.until(
        () -> {
          from.clock.advance(1);
          to.clock.advance(1);
          from.links.send(frame(number));
          return to.received.stream().anyMatch(got -> got.bytes().equals(frame(number)));
        });
  }

  @Test
  void geoNetworkingCrossesInBothDirectionsAndNothingElseDoes() throws Exception {
    Bench a = ethernet("a", ON_AIR);
    Bench b = ethernet("b", ON_AIR);
    Bench beside = ethernet("a", Map.of("$interface", "air"));
    assertThat(a.links.awaitReady()).containsExactly("ethernet=air");
    assertThat(beside.links.enabled()).isFalse();
    assertThat(beside.links.send(frame(0))).isFalse();
    assertThat(a.links.send(frame(0x8947, 0, 1515))).as("beyond the MTU").isFalse();

    a.links.send(frame(0x88b5, 1, 200));
    a.links.send(frame(0x8947, 2, 1514));
    assertThat(b.awaitFrames(1)).containsExactly(frame(0x8947, 2, 1514));
    b.links.send(frame(3));
    assertThat(a.awaitFrames(1)).isEqualTo(beside.awaitFrames(1)).containsExactly(frame(3));
  }

  @Test
  void aSecondOfAFullChannelWaitsForAStalledReaderAndTheRestIsCounted() throws Exception {
    Bench a = ethernet("a", ON_AIR);
    Bench b = ethernet("b", ON_AIR);
    List<Bytes> frames = IntStream.range(0, 30_000).mapToObj(NamespaceTest::frame).toList();
    long sent;
    b.gate.lock();
    try {
      sent = frames.stream().filter(a.links::send).count();
    } finally {
      b.gate.unlock();
    }
    Bench.until(
        () -> {
          b.clock.advance(1);
          return b.received.size() + b.lost.get() == sent;
        });
    assertThat(b.lost.get()).isPositive();
    assertThat(b.awaitFrames(2700).subList(0, 2700))
        .containsExactlyInAnyOrderElementsOf(frames.subList(0, 2700));
  }

  @Test
  void aLinkComesBackAfterItsInterfaceWasDownOrDeleted() throws Exception {
    Bench a = ethernet("a", ON_AIR);
    Bench b = ethernet("b", ON_AIR);
    spaces.ip("b", "link set dev air down");
    Bench.until(() -> b.links.status().toString().contains("it is down"));
    assertThat(b.links.send(frame(0))).isFalse();
    spaces.ip("b", "link set dev air up");
    awaitPassage(a, b, 1);

    spaces.ip("a", "link delete dev air");
    spaces.join("a", "air", "b", "air");
    awaitPassage(a, b, 2);
    awaitPassage(b, a, 3);
  }

  @Test
  void aMissingInterfaceStopsTheStartUnlessItMayBeWaitedFor() throws Exception {
    assertThatThrownBy(() -> ethernet("a", Map.of("$interface", "late")))
        .hasMessageContainingAll("late: there is no such interface", "waitForInterface=true");
    assertThatThrownBy(() -> udp("a", Map.of("listen", "10.9.0.1:8947")))
        .hasMessageContainingAll("no such address", "waitForAddress=true");

    Map<String, ?> patient =
        Map.of("$interface", "late", "transmit", true, "waitForInterface", true);
    Bench a = ethernet("a", patient);
    Bench b = ethernet("b", patient);
    spaces.join("a", "late", "b", "late");
    awaitPassage(a, b, 1);
  }

  @Test
  void ownFramesOnALoopbackInterfaceAreEchoes() throws Exception {
    Map<String, ?> loopback = Map.of("$interface", "lo", "transmit", true);
    Bench one = ethernet("a", loopback);
    Bench two = ethernet("a", loopback);
    one.links.send(frame(1));
    two.links.send(frame(2));

    assertThat(one.awaitFrames(1)).containsExactly(frame(2));
    assertThat(two.awaitFrames(1)).containsExactly(frame(1));
  }

  @ParameterizedTest
  @CsvSource({
    "239.118.122.97:8947,''",
    "239.118.122.97:8947,air",
    "[ff15::8947]:8947,air",
    "[ff12::8947]:8947,air"
  })
  void aMulticastGroupIsSharedAndOutlivesItsInterface(String group, String device)
      throws Exception {
    address();
    Map<String, ?> member =
        Map.of("listen", group, "send", new String[] {group}, "multicastInterface", device);
    Bench a = udp("a", member);
    Bench beside = udp("a", member);
    Bench b = udp("b", member);
    assertThat(a.address()).isEqualTo(group);
    awaitPassage(a, b, 1);
    awaitPassage(a, beside, 1);

    spaces.ip("a", "link delete dev air");
    spaces.join("a", "air", "b", "air");
    address();
    awaitPassage(b, a, 2);
  }

  @Test
  void stationsOfOneMachineShareAGroupOnLoopback() throws Exception {
    String group = "239.0.89.47:8947";
    Map<String, ?> member =
        Map.of("listen", group, "send", new String[] {group}, "multicastInterface", "lo");
    Bench one = udp("a", member);
    Bench two = udp("a", member);
    one.links.send(frame(1));
    two.links.send(frame(2));

    assertThat(one.awaitFrames(1)).containsExactly(frame(2));
    assertThat(two.awaitFrames(1)).containsExactly(frame(1));
  }

  @Test
  void ipv6WorksInBrackets() throws Exception {
    Bench listener = udp("a", Map.of("listen", "[::1]:0"));
    awaitPassage(udp("a", Map.of("send", new String[] {listener.address()})), listener, 1);
  }

  @Test
  void inARowOnlyNeighboursHearEachOther() throws Exception {
    spaces.close();
    spaces = new Namespaces("a", "b", "c");
    spaces.row("air", "a", "b", "c");
    Bench a = ethernet("a", ON_AIR);
    Bench b = ethernet("b", ON_AIR);
    Bench c = ethernet("c", ON_AIR);
    awaitPassage(b, c, 1);
    awaitPassage(a, b, 2);
    awaitPassage(b, c, 3);
    awaitPassage(b, a, 3);

    assertThat(c.awaitFrames(1)).doesNotContain(frame(2));
  }

  private void address() {
    for (String space : List.of("a", "b")) {
      int host = space.equals("a") ? 1 : 2;
      spaces.ip(space, "address add 10.9.0." + host + "/24 dev air");
      spaces.ip(space, "address add fd09::" + host + "/64 dev air nodad");
      spaces.ip(space, "route add default dev air");
    }
  }
}
