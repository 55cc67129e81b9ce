package org.precedent.project.layout;

import com.ibm.icu.util.ULocale;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.precedent.formats.units.FileFormat;
import org.precedent.text.Language;

/**
 * The files that hold one set of messages in several languages. Paths are absolute.
 *
 * @param model the file in the source language, or else a file from which a new language can start
 * @param namer gives the file that a new language would have, if the names follow a rule
 */
public record Bundle(
    FileFormat format,
    Path model,
    Language source,
    List<Member> members,
    Function<Language, Optional<Path>> namer) {

  /** The file of one target language. It may not exist yet. */
  public record Member(Path file, Language language) {}

  public Bundle {
    members = List.copyOf(members);
  }

  /** The members that a user means by a language: for "de", de.json or else de-DE.json. */
  public List<Member> membersFor(Language wanted) {
    List<Member> same = members.stream().filter(m -> m.language().equals(wanted)).toList();
    // Many projects keep Portugal's Portuguese under "pt", so whoever names Brazil means another.
    return same.isEmpty() && !wanted.tag().equals("pt-BR")
        ? members.stream().filter(member -> isUsualFormOf(member.language(), wanted)).toList()
        : same;
  }

  /** The files that a new language needs. Flutter builds pt_BR only beside a file for pt. */
  public List<Member> newMembers(Language language) {
    Language base = new Language(language.code());
    boolean needsBase =
        format.name().equals("arb")
            && !base.code().equals(source.code())
            && members.stream().noneMatch(member -> member.language().equals(base));
    return (needsBase ? Stream.of(base, language).distinct() : Stream.of(language))
        .flatMap(one -> namer.apply(one).map(file -> new Member(file, one)).stream())
        .toList();
  }

  /** Whether two tags are alike once each has its likeliest region, as en and en-US are. */
  static boolean isUsualFormOf(Language first, Language second) {
    return first.equals(second)
        || (first.code().equals(second.code()) && likely(first).equals(likely(second)));
  }

  private static ULocale likely(Language language) {
    return ULocale.addLikelySubtags(ULocale.forLanguageTag(language.tag()));
  }
}
