/** How close two English words are in meaning, by Lin's measure over WordNet. */
package org.precedent.wordnet;
