/**
 * The one way from a message to a draft. {@link org.precedent.draft.Drafter} has each {@link
 * org.precedent.draft.Generator} propose a text in turn, and keeps the last that is valid.
 */
package org.precedent.draft;
