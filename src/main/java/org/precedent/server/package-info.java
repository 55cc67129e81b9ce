/**
 * The HTTP door: the protocols that translators' tools speak, an API of our own, and the workbench.
 * Each protocol is one class, which reads {@code Fields} and has {@code Workers} call the public
 * API. Every request passes the {@code Guard} first.
 */
package org.precedent.server;
