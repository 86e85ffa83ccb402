package org.wayguard.securitydaemon;

import java.security.Provider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.Permission;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.api.security.Verifier;
import org.wayguard.api.time.ItsTime;

/**
 * Turns trust material into a verifier. The order of the files does not matter. A forged list is an
 * error, and one whose signer is missing is left out with a warning.
 */
final class TrustLoader {
  /** The bit of the trust list SSP that allows entries for roots (TS 102 941, annex B). */
  private static final Permission LISTS_ROOTS =
      new Permission(SignedList.CTL_ITS_AID, Bytes.fromHex("0140"));

  private final Map<CertificateId, Certificate> certificates = new LinkedHashMap<>();
  private final Map<CertificateId, String> origins = new HashMap<>();
  private final Map<CertificateId, Set<CertificateId>> revokedBy = new HashMap<>();
  private final List<SignedList> lists = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private TrustLoader() {}

  static Verifier load(TrustMaterial material) throws BadInputException {
    return load(material, Optional::empty);
  }

  static Verifier load(TrustMaterial material, Supplier<Optional<Provider>> provider)
      throws BadInputException {
    TrustLoader loader = new TrustLoader();
    Set<Bytes> seen = new HashSet<>();
    for (TrustMaterial.Item item : material.items()) {
      if (seen.add(item.content())) {
        loader.take(item);
      }
    }
    return loader.finish(provider);
  }

  private void take(TrustMaterial.Item item) throws BadInputException {
    if (TrustFiles.isList(item)) {
      lists.add(TrustFiles.list(item));
    } else {
      add(item.name(), TrustFiles.certificate(item));
    }
  }

  private void add(String origin, Certificate certificate) {
    certificates.putIfAbsent(certificate.id(), certificate);
    origins.putIfAbsent(certificate.id(), origin);
  }

  private Verifier finish(Supplier<Optional<Provider>> provider) throws BadInputException {
    lists.sort(Comparator.comparingLong(SignedList::issued).thenComparingInt(TrustLoader::rank));
    applyTrustLists(true);
    applyTrustLists(false);
    applyRevocationLists();
    TrustStore store = new TrustStore(certificates, revokedBy, provider);
    for (Certificate certificate : certificates.values()) {
      concern(certificate, store)
          .ifPresent(
              text -> warnings.add(origins.get(certificate.id()) + ": " + certificate + text));
    }
    return new MessageVerifier(store, warnings);
  }

  /**
   * Orders lists of one moment: by sequence number, and a delta before the full list it leads to.
   */
  private static int rank(SignedList file) {
    return file.content() instanceof TrustList list
        ? 2 * list.sequence() + (list.full() ? 1 : 0)
        : 0;
  }

  private void applyTrustLists(boolean ofManager) throws BadInputException {
    TrustListHistory history = new TrustListHistory(warnings::add);
    for (SignedList file : lists) {
      if (file.content() instanceof TrustList list && list.ofManager() == ofManager) {
        Optional<Certificate> signer = ofManager ? Optional.of(managerOf(file)) : authorityOf(file);
        if (signer.isPresent()) {
          checkRight(
              file, signer.get(), ofManager ? LISTS_ROOTS : Permission.of(SignedList.CTL_ITS_AID));
          history.apply(file, list);
        }
      }
    }
    history.forEach(this::add);
  }

  private void applyRevocationLists() throws BadInputException {
    for (SignedList file : lists) {
      if (file.content() instanceof RevocationList list && authorityOf(file).isPresent()) {
        revokedBy.computeIfAbsent(file.signer(), id -> new HashSet<>()).addAll(list.revoked());
      }
    }
  }

  /** The manager who signed a list. Naming the list is the user's act of trust in that manager. */
  private Certificate managerOf(SignedList file) throws BadInputException {
    Stream<Certificate> listed =
        lists.stream()
            .flatMap(
                other -> other.content() instanceof TrustList list ? list.added() : Stream.empty());
    Certificate manager =
        Stream.of(file.attached().stream(), certificates.values().stream(), listed)
            .flatMap(Function.identity())
            .filter(certificate -> certificate.id().equals(file.signer()))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        file.name()
                            + ": give the certificate "
                            + file.signer()
                            + " of its trust list manager too"));
    file.checkSignature(manager);
    if (!manager.signedBy().self() || !manager.isSignedBy(manager, VerificationKey.of(manager))) {
      throw new BadInputException(
          file.name() + ": its signer, " + manager + ", is not self-signed");
    }
    return manager;
  }

  /** The configured authority that signed a list. */
  private Optional<Certificate> authorityOf(SignedList file) throws BadInputException {
    Certificate signer = certificates.get(file.signer());
    if (signer == null || !signer.isAuthority()) {
      warnings.add(
          file.name()
              + ": left out, since its signer "
              + file.signer()
              + " is no authority in the trust material");
      return Optional.empty();
    }
    file.checkSignature(signer);
    return Optional.of(signer);
  }

  private static void checkRight(SignedList file, Certificate signer, Permission needed)
      throws BadInputException {
    if (!signer.grants(needed)) {
      throw new BadInputException(file.name() + ": " + signer + " may not sign such a trust list");
    }
    if (!signer.body().validity().contains(file.issued())) {
      throw new BadInputException(
          file.name()
              + ": signed at "
              + ItsTime.ofMicros(file.issued())
              + ", but "
              + signer
              + " is valid "
              + signer.body().validity());
    }
  }

  private static Optional<String> concern(Certificate certificate, TrustStore store) {
    if (store.isForged(certificate.id())) {
      return Optional.of(" has a wrong signature, so nothing is trusted under it");
    }
    if (!certificate.isAuthority()) {
      return Optional.empty();
    }
    if (certificate.issuer().isPresent() && certificate.issuer().flatMap(store::find).isEmpty()) {
      return Optional.of(
          " is no root, and its issuer " + certificate.issuer().get() + " is missing");
    }
    return Optional.empty();
  }
}
