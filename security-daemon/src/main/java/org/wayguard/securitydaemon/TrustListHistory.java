package org.wayguard.securitydaemon;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.wayguard.api.security.CertificateId;

/** Plays trust lists of one kind in the order of their issue, to find what is listed at the end. */
final class TrustListHistory {
  /** What one signer lists, after the list in the file {@code name}. */
  private record Edition(String name, int sequence, Map<CertificateId, Certificate> entries) {}

  private final Map<CertificateId, Edition> editions = new LinkedHashMap<>();
  private final Consumer<String> warn;

  TrustListHistory(Consumer<String> warn) {
    this.warn = warn;
  }

  /** Applies the next list, whose signature holds. */
  void apply(SignedList file, TrustList list) {
    Map<CertificateId, Certificate> entries = new LinkedHashMap<>();
    Optional<Edition> previous = takeForerunner(file.signer());
    if (list.full()) {
      previous.ifPresent(
          old -> warn.accept(old.name() + ": replaced by the later list " + file.name()));
    } else {
      previous.ifPresent(old -> entries.putAll(old.entries()));
      if (previous.filter(old -> ((list.sequence() - old.sequence()) & 0xff) <= 1).isEmpty()) {
        warn.accept(file.name() + ": the list before delta " + list.sequence() + " is missing");
      }
    }
    for (TrustList.Change change : list.changes()) {
      if (change instanceof TrustList.Delete delete) {
        entries.remove(delete.id());
      } else if (change instanceof TrustList.Add add) {
        Certificate certificate = add.certificate();
        if (list.ofManager() || certificate.issuer().isPresent()) {
          entries.put(certificate.id(), certificate);
        } else {
          warn.accept(file.name() + ": " + certificate + " is left out: a root cannot list roots");
        }
      }
    }
    editions.put(file.signer(), new Edition(file.name(), list.sequence(), entries));
  }

  /** Gives each listed certificate, with the name of the latest file of its list. */
  void forEach(BiConsumer<String, Certificate> action) {
    for (Edition edition : editions.values()) {
      edition.entries().values().forEach(certificate -> action.accept(edition.name(), certificate));
    }
  }

  /** The signer's own edition, or that of the manager who announced it as its successor. */
  private Optional<Edition> takeForerunner(CertificateId signer) {
    return Optional.ofNullable(editions.remove(signer))
        .or(
            () ->
                editions.keySet().stream()
                    .filter(
                        other -> requireNonNull(editions.get(other)).entries().containsKey(signer))
                    .findFirst()
                    .map(editions::remove));
  }
}
