/**
 * From users' files to the store and back. An import reads, tokenises and parses before it takes
 * the write lock, so bad input never reaches the store and other writers wait as little as they
 * can.
 */
package org.precedent.importing;
