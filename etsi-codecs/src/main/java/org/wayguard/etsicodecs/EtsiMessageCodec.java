package org.wayguard.etsicodecs;

import java.time.Instant;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.Message;
import org.wayguard.api.message.MessageCodec;
import org.wayguard.api.message.OtherMessage;
import org.wayguard.etsicodecs.cam.CamPdu;
import org.wayguard.etsicodecs.denm.DenmPdu;
import org.wayguard.etsicodecs.dictionary.DataElements;
import org.wayguard.etsicodecs.dictionary.ItsPduHeader;

/** CAM and DENM in SI units, and the header of any other ITS message. It holds no state. */
@Component(service = MessageCodec.class)
public final class EtsiMessageCodec implements MessageCodec {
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
    } catch (MalformedException e) {
      throw new IllegalStateException("a value was not brought into its range", e);
    }
    throw new IllegalArgumentException("only a CAM or a DENM can be encoded, not " + message);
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
        PduKind.NEWEST_VERSION, kind.messageId, DataElements.STATION_ID.clamp(message.station()));
  }
}
