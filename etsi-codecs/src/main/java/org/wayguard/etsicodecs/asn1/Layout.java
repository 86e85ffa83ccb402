package org.wayguard.etsicodecs.asn1;

/**
 * The one statement of a sequence's members: a call of the record's constructor that asks {@code
 * members} for each argument in wire order. It reads and writes both UPER and JER.
 */
@FunctionalInterface
public interface Layout<T> {
  T build(Members<T> members);
}
