package org.precedent.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What examples cannot teach about a language, from the resource {@code languages/CODE.properties}.
 * Each value is a list of items with spaces between them. A language needs no such file.
 */
public final class WordLists {
  private static final Map<String, WordLists> BY_CODE = new ConcurrentHashMap<>();

  private final Map<String, List<String>> lists = new HashMap<>();

  private WordLists(String code) {
    Properties properties = new Properties();
    try (InputStream file =
        WordLists.class.getResourceAsStream("languages/" + code + ".properties")) {
      if (file != null) {
        properties.load(new InputStreamReader(file, StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (String name : properties.stringPropertyNames()) {
      lists.put(name, List.of(properties.getProperty(name).split(" +")));
    }
  }

  public static WordLists of(Language language) {
    return BY_CODE.computeIfAbsent(language.code(), WordLists::new);
  }

  /** The items of a list; none if the language lacks it. */
  public List<String> list(String name) {
    return lists.getOrDefault(name, List.of());
  }

  /** Whether the list {@code grammar} names a trait, such as {@code capital-nouns}. */
  public boolean has(String trait) {
    return list("grammar").contains(trait);
  }

  /** A list whose items are written {@code key>value}, in the file's order. */
  public Map<String, String> map(String name) {
    Map<String, String> map = new LinkedHashMap<>();
    for (String item : list(name)) {
      int arrow = item.indexOf('>');
      map.put(item.substring(0, arrow), item.substring(arrow + 1));
    }
    return Collections.unmodifiableMap(map);
  }
}
