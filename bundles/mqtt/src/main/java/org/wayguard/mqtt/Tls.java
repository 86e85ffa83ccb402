package org.wayguard.mqtt;

import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.SettingFile;

/** Whom the station trusts to be its broker, and how it proves who it is. */
final class Tls {
  /** Of a key store that never leaves memory. */
  private static final char[] NO_PASSWORD = {};

  private final SSLContext context;
  private final boolean verifyHostName;

  Tls(
      Optional<SettingFile> authorities,
      Optional<SettingFile> certificate,
      Optional<SettingFile> key,
      boolean verifyHostName)
      throws BadInputException {
    this.verifyHostName = verifyHostName;
    try {
      TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
      trust.init(authorities.isPresent() ? trusting(authorities.get()) : null);
      KeyStore identity = emptyStore();
      if (certificate.isPresent() && key.isPresent()) {
        List<Certificate> chain = Credentials.certificates(certificate.get());
        identity.setKeyEntry(
            "station",
            Credentials.key(key.get(), chain.get(0).getPublicKey()),
            NO_PASSWORD,
            chain.toArray(Certificate[]::new));
      }
      KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
      keys.init(identity, NO_PASSWORD);
      context = SSLContext.getInstance("TLS");
      context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    } catch (GeneralSecurityException | IOException e) {
      throw new BadInputException("the TLS files of mqtt cannot be used: " + e.getMessage(), e);
    }
  }

  /** Shakes hands over a connected socket. */
  Socket secure(Socket tcp, BrokerUrl url) throws IOException {
    SSLSocket socket =
        (SSLSocket) context.getSocketFactory().createSocket(tcp, url.host(), url.port(), true);
    if (verifyHostName) {
      SSLParameters parameters = socket.getSSLParameters();
      parameters.setEndpointIdentificationAlgorithm("HTTPS");
      socket.setSSLParameters(parameters);
    }
    socket.startHandshake();
    return socket;
  }

  private static KeyStore trusting(SettingFile file)
      throws BadInputException, GeneralSecurityException, IOException {
    KeyStore store = emptyStore();
    for (Certificate authority : Credentials.certificates(file)) {
      store.setCertificateEntry("authority-" + store.size(), authority);
    }
    return store;
  }

  /** PKCS #12 would spend thousands of hash rounds on hiding the key from ourselves. */
  private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, null);
    return store;
  }
}
