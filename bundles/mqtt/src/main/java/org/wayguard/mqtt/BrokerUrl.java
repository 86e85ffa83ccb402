package org.wayguard.mqtt;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayguard.api.data.BadInputException;

/** Where a broker listens. It never holds a password, so it may be shown anywhere. */
record BrokerUrl(boolean tls, String host, int port) {
  private static final int USUAL_TLS_PORT = 8883;
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(?:tcp|mqtt|(ssl|tls|mqtts))://([\\w.-]+|\\[[\\w:.%]+])(?::(\\d{1,5}))?/?");

  /** No message repeats the text, which may hold a password. */
  static BrokerUrl parse(String text) throws BadInputException {
    if (text.contains("@")) {
      throw new BadInputException(
          "mqtt.url is shown and recorded, so it takes no user or password; set mqtt.user, and mqtt.password or mqtt.passwordFile");
    }
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new BadInputException("mqtt.url takes tcp://HOST:PORT, or ssl://HOST:PORT for TLS");
    }
    boolean tls = parts.group(1) != null;
    int usual = tls ? USUAL_TLS_PORT : MqttSettings.USUAL_PORT;
    int port = parts.group(3) == null ? usual : Integer.parseInt(parts.group(3));
    if (port < 1 || port > 0xffff) {
      throw new BadInputException("mqtt.url takes a port from 1 to 65535");
    }
    return new BrokerUrl(tls, parts.group(2), port);
  }

  @Override
  public String toString() {
    return (tls ? "ssl://" : "tcp://") + host + ":" + port;
  }
}
