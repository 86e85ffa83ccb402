package org.wayguard.mqtt;

import java.io.EOFException;
import java.net.SocketTimeoutException;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.eclipse.paho.client.mqttv3.MqttException;

/** Why there is no connection, in words that say what to do about it. */
record Fault(Kind kind, String text) {
  /** Each has its own pause before the next try, in ms. */
  enum Kind {
    /** Cheap to try, and the broker's return should be noticed at once. */
    UNREACHABLE(200),
    /** Each try costs the broker a handshake or a password hash, and a line in its log. */
    REFUSED(1000),
    /** Only a change on this machine helps: of a setting, a file or a port. */
    SETTINGS(1000);

    final int pauseMillis;

    Kind(int pauseMillis) {
      this.pauseMillis = pauseMillis;
    }
  }

  /** How far a connection had come. */
  enum Step {
    DIALLING,
    LOGGING_IN,
    CONNECTED
  }

  static Fault of(BrokerUrl url, Step step, Throwable error) {
    String broker = "the broker at " + url;
    List<Throwable> causes = Stream.iterate(error, Objects::nonNull, Throwable::getCause).toList();
    Throwable root = causes.get(causes.size() - 1);
    int code = root instanceof MqttException refusal ? refusal.getReasonCode() : 0;
    boolean silent =
        root instanceof SocketTimeoutException
            || code == MqttException.REASON_CODE_CLIENT_TIMEOUT
            || code == MqttException.REASON_CODE_WRITE_TIMEOUT;
    String detail =
        silent
            ? "it does not answer"
            : root instanceof EOFException
                ? "it closed the connection"
                : Objects.requireNonNullElse(root.getMessage(), root.toString());

    if (step == Step.CONNECTED) {
      return new Fault(Kind.UNREACHABLE, broker + " was lost: " + detail);
    } else if (step == Step.DIALLING || silent) {
      return new Fault(Kind.UNREACHABLE, broker + " cannot be reached: " + detail);
    } else if (code == MqttException.REASON_CODE_FAILED_AUTHENTICATION
        || code == MqttException.REASON_CODE_NOT_AUTHORIZED) {
      return refused(
          broker + " refused the user name or password; check mqtt.user and mqtt.password");
    } else if (code == MqttException.REASON_CODE_INVALID_CLIENT_ID) {
      return refused(broker + " refused the client id; set mqtt.clientId");
    } else if (root instanceof CertPathBuilderException
        || root instanceof CertPathValidatorException) {
      return refused(
          "the certificate of " + broker + " is not from a trusted authority; check mqtt.caFile");
    } else if (causes.stream().anyMatch(CertificateException.class::isInstance)) {
      return refused(
          "the certificate of " + broker + " is not valid for this host and time: " + detail);
    } else if (url.tls()) {
      boolean alert = causes.stream().anyMatch(SSLException.class::isInstance);
      return refused(
          broker
              + (alert ? " failed the TLS handshake: " : " ended the TLS session: ")
              + detail
              + "; check the port, and mqtt.certificateFile if it asks for a client certificate");
    }
    return refused(
        broker + " did not let the station in: " + detail + "; if it expects TLS, use ssl://");
  }

  private static Fault refused(String text) {
    return new Fault(Kind.REFUSED, text);
  }
}
