package org.precedent.project.review;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;

/**
 * Gives a file's very bytes back after an edit, which splicing the old translation in cannot: that
 * may wrap its lines or order its comments in another way. It holds only the bytes that differed.
 */
final class Reversal {
  private final UUID edited;
  private final int prefix;
  private final int suffix;
  private final byte[] middle;

  Reversal(byte[] before, byte[] after) {
    edited = UUID.nameUUIDFromBytes(after);
    int mismatch = Arrays.mismatch(before, after);
    prefix = mismatch < 0 ? before.length : mismatch;
    int common = 0;
    while (prefix + common < Math.min(before.length, after.length)
        && before[before.length - 1 - common] == after[after.length - 1 - common]) {
      common++;
    }
    suffix = common;
    middle = Arrays.copyOfRange(before, prefix, before.length - suffix);
  }

  /** The content before the edit, if the file is still as the edit left it. */
  Optional<byte[]> of(byte[] now) {
    if (!UUID.nameUUIDFromBytes(now).equals(edited)) {
      return Optional.empty();
    }
    ByteBuffer before = ByteBuffer.allocate(prefix + middle.length + suffix);
    return Optional.of(
        before.put(now, 0, prefix).put(middle).put(now, now.length - suffix, suffix).array());
  }
}
