package org.wayguard.etsicodecs.denm;

import java.util.Optional;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** A DENM after its header. */
public record Notification(
    ManagementContainer management,
    Optional<SituationContainer> situation,
    Optional<LocationContainer> location,
    Optional<AlacarteContainer> alacarte) {

  public static final Type<Notification> TYPE = Sequence.of(Notification::layout);

  private static Notification layout(Members<Notification> m) {
    return new Notification(
        m.required("management", ManagementContainer.TYPE, Notification::management),
        m.optional("situation", SituationContainer.TYPE, Notification::situation),
        m.optional("location", LocationContainer.TYPE, Notification::location),
        m.optional("alacarte", AlacarteContainer.TYPE, Notification::alacarte));
  }
}
