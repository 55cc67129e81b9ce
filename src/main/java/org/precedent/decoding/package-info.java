/**
 * From text to translated text, for any engine: split, parse, search, check, render and cite.
 * Translating, tuning and comparing all go through {@link org.precedent.decoding.Decoder}.
 */
package org.precedent.decoding;
