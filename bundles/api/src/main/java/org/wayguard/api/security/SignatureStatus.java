package org.wayguard.api.security;

/** The result for a message's own signature, and nothing else. */
public enum SignatureStatus {
  VALID,
  INVALID,
  /** Signed under a digest whose certificate has not been seen. */
  UNKNOWN_SIGNER,
  UNSIGNED,
  /** Secured in a way that cannot be checked: encrypted, implicit, or unreadable. */
  UNSUPPORTED
}
