package org.precedent.benchmark;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.precedent.ExampleBase;
import org.precedent.Translator;
import org.precedent.chat.ChatMock;
import org.precedent.draft.ChatModel;
import org.precedent.draft.Draft;
import org.precedent.draft.DraftOptions;
import org.precedent.draft.Drafter;
import org.precedent.draft.Guidance;
import org.precedent.store.StoreSettings;
import org.precedent.text.message.Message;

/** Drafts with a server on loopback that gives known answers, as if a language model wrote them. */
final class Playback implements AutoCloseable {
  final ChatMock server = new ChatMock();
  final Drafter drafter;

  Playback(HeldOutSet set) {
    ExampleBase base = ExampleBase.open(set.store());
    ChatModel model = new ChatModel(server.client("", Duration.ofMinutes(1)));
    drafter =
        new Drafter(
            base,
            Translator.of(base),
            DraftOptions.DEFAULT.withModel(model),
            Guidance.NONE,
            StoreSettings.defaults());
  }

  /** The draft of each source. A second try gets the same answer. */
  List<Draft> draft(List<String> sources, Map<String, String> answers) {
    server.follow(request -> ChatMock.Reply.saying(answers.getOrDefault(source(request), "")));
    return drafter.draft(sources.stream().map(Message::of).map(drafter::request).toList());
  }

  /** The last requests that were second tries, each of which names a fault. */
  List<ChatMock.Request> complaints() {
    return server.requests.stream().filter(it -> !it.last().equals(source(it))).toList();
  }

  /** These sources have one line each. */
  static String source(ChatMock.Request request) {
    return request.last().substring(request.last().lastIndexOf('\n') + 1);
  }

  @Override
  public void close() {
    server.close();
  }
}
