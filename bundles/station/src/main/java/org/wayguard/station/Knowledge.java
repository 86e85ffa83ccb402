package org.wayguard.station;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.check.Sender;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.time.ItsTime;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.recency.RecencyTable;

/**
 * All that the station has learnt from traffic: tracks, certificates and its own position. It
 * belongs to the deciding thread, and holds api and JDK values alone, so it outlives every swap.
 */
final class Knowledge {
  /** Seconds; an older position of our own is tens of metres off. */
  private static final double EGO_LIFETIME = 2;

  private static final int SNAPSHOTS_PER_SECOND = 10;

  /** States of our own that are kept: over six seconds at 10 Hz. */
  private static final int EGO_HISTORY = 64;

  /** Messages that any track may hold, however full the table is. */
  static final int SHORT_HISTORY = 8;

  /**
   * While all tracks together hold fewer messages than this, a trusted one may grow beyond that:
   * 2,048 full tracks, or 15 MB. An untrusted one may up to a quarter of it, which is nearly two
   * channels.
   */
  private static final int MESSAGES = 65_536;

  /**
   * Of all certificates, beyond which no untrusted one is taken that is larger than any real
   * ticket.
   */
  static final int CERTIFICATE_BYTES = 2 << 20;

  private static final int TICKET_BYTES = 512;

  /** Seconds round a leap second, within which clocks repeat themselves at different moments. */
  private static final int LEAP_MARGIN = 2;

  private final ReplayOptions options;
  private final Supplier<Limits> settings;
  private final Counters counters = new Counters();
  private final RecencyTable<Sender, SenderTrack> tracks =
      new RecencyTable<>(track -> track.history().size());
  private final RecencyTable<CertificateId, Bytes> certificates = new RecencyTable<>(Bytes::length);

  private List<EgoState> ego = List.of();
  private @Nullable Instant listeningSince;
  private Neighbourhood neighbourhood = Neighbourhood.EMPTY;
  private Instant snapshotTime = Instant.MIN;

  Knowledge(ReplayOptions options, Supplier<Limits> settings) {
    this.options = options;
    this.settings = settings;
  }

  /** A copy for a shadow to go on from, with or without the tracks. */
  Knowledge fork(boolean withTracks) {
    Knowledge copy = new Knowledge(options, settings);
    copy.certificates.restore(certificates.snapshot());
    copy.listeningSince = listeningSince;
    if (withTracks) {
      copy.tracks.restore(tracks.snapshot());
      copy.ego = ego;
      copy.neighbourhood = neighbourhood;
      copy.snapshotTime = snapshotTime;
    }
    return copy;
  }

  Counters counters() {
    return counters;
  }

  Fields sizes() {
    return Fields.of("tracks", tracks.size()).and("certificates", certificates.size());
  }

  Optional<Bytes> certificate(CertificateId id) {
    return certificates.get(id);
  }

  /** Notes that a signature under this certificate held. */
  void learn(CertificateId id, Optional<Bytes> carried, boolean trusted) {
    boolean room = trusted || certificates.weight() < CERTIFICATE_BYTES;
    Optional<Bytes> fitting = carried.filter(bytes -> room || bytes.length() <= TICKET_BYTES);
    // A copy, since a slice would keep its whole frame alive.
    Optional<Bytes> certificate =
        certificates.get(id).or(() -> fitting.map(bytes -> Bytes.of(bytes.toArray())));
    if (certificate.isPresent()) {
      counters.add(
          Counter.CERTIFICATES_EVICTED,
          certificates.put(id, certificate.get(), trusted, settings.get().maxCertificates()));
    }
  }

  void locate(EgoState state) {
    if (listeningSince == null) {
      listeningSince = state.time();
    }
    List<EgoState> next =
        new ArrayList<>(ego.subList(ego.size() < EGO_HISTORY ? 0 : 1, ego.size()));
    next.add(state);
    ego = List.copyOf(next);
  }

