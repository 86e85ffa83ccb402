package org.wayguard.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuardTest {
  @TempDir Path folder;

  /** The status of a refusal, or 0. A header's value TOKEN stands for the real one. */
  private int status(String method, boolean local, boolean open, String... headers)
      throws IOException {
    Token token = new Token(folder);
    Map<String, String> named = new HashMap<>(Map.of("host", "127.0.0.1:8948"));
    for (int i = 0; i < headers.length; i += 2) {
      named.put(headers[i], headers[i + 1].replace("TOKEN", token.text()));
    }
    return new Guard(token, () -> List.of("Car1.local"))
        .refusal(new Request(method, "/any", named, local, InputStream.nullInputStream()), open)
        .map(Response::status)
        .orElse(0);
  }

  @ParameterizedTest
  @CsvSource({
    "localhost:8948, 0",
    "LOCALHOST, 0",
    "192.0.2.7:80, 0",
    "[::1]:8948, 0",
    "car1.local:8948, 0",
    "other.example:8948, 403",
    "127.0.0.1.other.example, 403",
    "localhost.other.example, 403",
    "'', 403"
  })
  void onlyNamesThatNobodyCanPointHereAreAnswered(String host, int status) throws IOException {
    assertThat(status("GET", true, true, "host", host)).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({
    "Bearer TOKEN, 0",
    "bearer TOKEN, 0",
    "Bearer TOKENx, 401",
    "'Bearer ', 401",
    "Basic TOKEN, 401",
    "TOKEN, 401"
  })
  void aChangeNeedsTheToken(String authorization, int status) throws IOException {
    assertThat(status("POST", true, false, "authorization", authorization)).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({
    "origin, http://127.0.0.1:8948, 0", "origin, http://127.0.0.1:8949, 403", "origin, null, 403",
    "origin, https://other.example, 403", "sec-fetch-site, same-origin, 0",
        "sec-fetch-site, same-site, 403",
    "sec-fetch-site, cross-site, 403"
  })
  void anotherSiteIsRefusedEvenWithTheToken(String header, String value, int status)
      throws IOException {
    assertThat(status("POST", true, false, "authorization", "Bearer TOKEN", header, value))
        .isEqualTo(status);
    assertThat(status("GET", true, false, header, value)).isEqualTo(status);
  }

  @Test
  void fromAnotherMachineEvenReadingNeedsTheToken() throws IOException {
    assertThat(status("GET", true, false)).isZero();
    assertThat(status("GET", false, false)).isEqualTo(401);
    assertThat(status("GET", false, false, "authorization", "Bearer TOKEN")).isZero();
    assertThat(status("GET", false, true)).as("the page itself").isZero();
  }

  @Test
  void theTokenIsTheOwnersAndLastsUntilItIsRenewed() throws IOException {
    Token token = new Token(folder);
    String first = token.text();

    assertThat(
            PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("token"))))
        .isEqualTo("rw-------");
    assertThat(new Token(folder).matches(first)).isTrue();
    token.renew();
    assertThat(token.matches(first)).isFalse();
    assertThat(new Token(folder).text()).isEqualTo(token.text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "admin"})
  void aFileThatHoldsNoSecretOpensNothing(String content) throws IOException {
    Files.writeString(folder.resolve("token"), content);

    assertThat(new Token(folder).matches(content.strip())).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/../org/wayguard/console/Token.class",
        "/js/../index.html",
        "//index.html",
        "/js",
        "/none.js"
      })
  void nothingButThePagesFilesIsServed(String path) throws IOException {
    assertThat(Assets.at(path).status()).isEqualTo(404);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "car1.local", "256.0.0.1", "127.0.0.1:80", "1::2::3"})
  void anAddressThatIsNoneIsRefused(String address) {
    assertThatThrownBy(() -> new ConsoleRule().check(Map.of("address", address)))
        .hasMessageContaining("takes an IP address");
  }
}
