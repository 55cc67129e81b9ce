/** Files that survive a crash, errors that a user can act on, progress and parallel loops. */
package org.precedent.io;
