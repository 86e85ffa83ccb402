package org.wayguard.securitydaemon;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks that no certificate of a path has more than its issuers may grant. */
final class Delegation {
  private Delegation() {}

  /** The first excess, in words. The path begins with the signer's certificate. */
  static Optional<String> excess(List<Certificate> path) {
    return IntStream.range(1, path.size())
        .mapToObj(
            height ->
                ofSigner(path.get(0), path.get(height), height)
                    .or(() -> ofAuthority(path.get(height - 1), path.get(height))))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<String> ofSigner(Certificate signer, Certificate above, int chainLength) {
    if (!above.isAuthority()) {
      return Optional.of(above + " may not issue certificates");
    }
    for (AppPermission permission : signer.body().appPermissions()) {
      List<IssuePermission> groups = covering(above, permission.itsAid(), permission.asRange());
      String refusal = above + " may not grant ITS-AID " + permission;
      if (groups.isEmpty()) {
        return Optional.of(refusal);
      }
      if (groups.stream().noneMatch(IssuePermission::forTickets)) {
        return Optional.of(refusal + " to a ticket: its eeType lacks app");
      }
      if (groups.stream().noneMatch(group -> group.forTickets() && group.reaches(chainLength))) {
        return Optional.of(refusal + " at a chain length of " + chainLength);
      }
    }
    return Optional.empty();
  }

  private static Optional<String> ofAuthority(Certificate subject, Certificate issuer) {
    for (IssuePermission group : subject.body().issuePermissions()) {
      if (group.all()
          && issuer.body().issuePermissions().stream().noneMatch(IssuePermission::all)) {
        return Optional.of(subject + " may grant every ITS-AID, but its issuer may not");
      }
      for (IssuePermission.Entry entry : group.entries()) {
        if (covering(issuer, entry.itsAid(), entry.range()).isEmpty()) {
          return Optional.of(
              subject + " may grant more for ITS-AID " + entry.itsAid() + " than its issuer");
        }
      }
    }
    return Optional.empty();
  }

  private static List<IssuePermission> covering(Certificate issuer, long itsAid, SspRange range) {
    return IssuePermission.covering(issuer.body().issuePermissions(), itsAid, range);
  }
}
