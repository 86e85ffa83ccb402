package org.wayguard.api.security;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;

/** Opens secured packets under one set of trust material. Any thread may call it. */
@ConsumerType
public interface Verifier {
  /** Parses what follows a basic header that says "secured". Bytes after the end are ignored. */
  Envelope open(Bytes secured) throws MalformedException;

  /** How many roots are trusted. With none, no message is. */
  int roots();

  /** What the user should know about the trust material, such as an entry that was left out. */
  List<String> warnings();
}
