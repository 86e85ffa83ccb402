package org.wayguard.api.message;

import java.time.Instant;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.security.Permission;

/** Turns facility-layer messages into UPER and back. Any thread may call it. */
@ConsumerType
public interface MessageCodec {
  int CAM_PORT = 2001;
  int DENM_PORT = 2002;
  int ICLCM_PORT = 2010;

  /**
   * A message, and what a certificate must permit for it.
   *
   * @param permission absent where the port has no known ITS-AID
   */
  record Decoded(Message message, Optional<Permission> permission) {}

  /** A message's BTP port and bytes, and what a certificate must permit for it. */
  record Encoded(int port, Bytes uper, Permission permission) {}

  /**
   * Reads the payload of a BTP packet.
   *
   * @param near a time close to the message's own, which a CAM gives only modulo 65.536 s
   * @return nothing if the port is not that of an ITS message
   */
  Optional<Decoded> decode(int port, Bytes payload, Instant near) throws MalformedException;

  /**
   * Writes a {@link Cam} or {@link Denm} in protocol version 2, or an {@link Iclcm} in version 1. A
   * value beyond the range of its field is sent as the nearest that fits.
   */
  Encoded encode(Message message);

  /** The whole of a CAM, DENM or iCLCM as one line of X.697 JER. */
  String toJer(Bytes uper) throws MalformedException;

  /** The reverse of {@link #toJer}. */
  Bytes fromJer(String jer) throws MalformedException;
}
