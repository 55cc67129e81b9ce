/**
 * The one way from a message to a draft. {@link org.precedent.draft.Drafter} has each {@link
 * org.precedent.draft.Generator} propose a text in turn, and keeps the last that is valid. A
 * language model is asked with a {@code Prompt}, and its answer must pass the {@code AnswerCheck}.
 */
package org.precedent.draft;
