package org.precedent.text;

/**
 * A language.
 *
 * @param tag its BCP 47 tag, such as {@code en} or {@code zh-Hant}
 */
public record Language(String tag) {
  public static final Language ENGLISH = new Language("en");
  public static final Language CHINESE = new Language("zh");

  /** The language alone, without script or region. */
  public String code() {
    int dash = tag.indexOf('-');
    return dash < 0 ? tag : tag.substring(0, dash);
  }

  public boolean isEnglish() {
    return code().equals("en");
  }

  public boolean isChinese() {
    return code().equals("zh");
  }

  @Override
  public String toString() {
    return tag;
  }
}
