package org.precedent.project.review;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.precedent.ExampleBase;
import org.precedent.Piece;
import org.precedent.Provenance;
import org.precedent.Translation;
import org.precedent.TranslationJson;
import org.precedent.draft.Draft;
import org.precedent.draft.DraftRequest;
import org.precedent.formats.record.DraftOrigin;
import org.precedent.text.message.Message;

/**
 * What helps with one message.
 *
 * @param translation the draft that the pieces belong to, explained
 * @param precedents for a text on show that the engine did not write, its pieces that an example
 *     supports
 * @param alternatives whole translations other than the one on show
 */
public record Advice(
    JsonNode translation,
    List<PieceChoice> pieces,
    List<Precedent> precedents,
    List<Term> terms,
    List<Near> similar,
    List<String> alternatives) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Pieces are looked for in this many translations, of which fewer are worth reading whole. */
  private static final int TRANSLATIONS = 11;

  private static final int ALTERNATIVES = 4;
  private static final int EXAMPLES = 3;
  private static final int MIN_PERCENT = 30;

  /** A term of the glossary that the source has. */
  public record Term(String source, String target) {}

  /** A piece of a text, with the example that translates it so. */
  public record Precedent(String source, String target, int id, Draft.Cited example) {}

  /** An example whose source is close to the message. */
  public record Near(int id, String source, String target, int percent, Provenance provenance) {}

  /** Explains {@code shown} if it is among the best translations, and else the best. */
  static Advice on(Message message, String shown, DraftingStore store) {
    ExampleBase base = store.base();
    DraftRequest request = store.drafter().request(message);
    List<Translation> all = store.translator().translate(request.message(), TRANSLATIONS);
    Translation draft =
        all.stream().filter(each -> each.text().equals(shown)).findFirst().orElse(all.get(0));
    List<Near> similar =
        base.similar(message.text(), EXAMPLES).stream()
            .filter(near -> near.percent() >= MIN_PERCENT)
            .map(
                near ->
                    new Near(
                        near.example().id(),
                        near.example().source(),
                        near.example().target(),
                        near.percent(),
                        near.example().provenance()))
            .toList();
    Set<String> others = new LinkedHashSet<>(all.stream().map(Translation::text).toList());
    others.remove(shown);
    similar.forEach(near -> others.remove(near.target()));
    return new Advice(
        explained(draft),
        PieceChoice.of(draft, all, store.translator()),
        shown.isBlank() || draft.text().equals(shown)
            ? List.of()
            : precedents(store.drafter().ground(request, shown, DraftOrigin.OUTSIDE)),
        store.termsIn(message.text()).entrySet().stream()
            .map(term -> new Term(term.getKey(), term.getValue()))
            .toList(),
        similar,
        others.stream().limit(ALTERNATIVES).toList());
  }

  private static List<Precedent> precedents(Draft grounded) {
    List<Precedent> found = new ArrayList<>();
    for (Piece piece : grounded.pieces()) {
      Draft.Cited example = grounded.examples().get(piece.example());
      if (example != null && piece.target().codePoints().anyMatch(Character::isLetter)) {
        found.add(new Precedent(piece.source(), piece.target(), piece.example(), example));
      }
    }
    return found;
  }

  /** A translation as the workbench draws it: with its steps, its examples and its trees. */
  public static ObjectNode explained(Translation translation) {
    return TranslationJson.explained(translation)
        .set("trees", JSON.valueToTree(translation.trees()));
  }
}
