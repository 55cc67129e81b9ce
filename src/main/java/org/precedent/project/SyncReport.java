package org.precedent.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.precedent.formats.record.Standing;
import org.precedent.text.Language;

/**
 * What a sync did for one language.
 *
 * @param found how many entries had each standing before it
 * @param outcome what was drafted; in a dry run nothing is, and all that is wanted is left
 * @param waiting how many entries have a draft in the record after it
 * @param analysis of the entries that want a draft; only a dry run makes it
 * @param modelRequests how many messages would go to the language model; only a dry run counts them
 * @param changed the translated files that got drafts or lost citations
 * @param problems one sentence for each file or step that failed; the others went on
 */
public record SyncReport(
    Language language,
    Map<Standing, Integer> found,
    Pretranslator.Outcome outcome,
    int waiting,
    Optional<MatchAnalysis> analysis,
    int modelRequests,
    Path store,
    List<Path> changed,
    List<String> problems) {

  public int count(Standing standing) {
    return found.getOrDefault(standing, 0);
  }
}