  /** Whether a message is the receiver's own, in a replay from one sender's point of view. */
  boolean isEgo(long station) {
    return options.ego().isPresent() && options.ego().getAsLong() == station;
  }

  Scene sceneOf(Sender sender, Instant now) {
    if (listeningSince == null) {
      listeningSince = now;
    }
    if (nearsLeapSecond(now)) {
      listenAnew(now);
    }
    refreshNeighbourhood(now);
    double lifetime = settings.get().trackLifetime();
    SenderTrack track =
        tracks
            .get(sender)
            .filter(known -> Math.abs(Seconds.between(known.lastHeard(), now)) <= lifetime)
            .orElseGet(() -> SenderTrack.start(sender, now));
    boolean located =
        !ego.isEmpty()
            && !isEgo(sender.station())
            && Math.abs(Seconds.between(ego.get(ego.size() - 1).time(), now)) < EGO_LIFETIME;
    return new Scene(
        track.opened(),
        located ? ego : List.of(),
        neighbourhood,
        listeningSince,
        options.clockTrusted(),
        settings.get().roadType(),
        Optional.empty());
  }

  Optional<SenderTrack> track(Sender sender) {
    return tracks.get(sender);
  }

  /**
   * The track, no longer than it was if memory is short: so a flood takes nothing from a neighbour.
   */
  SenderTrack rationed(SenderTrack track, boolean trusted) {
    if (tracks.weight() < (trusted ? MESSAGES : MESSAGES / 4)) {
      return track;
    }
    int held = tracks.get(track.sender()).map(old -> old.history().size()).orElse(0);
    return track.cutTo(Math.max(SHORT_HISTORY, held));
  }

  void remember(SenderTrack track, boolean trusted) {
    counters.add(
        Counter.TRACKS_EVICTED,
        tracks.put(track.sender(), track, trusted, settings.get().maxSenders()));
  }

  /** Whether one lies close by, or since the last message unless that is too old to matter. */
  private boolean nearsLeapSecond(Instant now) {
    long second = now.getEpochSecond();
    long last = snapshotTime.getEpochSecond();
    long since = last < second && second - last <= settings.get().trackLifetime() ? last : second;
    return leapsBefore(since - LEAP_MARGIN) != leapsBefore(second + LEAP_MARGIN);
  }

  /** Apart from a constant. */
  private static long leapsBefore(long unixSecond) {
    return ItsTime.millis(Instant.ofEpochSecond(unixSecond)) / 1000 - unixSecond;
  }

  /**
   * Across a leap second every sender would seem to jump by a second's way, and become a suspect.
   */
  private void listenAnew(Instant now) {
    tracks.removeIf(track -> true);
    neighbourhood = Neighbourhood.EMPTY;
    listeningSince = now;
    ego = ego.subList(Math.max(0, ego.size() - 1), ego.size());
  }

  /**
   * Fixed slots of time, so that a frame that changes no track cannot shift the snapshots either.
   */
  private void refreshNeighbourhood(Instant now) {
    if (slot(now) == slot(snapshotTime)) {
      return;
    }
    double lifetime = settings.get().trackLifetime();
    // Two slots must agree, so that one frame with a wild time stamp cannot empty the table.
    Instant surely = now.isBefore(snapshotTime) ? now : snapshotTime;
    tracks.removeIf(track -> Seconds.between(track.lastHeard(), surely) > lifetime);
    List<SenderTrack> current = tracks.values();
    current.removeIf(
        track ->
            isEgo(track.sender().station())
                || Math.abs(Seconds.between(track.lastHeard(), now)) > lifetime);
    neighbourhood = new Neighbourhood(current);
    snapshotTime = now;
  }

  private static long slot(Instant time) {
    return time.getEpochSecond() * SNAPSHOTS_PER_SECOND
        + time.getNano() / (1_000_000_000 / SNAPSHOTS_PER_SECOND);
  }
}
