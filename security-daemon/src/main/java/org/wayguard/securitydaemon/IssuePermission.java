package org.wayguard.securitydaemon;

import java.util.List;
import java.util.stream.Stream;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;

/**
 * A {@code PsidGroupPermissions}: what an authority may grant, and how far below itself.
 *
 * @param all whether it covers each application that no other group of the certificate lists
 * @param chainLengthRange −1 for no upper bound
 * @param forTickets whether {@code eeType} has {@code app}
 */
record IssuePermission(
    boolean all,
    List<Entry> entries,
    long minChainLength,
    long chainLengthRange,
    boolean forTickets) {
  private static final int HAS_MIN_CHAIN_LENGTH = 0x80;
  private static final int HAS_CHAIN_LENGTH_RANGE = 0x40;
  private static final int HAS_EE_TYPE = 0x20;
  private static final int EE_TYPE_APP = 0x80;

  /** A {@code PsidSspRange}. */
  record Entry(long itsAid, SspRange range) {}

  static IssuePermission read(CoerReader in, String field) throws MalformedException {
    int preamble = in.u8(field);
    int subject = in.choice(field);
    List<Entry> entries =
        subject == 0 ? in.sequenceOf(field, each -> readEntry(each, field)) : List.of();
    if (subject > 1) {
      in.opaque(field);
    }
    return new IssuePermission(
        subject == 1,
        entries,
        (preamble & HAS_MIN_CHAIN_LENGTH) == 0 ? 1 : in.integer(field),
        (preamble & HAS_CHAIN_LENGTH_RANGE) == 0 ? 0 : in.integer(field),
        // The 2016 module's default is no type at all, but authorities that omit it mean app.
        (preamble & HAS_EE_TYPE) == 0 || (in.u8(field) & EE_TYPE_APP) != 0);
  }

  /** A group for every application, in tickets {@code chainLength} (1 to 127) steps below. */
  static Bytes encodeAll(int chainLength) {
    return chainLength == 1
        ? new CoerWriter().u8(0).choice(1).toBytes()
        : new CoerWriter().u8(HAS_MIN_CHAIN_LENGTH).choice(1).natural(chainLength).toBytes();
  }

  /** Those of an authority's groups that cover {@code range} for an application. */
  static List<IssuePermission> covering(List<IssuePermission> groups, long itsAid, SspRange range) {
    boolean listed = groups.stream().flatMap(group -> group.rangesOf(itsAid)).findAny().isPresent();
    return groups.stream()
        .filter(
            group ->
                listed ? group.rangesOf(itsAid).anyMatch(own -> own.includes(range)) : group.all)
        .toList();
  }

  /** Whether a ticket may lie {@code chainLength} certificates below the holder. */
  boolean reaches(int chainLength) {
    return minChainLength >= 1
        && chainLength >= minChainLength
        && (chainLengthRange == -1 || chainLength - minChainLength <= chainLengthRange);
  }

  private Stream<SspRange> rangesOf(long itsAid) {
    return entries.stream().filter(entry -> entry.itsAid() == itsAid).map(Entry::range);
  }

  private static Entry readEntry(CoerReader in, String field) throws MalformedException {
    boolean hasRange = (in.u8(field) & 0x80) != 0;
    return new Entry(in.natural(field), hasRange ? SspRange.read(in, field) : new SspRange.All());
  }
}
