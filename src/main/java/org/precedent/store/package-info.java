/**
 * A store on disk, and the only user of SQL and Lucene. H2 is the record; a manifest names the
 * immutable files derived from it. Readers start at {@link org.precedent.store.Store}, writers at
 * {@link org.precedent.store.StoreWriter}, and {@code Transaction} keeps the two in step.
 */
package org.precedent.store;
