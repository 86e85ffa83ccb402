package org.wayguard.api.check;

import org.osgi.annotation.versioning.ProviderType;

/** What a finding asks the station to do next. */
@ProviderType
public interface Sequel {
  Sequel PROCEED = new Proceed();
  Sequel COPY = new Copy();
  Sequel APPEAL = new Appeal();

  /** Nothing out of the ordinary. */
  record Proceed() implements Sequel {}

  /** See {@link Finding#copy}. */
  record Copy() implements Sequel {}

  /** See {@link Finding#appealing}. */
  record Appeal() implements Sequel {}

  /** See {@link Finding#continuing}. */
  record Continue(Sender predecessor) implements Sequel {}
}
