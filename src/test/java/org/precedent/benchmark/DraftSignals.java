package org.precedent.benchmark;

import java.io.IOException;
import java.util.Locale;
import org.precedent.decoding.Decoder;
import org.precedent.decoding.MessageDecoder;
import org.precedent.decoding.Result;
import org.precedent.text.message.Message;
import org.precedent.text.message.MessageSyntaxes;

/**
 * Prints rows for {@code eval/confidence.tsv}, each with a source and its draft where the label is
 * to go. For the arguments, see {@link HeldOutSets}.
 */
public final class DraftSignals {
  private DraftSignals() {}

  public static void main(String[] arguments) throws IOException {
    for (HeldOutSet set : HeldOutSets.of(arguments)) {
      Decoder decoder = set.decoder();
      for (int line = 0; line < set.sources().size(); line++) {
        Message message = Message.of(set.sources().get(line));
        Result draft =
            new MessageDecoder(decoder, message, MessageSyntaxes.of(message)).translate(1).get(0);
        String start =
            "%s\t%d\t%s → %s".formatted(set.name(), line + 1, message.text(), draft.text());
        decoder.signals(draft).ifPresent(signals -> System.out.println(start + columns(signals)));
      }
    }
  }

  private static String columns(float[] signals) {
    StringBuilder columns = new StringBuilder();
    for (float signal : signals) {
      columns.append(String.format(Locale.ROOT, "\t%.2f", signal));
    }
    return columns.toString();
  }
}
