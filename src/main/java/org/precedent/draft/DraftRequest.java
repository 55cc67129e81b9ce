package org.precedent.draft;

import java.util.Optional;
import org.precedent.formats.record.FormerPair;
import org.precedent.text.message.Message;

/**
 * One message or plural form to draft, with what its file says about it. {@link Drafter#request}
 * makes them.
 *
 * @param note what the developer tells the translator, or an empty string
 * @param former the source before it changed, with a person's translation of that
 */
public record DraftRequest(Message message, String note, Optional<FormerPair> former) {}
