package org.precedent.formats.xml;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.precedent.formats.FileDates;
import org.precedent.formats.LanguageTags;
import org.precedent.formats.PairCollector;
import org.precedent.formats.Position;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.Skip;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.bytes.TextFiles;
import org.precedent.io.Progress;
import org.precedent.text.Language;
import org.precedent.text.message.Message;

/** Reads TMX 1.1 to 1.4. */
public final class TmxReader {
  // The types of the properties in which an export keeps the rest of a message.
  static final String SYNTAX = "x-precedent-syntax";
  static final String CONTEXT = "x-precedent-context";
  static final String PLURAL = "x-precedent-plural";

  private final Path file;
  private final ReadOptions options;
  private final Predicate<Language> unwanted;
  private final LanguageTags tags = new LanguageTags();
  private final SegmentCollector pairs;
  private String originalLanguage = "";

  /** A variant in an {@code unwanted} language is passed over, even if no other would serve. */
  public TmxReader(
      Path file,
      ReadOptions options,
      Predicate<Language> unwanted,
      Progress progress,
      PairCollector pairs) {
    this.unwanted = unwanted;
    this.file = file;
    this.options = options;
    this.pairs = new SegmentCollector(file.toString(), options, progress, pairs);
  }

  public void read() {
    XmlUnits.read(
        file.toString(),
        TextFiles.decode(file, options.text(), SourceText.XML_ENCODING),
        "tmx",
        Set.of("header", "tu"),
        (unit, ancestors) -> visit(unit));
    pairs.finish();
  }

  private void visit(XmlNode.Element unit) {
    if (unit.tag().name().equals("header")) {
      originalLanguage = unit.tag().attribute("srclang");
      return;
    }
    List<XmlNode.Element> variants = unit.children("tuv");
    Optional<XmlNode.Element> source = choose(variants, options.source(), options.target());
    Optional<XmlNode.Element> target =
        choose(
            variants.stream().filter(variant -> !source.equals(Optional.of(variant))).toList(),
            options.target(),
            options.source());
    if (source.isEmpty() || target.isEmpty()) {
      pairs.skipLanguages(variants.stream().map(TmxReader::language).toList());
      return;
    }
    Optional<XmlNode.Element> sourceSegment = source.get().child("seg");
    Optional<XmlNode.Element> targetSegment = target.get().child("seg");
    if (sourceSegment.isEmpty() || targetSegment.isEmpty()) {
      pairs.skip(Skip.EMPTY_SIDE);
      return;
    }
    InlineText text = InlineText.of(sourceSegment.get(), Map.of());
    pairs.add(
        new Message("", property(unit, SYNTAX), property(unit, CONTEXT), property(unit, PLURAL)),
        text,
        text.translation(targetSegment.get()),
        new Position(file.toString(), unit.tag().line(), unit.tag().attribute("tuid")),
        date(target.get()).or(() -> date(unit)));
  }

  private static String property(XmlNode.Element unit, String type) {
    return unit.children("prop").stream()
        .filter(property -> property.tag().attribute("type").equals(type))
        .map(XmlNode::text)
        .findFirst()
        .orElse("");
  }

  private static Optional<Instant> date(XmlNode.Element element) {
    return FileDates.parse(element.tag().attribute("changedate", "creationdate"));
  }

  /**
   * The variant for a language, whatever the order: the exact tag, then the memory's original
   * language, then the first tag in the alphabet. One that fits the other side better is not taken.
   */
  private Optional<XmlNode.Element> choose(
      List<XmlNode.Element> variants, Language wanted, Language other) {
    return variants.stream()
        .filter(variant -> tags.parse(language(variant)).filter(unwanted).isEmpty())
        .filter(
            variant ->
                tags.fit(language(variant), wanted)
                    >= Math.max(1, tags.fit(language(variant), other)))
        .min(
            Comparator.comparing(
                TmxReader::language,
                Comparator.<String>comparingInt(tag -> -tags.fit(tag, wanted))
                    .thenComparing(tag -> !tag.equalsIgnoreCase(originalLanguage))
                    .thenComparing(String.CASE_INSENSITIVE_ORDER)));
  }

  private static String language(XmlNode.Element variant) {
    return variant.tag().attribute("xml:lang", "lang");
  }
}
