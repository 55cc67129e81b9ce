package org.precedent.formats.xml;

/** The characters that XML text can hold. */
public final class XmlChars {
  /**
   * Stands in parsed text for a reference to an entity of the document's own, which is never
   * expanded. It is a noncharacter: allowed in XML, but never found in text.
   */
  public static final char ENTITY = 0xFDD0;

  private XmlChars() {}

  public static boolean isLegal(int c) {
    return c == '\t'
        || c == '\n'
        || c == '\r'
        || (c >= ' ' && c < 0xD800)
        || (c >= 0xE000 && c <= 0xFFFD && c != ENTITY)
        || (c >= 0x10000 && c <= Character.MAX_CODE_POINT);
  }
}
