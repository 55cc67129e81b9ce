package org.precedent.formats.join;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.precedent.text.Lists;
import org.precedent.text.message.Message;
import org.precedent.text.message.PluralCategories;

/**
 * A key and its value, in a file of one language.
 *
 * @param key what it is joined by; an item of a list has its index
 * @param head what a new entry with this key has before its value, such as {@code "key": }
 * @param written the value as the file spells it; empty for a container
 * @param tail what a new entry has after its value, such as {@code </string>}
 * @param message the value as the program sees it, with its syntax and any plural category
 * @param note the developer's comment, or an empty string
 */
public record Entry(
    String key,
    Role role,
    Extent extent,
    String head,
    String written,
    String tail,
    Message message,
    List<Entry> children,
    String note) {

  /** What the join does with an entry. */
  public enum Role {
    /** A text to translate. */
    TEXT,
    /** A container of separate messages. */
    GROUP,
    /** A container of the forms of one message, such as a plural. */
    VARIANTS,
    /** An array. It is one unit, since a program that indexes it needs every item. */
    LIST,
    /** Data that is not translated, but that a new container needs as it is. */
    COPIED,
    /** Data that is neither translated nor copied. */
    SKIPPED,
    /** Data that belongs with the entry before it, from which no new entry may part it. */
    METADATA,
    /** A key with no place for a value, such as {@code <string name="a"/>}. */
    HOLLOW
  }

  public Entry {
    children = List.copyOf(children);
  }

  /** A text, which is written again as the file has it. */
  public static Entry text(String key, String file, Extent at, String text) {
    return new Entry(
        key,
        Role.TEXT,
        at,
        file.substring(at.start(), at.valueStart()),
        file.substring(at.valueStart(), at.valueEnd()),
        file.substring(at.valueEnd(), at.end()),
        Message.of(text),
        List.of(),
        "");
  }

  /** A group, which is written again as the file has it. */
  public static Entry group(String key, String file, Extent at, List<Entry> children) {
    return new Entry(
        key,
        Role.GROUP,
        at,
        file.substring(at.start(), at.valueStart()),
        "",
        file.substring(at.valueEnd(), at.end()),
        Message.of(""),
        children,
        "");
  }

  /** The root of a file that is just a run of entries. */
  public static Entry root(String file, List<Entry> children) {
    return group("", file, Extent.whole(file), children);
  }

  /** The text without the file's escapes. */
  public String value() {
    return message.text();
  }

  public boolean isContainer() {
    return role == Role.GROUP || role == Role.VARIANTS || role == Role.LIST;
  }

  /** Whether its children stand in brackets, with commas between them. */
  public boolean isBracketed() {
    return tail.equals("}") || tail.equals("]") || tail.equals(")");
  }

  /** Its children by key. Of two with one key the later counts, as it does for the programs. */
  public Map<String, Entry> byKey() {
    Map<String, Entry> index = new HashMap<>();
    children.forEach(child -> index.put(child.key, child));
    return index;
  }

  public Optional<Entry> child(String name) {
    return children.stream().filter(child -> child.key.equals(name)).reduce((first, last) -> last);
  }

  /** The texts to translate, here and below. */
  public Stream<Entry> texts() {
    return isContainer()
        ? children.stream().flatMap(Entry::texts)
        : Stream.of(this).filter(it -> role == Role.TEXT);
  }

  /** The same container with each entry in it changed, those within another before that one. */
  public Entry map(UnaryOperator<Entry> change) {
    return children.isEmpty()
        ? this
        : withChildren(Lists.map(children, child -> change.apply(child.map(change))));
  }

  /** A group whose keys are all plural categories as a plural, and any other entry as it is. */
  public Entry orPlural() {
    boolean plural =
        role == Role.GROUP
            && child("other")
                .filter(other -> children.size() > 1 || other.value().contains("count"))
                .isPresent()
            && children.stream()
                .allMatch(form -> !form.isContainer() && PluralCategories.ALL.contains(form.key))
            && PluralChoice.areForms(
                children.stream()
                    .collect(Collectors.toMap(Entry::key, Entry::value, (first, last) -> last)));
    return plural ? asPlural() : this;
  }

  /** The same container as one message, whose children with a category for a key are its forms. */
  public Entry asPlural() {
    return as(Role.VARIANTS)
        .withChildren(
            children.stream()
                .map(
                    form ->
                        PluralCategories.ALL.contains(form.key) ? form.withPlural(form.key) : form)
                .toList());
  }

  public Entry as(Role other) {
    return new Entry(key, other, extent, head, written, tail, message, children, note);
  }

  /** The same entry as data to copy, with all that its value holds. */
  public Entry copiedFrom(String file) {
    String value = file.substring(extent.valueStart(), extent.valueEnd());
    return new Entry(key, Role.COPIED, extent, head, value, tail, message, List.of(), note);
  }

  public Entry withKey(String other) {
    return new Entry(other, role, extent, head, written, tail, message, children, note);
  }

  public Entry withFrame(String newHead, String newTail) {
    return new Entry(key, role, extent, newHead, written, newTail, message, children, note);
  }

  public Entry withExtent(Extent other) {
    return new Entry(key, role, other, head, written, tail, message, children, note);
  }

  public Entry withMessage(Message other) {
    return new Entry(key, role, extent, head, written, tail, other, children, note);
  }

  public Entry withSyntax(String syntax) {
    return withMessage(message.withSyntax(syntax));
  }

  public Entry withPlural(String category) {
    return withMessage(message.withPlural(category));
  }

  public Entry withChildren(List<Entry> others) {
    return new Entry(key, role, extent, head, written, tail, message, others, note);
  }

  public Entry withNote(String other) {
    return new Entry(key, role, extent, head, written, tail, message, children, other.strip());
  }

  /** The same entry under another key, which takes the old one's place in the head. */
  public Entry renamed(String other) {
    int at = head.lastIndexOf(key);
    String renamed =
        at < 0 ? head : head.substring(0, at) + other + head.substring(at + key.length());
    return withKey(other).withFrame(renamed, tail);
  }
}
