package org.wayguard.securitydaemon;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.security.CertificateId;

/**
 * A {@code CtlFormat} of ETSI TS 102 941.
 *
 * @param ofManager whether a trust list manager lists roots, or else a root lists its authorities
 * @param full whether it replaces earlier lists, or else amends them
 * @param sequence counts lists, modulo 256
 */
record TrustList(boolean ofManager, boolean full, int sequence, List<Change> changes)
    implements SignedList.Content {
  private static final String FIELD = "ctl.ctlCommands";

  /** A {@code CtlCommand} that concerns a certificate. */
  sealed interface Change {}

  /**
   * Adds a certificate.
   *
   * @param link ties it to its forerunner, and gains no trust by standing here
   */
  record Add(Certificate certificate, Optional<Certificate> link) implements Change {}

  /** Withdraws a certificate. */
  record Delete(CertificateId id) implements Change {}

  static TrustList read(CoerReader in, boolean ofManager) throws MalformedException {
    int preamble = in.u8("ctl");
    in.integer("ctl.version");
    in.skip(4, "ctl.nextUpdate");
    boolean full = in.u8("ctl.isFullCtl") != 0;
    int sequence = in.u8("ctl.ctlSequence");
    List<Optional<Change>> commands = in.sequenceOf(FIELD, TrustList::readCommand);
    in.extensions(preamble, "ctl");
    return new TrustList(
        ofManager, full, sequence, commands.stream().flatMap(Optional::stream).toList());
  }

  /** The certificates that it adds. */
  Stream<Certificate> added() {
    return changes.stream().filter(Add.class::isInstance).map(add -> ((Add) add).certificate());
  }

  private static Optional<Change> readCommand(CoerReader in) throws MalformedException {
    int command = in.choice(FIELD);
    if (command == 0) {
      return readEntry(in);
    }
    if (command == 1 && in.choice(FIELD) == 0) {
      return Optional.of(new Delete(in.hashedId8(FIELD)));
    }
    // The address of a distribution centre to delete, or an extension.
    in.opaque(FIELD);
    return Optional.empty();
  }

  private static Optional<Change> readEntry(CoerReader in) throws MalformedException {
    return switch (in.choice(FIELD)) {
      case 0 -> Optional.of(readLinked(in));
      case 1 -> Optional.of(readAuthority(in, (in.u8(FIELD) & 0x80) == 0 ? 1 : 2));
      case 2 -> Optional.of(readAuthority(in, 1));
      case 3 -> {
        in.opaque("ctl.dc.url");
        in.skip((long) Long.BYTES * in.quantity("ctl.dc.cert"), "ctl.dc.cert");
        yield Optional.empty();
      }
      case 4 -> {
        Add manager = readLinked(in);
        in.opaque("ctl.tlm.accessPoint");
        yield Optional.of(manager);
      }
      default -> {
        in.opaque(FIELD);
        yield Optional.empty();
      }
    };
  }

  private static Add readLinked(CoerReader in) throws MalformedException {
    boolean hasLink = (in.u8(FIELD) & 0x80) != 0;
    return new Add(
        CertificateReader.read(in),
        hasLink ? Optional.of(CertificateReader.read(in)) : Optional.empty());
  }

  private static Add readAuthority(CoerReader in, int accessPoints) throws MalformedException {
    Certificate certificate = CertificateReader.read(in);
    for (int i = 0; i < accessPoints; i++) {
      in.opaque("ctl.accessPoint");
    }
    return new Add(certificate, Optional.empty());
  }
}
