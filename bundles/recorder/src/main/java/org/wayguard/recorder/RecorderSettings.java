package org.wayguard.recorder;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** How much is recorded, and in what pieces. */
@ObjectClassDefinition(name = "Recorder")
@interface RecorderSettings {
  /** What goes wrong on a test drive can rarely be made to go wrong again. */
  @AttributeDefinition(
      description = "Whether the station records into its home's folder 'recordings'.")
  boolean enabled() default true;

  /** Twenty minutes of a full channel, or many hours of a test track. */
  @AttributeDefinition(
      min = "65536",
      max = "1000000000000000",
      description =
          "Bytes that all recordings may take together. Beyond it the oldest file is deleted.")
  long maxBytes() default 1_000_000_000;

  /** Wireshark opens that in a few seconds. */
  @AttributeDefinition(
      min = "16384",
      max = "1000000000000",
      description = "Bytes after which a new file starts; a quarter of maxBytes at most.")
  long fileBytes() default 50_000_000;

  /** Short enough to find a moment by the files' names. */
  @AttributeDefinition(
      min = "1",
      max = "604800",
      description = "Seconds after which a new file starts.")
  double fileSeconds() default 3600;

  /** Room for the station's log, its settings and a few bundles. */
  @AttributeDefinition(
      min = "0",
      max = "1000000000000000",
      description =
          "Bytes that recording leaves free on the disk, though never more than a twentieth of it. Below that it stops until there is room.")
  long reserveBytes() default 50_000_000;
}
