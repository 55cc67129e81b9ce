package org.precedent.io;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that the first thread to need it loads. A load that failed is tried again. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> loader;
  private volatile @Nullable T value;

  public Lazy(Supplier<T> loader) {
    this.loader = loader;
  }

  @Override
  public T get() {
    T loaded = value;
    return loaded != null ? loaded : load();
  }

  private synchronized T load() {
    T loaded = value;
    if (loaded == null) {
      loaded = loader.get();
      value = loaded;
    }
    return loaded;
  }
}
