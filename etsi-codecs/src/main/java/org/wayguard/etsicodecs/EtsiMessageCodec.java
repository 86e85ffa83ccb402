package org.wayguard.etsicodecs;

import java.time.Instant;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.Iclcm;
import org.wayguard.api.message.Message;
import org.wayguard.api.message.MessageCodec;
import org.wayguard.api.message.OtherMessage;
import org.wayguard.api.security.Permission;
import org.wayguard.etsicodecs.cam.CamPdu;
import org.wayguard.etsicodecs.denm.DenmPdu;
import org.wayguard.etsicodecs.dictionary.DataElements;
import org.wayguard.etsicodecs.dictionary.ItsPduHeader;
import org.wayguard.etsicodecs.iclcm.IclcmPdu;

/** CAM, DENM and iCLCM in SI units, and the header of any other ITS message. */
@Component(service = MessageCodec.class, configurationPid = "codecs")
@Designate(ocd = EtsiMessageCodec.Config.class)
public final class EtsiMessageCodec implements MessageCodec {
  @ObjectClassDefinition(name = "Codecs")
  @interface Config {
    // None is registered for the iCLCM. It adds to the sender's CAMs, so their ticket will do.
    @AttributeDefinition(
        description = "The ITS-AID that the signer of an iCLCM needs.",
        min = "0",
        max = "270549119")
    long iclcmItsAid() default Permission.CAM;
  }

  /** The only version that GCDC 2016 knew. */
  private static final int ICLCM_VERSION = 1;

  private volatile Permission iclcmPermission = Permission.of(Permission.CAM);

  @Activate
  @Modified
  void configure(Config config) {
    iclcmPermission = Permission.of(config.iclcmItsAid());
  }

  @Override
  public Optional<Decoded> decode(int port, Bytes payload, Instant near) throws MalformedException {
    if (port == CAM_PORT) {
      CamPdu pdu = (CamPdu) Pdus.read(payload, PduKind.CAM);
      return Optional.of(
          new Decoded(CamMapping.toSi(pdu, near), Optional.of(CamPermission.neededBy(pdu))));
    }
    if (port == DENM_PORT) {
      DenmPdu pdu = (DenmPdu) Pdus.read(payload, PduKind.DENM);
      return Optional.of(
          new Decoded(DenmMapping.toSi(pdu), Optional.of(DenmPermission.neededBy(pdu))));
    }
    if (!OtherPorts.carriesPdu(port)) {
      return Optional.empty();
    }
    ItsPduHeader header = Pdus.header(payload, PduKind.ANY_LAYER);
    // Later dictionaries give the port to the EVCSN and the id to the SSEM, so it takes both.
    if (port == ICLCM_PORT && header.messageId() == PduKind.ICLCM.messageId) {
      IclcmPdu pdu = (IclcmPdu) Pdus.read(payload, PduKind.ICLCM);
      return Optional.of(new Decoded(IclcmMapping.toSi(pdu, near), Optional.of(iclcmPermission)));
    }
    Message message =
        new OtherMessage(header.stationId(), header.protocolVersion(), header.messageId());
    return Optional.of(new Decoded(message, OtherPorts.permission(port)));
  }

  @Override
  public Encoded encode(Message message) {
    try {
      if (message instanceof Cam cam) {
        CamPdu pdu = CamMapping.toWire(cam, header(PduKind.CAM, cam));
        return new Encoded(CAM_PORT, Pdus.toUper(pdu), CamPermission.neededBy(pdu));
      }
      if (message instanceof Denm denm) {
        DenmPdu pdu = DenmMapping.toWire(denm, header(PduKind.DENM, denm));
        return new Encoded(DENM_PORT, Pdus.toUper(pdu), DenmPermission.neededBy(pdu));
      }
      if (message instanceof Iclcm iclcm) {
        IclcmPdu pdu = IclcmMapping.toWire(iclcm, header(PduKind.ICLCM, iclcm));
        return new Encoded(ICLCM_PORT, Pdus.toUper(pdu), iclcmPermission);
      }
    } catch (MalformedException e) {
      throw new IllegalStateException("a value was not brought into its range", e);
    }
    throw new IllegalArgumentException(
        "only a CAM, a DENM or an iCLCM can be encoded, not " + message);
  }

  @Override
  public String toJer(Bytes uper) throws MalformedException {
    return Pdus.toJer(Pdus.fromUper(uper));
  }

  @Override
  public Bytes fromJer(String jer) throws MalformedException {
    return Pdus.toUper(Pdus.fromJer(jer));
  }

  private static ItsPduHeader header(PduKind kind, Message message) {
    return new ItsPduHeader(
        kind == PduKind.ICLCM ? ICLCM_VERSION : PduKind.NEWEST_VERSION,
        kind.messageId,
        DataElements.STATION_ID.clamp(message.station()));
  }
}
