package org.precedent.decoding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.precedent.corpus.Example;
import org.precedent.search.Citation;
import org.precedent.search.Derivation;
import org.precedent.text.OutputWord;
import org.precedent.text.render.Rendered;
import org.precedent.text.render.Renderer;

/** A translation of a whole input. */
public sealed interface Result {
  String text();

  /** Summed over the input's parts. All are 0 where nothing was searched. */
  float[] features();

  float score();

  /** Where each stretch of the text comes from. */
  List<Attribution> attributions();

  /** The translations that this is made of, each with its place. Most are their own only one. */
  default List<Section> sections() {
    return List.of(new Section(this, 0));
  }

  /**
   * The translation of a stretch of the input. Its source offsets count in the whole input.
   *
   * @param targetStart what to add to its target offsets
   */
  record Section(Result result, int targetStart) {
    /** Where an offset of its text lies in the whole, which may lack its outer white space. */
    int place(int offset) {
      String own = result.text();
      int first = own.length() - own.stripLeading().length();
      int last = Math.max(first, own.stripTrailing().length());
      return targetStart + Math.max(first, Math.min(last, offset));
    }
  }

  /**
   * The translation of an example whose source is the input between two offsets.
   *
   * @param text the example's target, with the input's own placeholders and outer white space
   */
  record Stored(Example example, String text, int sourceStart, int sourceEnd, float[] features)
      implements Result {
    @Override
    public float score() {
      return 0;
    }

    @Override
    public List<Attribution> attributions() {
      return List.of(
          new Attribution(
              Citation.Kind.EXAMPLE, example.id(), sourceStart, sourceEnd, 0, text.length()));
    }
  }

  /**
   * A message whose branches were translated one by one, with its syntax between them. Without
   * sections it is the source itself, for which no translation passed the validation.
   */
  record Joined(String text, List<Section> sections, float[] features) implements Result {
    @Override
    public float score() {
      return (float) sections.stream().mapToDouble(section -> section.result().score()).sum();
    }

    @Override
    public List<Attribution> attributions() {
      if (sections.isEmpty()) {
        return List.of(
            new Attribution(Citation.Kind.COPIED, 0, 0, text.length(), 0, text.length()));
      }
      List<Attribution> moved = new ArrayList<>();
      for (Section section : sections) {

        for (Attribution cited : section.result().attributions()) {
          moved.add(
              new Attribution(
                  cited.kind(),
                  cited.example(),
                  cited.sourceStart(),
                  cited.sourceEnd(),
                  section.place(cited.targetStart()),
                  section.place(cited.targetEnd())));
        }
      }
      return moved;
    }
  }

  /** An input without words, which is its own translation. */
  record Blank(String text, float[] features) implements Result {
    @Override
    public float score() {
      return 0;
    }

    @Override
    public List<Attribution> attributions() {
      return List.of();
    }
  }

  /** A translation that an engine put together, from one wording for each part. */
  final class Built implements Result {
    final List<Wording> wordings;
    final Rendered rendered;
    private final float[] features;
    private final float score;

    Built(Analysis analysis, List<Wording> wordings, Renderer renderer) {
      this.wordings = wordings;
      features = new float[wordings.get(0).candidate().features().length];
      List<OutputWord> words = new ArrayList<>();
      Map<Integer, Integer> cuts = new HashMap<>();
      float total = 0;
      for (Wording wording : wordings) {
        int offset = wording.part().offset();
        if (offset > 0) {
          cuts.putIfAbsent(words.size(), offset);
        }
        wording.words().forEach(word -> words.add(word.shifted(offset)));
        for (int index = 0; index < features.length; index++) {
          features[index] += wording.candidate().features()[index];
        }
        total += wording.candidate().score();
      }
      score = total;
      rendered = renderer.render(analysis.sentence(), words, cuts);
    }

    @Override
    public String text() {
      return rendered.text();
    }

    @Override
    public float[] features() {
      return features;
    }

    @Override
    public float score() {
      return score;
    }

    @Override
    public List<Attribution> attributions() {
      List<Attribution> attributions = new ArrayList<>();
      int firstWord = 0;
      for (Wording wording : wordings) {
        attributions.addAll(new Attributor(wording, rendered, firstWord).attributions());
        firstWord += wording.words().size();
      }
      return attributions;
    }

    /** The parts of the input, in order. */
    public List<Analysis.Part> parts() {
      return wordings.stream().map(Wording::part).toList();
    }

    /** How part number {@code index} was translated. */
    public Derivation derivation(int index) {
      return wordings.get(index).candidate().derivation();
    }
  }
}
