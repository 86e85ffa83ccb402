package org.wayguard.api.network;

/**
 * A BTP header.
 *
 * @param interactive true for BTP-A, false for BTP-B
 * @param info the source port in BTP-A, the destination port info in BTP-B
 */
public record Transport(boolean interactive, int port, int info) {
  public static Transport btpB(int port) {
    return new Transport(false, port, 0);
  }
}
