package org.wayguard.tables;

import java.util.stream.Stream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option {@code --format}, as a picocli mixin. */
public final class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      converter = ByName.class,
      description = "table (for people), jsonl or csv.")
  private Format format;

  /** The option with {@code table} as its default. */
  public FormatOption() {
    this(Format.TABLE);
  }

  public FormatOption(Format byDefault) {
    format = byDefault;
  }

  public Format format() {
    return format;
  }

  static final class ByName implements ITypeConverter<Format> {
    @Override
    public Format convert(String name) {
      return Stream.of(Format.values())
          .filter(format -> format.name().equalsIgnoreCase(name))
          .findAny()
          .orElseThrow(
              () -> new TypeConversionException("'" + name + "' is not table, jsonl or csv"));
    }
  }
}
