package org.wayguard.api.security;

import java.util.List;
import org.wayguard.api.data.Bytes;

/**
 * The public certificates, trust lists and revocation lists that a user has named, as they were
 * read. The station keeps them, so that a new security daemon starts with the same trust.
 */
public record TrustMaterial(List<Item> items) {
  public static final TrustMaterial NONE = new TrustMaterial(List.of());

  /** One file, with a name for messages. */
  public record Item(String name, Bytes content) {}

  public TrustMaterial {
    items = List.copyOf(items);
  }
}
