/**
 * The public API: an {@link org.precedent.ExampleBase} holds the examples, and a {@link
 * org.precedent.Translator} makes a {@link org.precedent.Translation} from them. Of the other
 * packages, only the types that appear in this one's signatures are meant for other programs.
 */
package org.precedent;
