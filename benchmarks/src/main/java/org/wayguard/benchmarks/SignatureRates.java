package org.wayguard.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.Envelope;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.security.Verifier;
import org.wayguard.api.station.Parts;
import org.wayguard.securitydaemon.Ieee1609Daemon;
import org.wayguard.testsupport.Radio;

/** The security daemon alone on each curve: it opens a signed CAM and checks it. */
public final class SignatureRates {
  private static final int SENDERS = 20;

  private SignatureRates() {}

  /** Takes the seconds for each curve. */
  public static void main(String[] arguments) throws Exception {
    int seconds = Bench.argument(arguments, 0, 1);
    double openssl = Yardstick.verifications();
    EmbeddedStation station = new EmbeddedStation("verifier", Bench.scratch());
    SecurityDaemon installed = station.service(Parts.class).require(SecurityDaemon.class);
    print("nistP256", rate(station, installed, "nistP256", seconds), openssl);
    print("nistP256, pure Java", rate(station, new Ieee1609Daemon(), "nistP256", seconds), openssl);
    for (String curve : List.of("brainpoolP256r1", "brainpoolP384r1")) {
      print(curve, rate(station, installed, curve, seconds), openssl);
    }
    System.exit(0);
  }

  /** Checks in a second, under tickets that are known and trusted. */
  static double rate(EmbeddedStation station, SecurityDaemon daemon, String curve, int seconds)
      throws IOException, BadInputException, MalformedException {
    Path pki = Bench.scratch().resolve("pki");
    station.command(
        "pki", "init", pki, "--curve", curve, "--tickets", SENDERS, "--valid-from", "2026-01-01");
    Verifier verifier = daemon.verifier(daemon.readTrust(List.of(pki)));
    List<Ticket> tickets = daemon.readTickets(pki);
    List<Bytes> packets = new ArrayList<>();
    for (Frame frame : new Motorway(SENDERS, Radio.START).signed(1, tickets)) {
      packets.add(Motorway.RADIO.network().readFrame(frame).orElseThrow().body());
    }
    Envelope.Claim claim = new Envelope.Claim(Optional.empty(), Optional.empty(), Radio.START);
    return Laps.rate(
        seconds,
        () -> {
          for (int i = 0; i < packets.size(); i++) {
            Optional<Bytes> known = Optional.of(tickets.get(i % SENDERS).certificate());
            if (!verifier.open(packets.get(i)).verify(known, claim).trusted()) {
              throw new IllegalStateException("an honest CAM is not trusted");
            }
          }
          return packets.size();
        });
  }

  private static void print(String curve, double rate, double openssl) {
    Bench.row(
        "Signatures, " + curve, "", "%.2f (%.0f/s; OpenSSL %.0f/s)", rate / openssl, rate, openssl);
  }
}
