package org.wayguard.etsicodecs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.message.Message;
import org.wayguard.api.message.MessageCodec;
import org.wayguard.etsicodecs.asn1.Json;
import org.wayguard.testsupport.Prerequisite;

/** Messages that other ASN.1 tools encoded. */
class VectorsTest {
  private static final MessageCodec CODEC = new EtsiMessageCodec();

  private record Vector(Bytes uper, String jer) {}

  @ParameterizedTest
  @ValueSource(strings = {"cam-v1.3.2", "cam-v1.4.1", "denm-v1.2.2", "denm-v1.3.1"})
  void releaseOneMatchesBothWays(String name) throws Exception {
    for (Vector vector : vectors(name)) {
      assertThat(leaves(CODEC.toJer(vector.uper()))).isEqualTo(leaves(vector.jer()));
      assertThat(CODEC.fromJer(vector.jer())).isEqualTo(vector.uper());
      assertThat(Pdus.read(vector.uper()))
          .isEqualTo(new Pdus.Reading(Pdus.fromJer(vector.jer()), 0));
      assertMapsToSi(name, vector);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"decode-only-cam-v2.3.1-read-as-v1.4.1", "decode-only-denm-v2.3.1-read-as-v1.3.1"})
  void releaseTwoReadsAsAnotherReleaseOneDecoderReadsIt(String name) throws Exception {
    for (Vector vector : vectors(name)) {
      // That decoder fills in an absent validity with the name of its default; JER leaves it out.
      Map<String, Object> expected = leaves(vector.jer());
      expected.remove("denm.management.validityDuration", "defaultValidity");
      assertThat(leaves(CODEC.toJer(vector.uper()))).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cam-v2.3.1", "denm-v2.3.1"})
  void releaseTwoIsReadToItsLastOctet(String name) throws Exception {
    for (Vector vector : vectors(name)) {
      assertThat(Pdus.read(vector.uper()).unusedOctets()).isZero();
      // Release 2 renamed many members; the numbers of those that it did not must agree.
      Map<String, Object> expected = leaves(vector.jer());
      Map<String, Object> shared = leaves(CODEC.toJer(vector.uper()));
      shared.keySet().removeIf(path -> !(expected.get(path) instanceof Long));
      assertThat(shared).hasSizeGreaterThan(4);
      assertThat(expected).containsAllEntriesOf(shared);
      assertMapsToSi(name, vector);
    }
  }

  /** Whatever was received can be sent on, and the second reading moves nothing. */
  private static void assertMapsToSi(String name, Vector vector) throws MalformedException {
    int port = name.startsWith("cam") ? MessageCodec.CAM_PORT : MessageCodec.DENM_PORT;
    Message first = CODEC.decode(port, vector.uper(), Instant.EPOCH).orElseThrow().message();
    Message second =
        CODEC.decode(port, CODEC.encode(first).uper(), Instant.EPOCH).orElseThrow().message();
    assertThat(second.motion()).isEqualTo(first.motion());
    assertThat(second.time()).isEqualTo(first.time());
  }

  private static Map<String, Object> leaves(String jer) {
    return Json.parse(jer).leaves();
  }

  private static List<Vector> vectors(String name) throws IOException {
    Pattern row = Pattern.compile("\\{\"uper\":\"(\\w+)\",\"jer\":(.*})(,\"beyondRoot\":true)?}");
    List<Vector> vectors = new ArrayList<>();
    for (String line : Files.readAllLines(Prerequisite.data("vectors/" + name + ".jsonl"))) {
      Matcher parts = row.matcher(line);
      assertThat(parts.matches()).isTrue();
      vectors.add(new Vector(Bytes.fromHex(parts.group(1)), parts.group(2)));
    }
    assertThat(vectors).isNotEmpty();
    return vectors;
  }
}
