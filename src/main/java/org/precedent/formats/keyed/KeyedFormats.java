package org.precedent.formats.keyed;

import java.util.List;
import org.precedent.formats.units.FileFormat;

/** The list of the formats of software projects. */
public final class KeyedFormats {
  public static final List<FileFormat> ALL =
      List.of(
          new AndroidFormat(),
          new AppleStringsFormat(),
          new StringsDictFormat(),
          new StringCatalogFormat(),
          new JsonFormat(false),
          new ArbFormat(),
          new PropertiesFormat(),
          new ResxFormat(),
          new YamlFormat(),
          new QtFormat(),
          new FluentFormat(),
          new TomlFormat(),
          new PhpFormat(),
          new ModuleFormat());

  /** JSON for which there is no source file, since the keys of the translations are the sources. */
  public static final FileFormat JSON_WITH_SOURCE_KEYS = new JsonFormat(true);

  private KeyedFormats() {}
}
