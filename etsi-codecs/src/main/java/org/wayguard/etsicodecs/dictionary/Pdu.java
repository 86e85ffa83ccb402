package org.wayguard.etsicodecs.dictionary;

/** A whole ITS message, with every field as it is on the wire. */
public interface Pdu {
  ItsPduHeader header();
}
