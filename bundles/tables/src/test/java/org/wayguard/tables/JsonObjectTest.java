package org.wayguard.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;

class JsonObjectTest {
  private static JsonObject parse(String text) throws BadInputException {
    return JsonObject.parse(Bytes.of(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static void assertBeyond(String text, String limit) {
    assertThatThrownBy(() -> parse(text))
        .hasMessageStartingWith("the JSON is beyond a limit")
        .hasMessageEndingWith("(" + limit + ")");
  }

  @Test
  void boundsDepthNamesAndNumbers() throws Exception {
    assertThat(parse("{\"a\":".repeat(32) + "1" + "}".repeat(32)).has("a")).isTrue();
    assertBeyond("{\"a\":".repeat(33) + "1" + "}".repeat(33), "32");

    assertThat(parse("{\"" + "n".repeat(256) + "\":1}").names()).hasSize(1);
    assertBeyond("{\"" + "n".repeat(257) + "\":1}", "256");

    assertThat(parse("{\"a\":" + "0." + "5".repeat(90) + "}").isNumber("a")).isTrue();
    assertBeyond("{\"a\":" + "5".repeat(101) + "}", "100");
  }
}
