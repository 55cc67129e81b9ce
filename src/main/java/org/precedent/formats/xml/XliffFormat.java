package org.precedent.formats.xml;

import java.io.StringReader;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.LanguageTags;
import org.precedent.formats.PairCollector;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.units.FileFormat;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.StatedLanguages;
import org.precedent.io.Progress;
import org.precedent.text.Language;

/** XLIFF 1.2 and 2.0, with the statuses that Trados and memoQ add. */
public final class XliffFormat implements FileFormat {
  @Override
  public String name() {
    return "xliff";
  }

  @Override
  public Kind kind() {
    return Kind.BILINGUAL;
  }

  @Override
  public List<String> extensions() {
    return List.of("xlf", "xliff", "sdlxliff", "mqxliff");
  }

  @Override
  public StatedLanguages languages(FileContent file) {
    LanguageTags tags = new LanguageTags();
    Set<Language> sources = new LinkedHashSet<>();
    Set<Language> targets = new LinkedHashSet<>();
    XmlUnits.read(
        file.name(),
        new StringReader(SourceText.skim(file).text()),
        "xliff",
        XliffUnit.NAMES,
        (element, ancestors) -> {
          XliffUnit unit = new XliffUnit(element, ancestors);
          tags.parse(unit.sourceLanguage()).ifPresent(sources::add);
          tags.parse(unit.targetLanguage()).ifPresent(targets::add);
        });
    targets.removeAll(sources);
    return new StatedLanguages(sources.stream().findFirst(), List.copyOf(targets));
  }

  @Override
  public MessageFile open(
      FileContent file, @Nullable FileContent translated, ReadOptions options, Progress progress) {
    return new XliffMessages(file, options, false, progress);
  }

  @Override
  public MessageFile start(FileContent model, ReadOptions options, Progress progress) {
    byte[] blank = new XliffMessages(model, options, true, progress).splice(List.of()).content();
    return open(new FileContent(model.name(), blank), null, options, progress);
  }

  @Override
  public void learn(FileContent file, ReadOptions options, Progress progress, PairCollector pairs) {
    new XliffReader(file, options, progress, pairs).read();
  }
}
