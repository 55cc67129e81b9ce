/** Languages, tokens, placeholders and casing: from a string to words, and from words to text. */
package org.precedent.text;
