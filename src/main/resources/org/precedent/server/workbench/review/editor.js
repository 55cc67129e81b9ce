// Shows one row: its source, a field for each plural form, and what there is to say about it.
import { html, message } from "../dom.js";
import { reason } from "../doubts.js";
import { differences, follow } from "./differences.js";
import { originOf } from "./origin.js";
import { same } from "./row.js";

/** A text field has only \n, so a message with \r\n gets that back. */
const withLineEndsOf = (source, text) => (source.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text);
const asTyped = (text) => text.replace(/\r\n?/g, "\n");

/** The attributes of a text in a language. A leading placeholder would mislead dir="auto". */
export const written = (language, classes = "") => ({ lang: language.code, dir: language.direction, class: classes });

/** A text with marks on what cannot be seen: line breaks, and spaces at either end. */
const visible = (text, first, last) =>
  text.split(new RegExp(`(\\n${first ? "|^ +" : ""}${last ? "| +$" : ""})`)).flatMap((part, index) => {
    if (index % 2 === 0) return [part];
    return part === "\n" ? [html("span", { class: "line-end" }), part] : [html("span", { class: "space" }, part)];
  });

/** A text with some stretches underlined. `show` makes the nodes of each part. */
function underlined(text, stretches, show = (part) => [part]) {
  const part = (start, end) => show(text.slice(start, end), start === 0, end === text.length);
  const nodes = [];
  let at = 0;
  for (const { start, end } of stretches.toSorted((a, b) => a.start - b.start)) {
    const from = Math.max(at, start);
    if (end <= from) continue;
    nodes.push(...part(at, from), html("u", {}, part(from, end)));
    at = end;
  }
  return [...nodes, ...part(at, text.length)];
}

const NUMBERS = Array.from({ length: 112 }, (_, number) => number);

/** A plural category with the first numbers that it serves, as in "few: 2, 3, 4". */
function pluralName(category, language) {
  if (!Intl.PluralRules.supportedLocalesOf(language.code).length) return category;
  const rules = new Intl.PluralRules(language.code);
  const served = NUMBERS.filter((number) => rules.select(number) === category);
  return served.length ? `${category}: ${served.slice(0, 3).join(", ")}${served.length > 3 ? "…" : ""}` : category;
}

const sentence = (text) => `${text[0].toUpperCase()}${text.slice(1)}.`;

/** Replacing equal children would end a selection in them, or take the focus from a button. */
function refill(element, children) {
  const filled = element.cloneNode();
  filled.append(...children);
  if (!filled.isEqualNode(element)) element.replaceChildren(...filled.childNodes);
}

export class Editor {
  /** `actions` has what its buttons do: accept, skip, force, resolve, dismiss and type. */
  constructor(row, file, actions) {
    Object.assign(this, { row, file, actions });
    this.forms = row.shown.forms.map((form, index) => this.#form(form, index));
    this.fields = this.forms.map((form) => form.field);
    this.about = html("p", { class: "about quiet" });
    this.mark = html("p", { class: "mark" });
    this.remarks = html("div", { class: "remarks", id: `remarks-${row.id}` });
    this.discard = html("button", { class: "discard", onclick: () => this.#discard() }, "Discard edit");
    this.buttons = html(
      "p",
      { class: "buttons" },
      html("button", { class: "primary accept", onclick: () => actions.accept(row) }, "Accept"),
      html("button", { class: "skip", onclick: () => actions.skip() }, "Skip"),
      this.discard,
    );
    const forms = this.forms.map((form) => form.element);
    this.element = html(
      "li",
      { class: "row", "data-id": row.id },
      html("div", { class: "forms" }, forms),
      this.mark,
      html("div", { class: "below" }, this.about, html("div", {}, this.remarks, this.buttons)),
    );
    this.paint(false);
  }

  #form(form, index) {
    const id = `${this.row.id}-${index}`;
    // A label would hand each click to the field, and so keep words from being selected.
    const source = html("p", { ...written(this.file.source, "source"), id: `source-${id}` });
    const mirror = html("div", { class: "mirror", "aria-hidden": true });
    const news = html("div", { class: "news", "aria-hidden": true });
    const field = html("textarea", {
      "aria-labelledby": `source-${id}`,
      rows: 1,
      maxlength: 10000,
      "aria-describedby": `remarks-${this.row.id}`,
      oninput: () => this.#typed(index),
    });
    const box = html("div", written(this.file.target, "field"), news, mirror, field);
    return { source, news, mirror, field, element: html("div", { class: "form" }, source, box) };
  }

  #typed(index) {
    const text = withLineEndsOf(this.row.shown.forms[index].source, this.fields[index].value);
    this.actions.type(this.row, this.row.texts.with(index, text));
  }

  /** Puts a text into a field as if it were typed, so that the field's own undo takes it back. */
  replace(index, text) {
    const field = this.fields[index];
    field.focus();
    field.select();
    if (!document.execCommand("insertText", false, asTyped(text))) {
      field.value = text;
      this.#typed(index);
    }
  }

  #replaceAll(texts) {
    texts.forEach((text, index) => text !== this.row.texts[index] && this.replace(index, text));
    this.paint(true);
    this.fields[0].focus();
  }

  takeOtherDraft() {
    const { otherDraft } = this.row;
    if (!otherDraft) return;
    if (!this.row.conflict) this.row.catchUp();
    this.#replaceAll(otherDraft);
  }

  #discard() {
    this.#replaceAll(this.row.shown.forms.map((form) => form.text));
    this.actions.resolve(this.row, false);
  }

  paint(current) {
    const { row } = this;
    const [state, label] = this.#state();
    this.element.dataset.state = state;
    this.element.ariaCurrent = current ? "true" : null;
    this.forms.forEach((form, index) => this.#paintForm(form, index, current));
    const { context, note, stale, formerSource } = row.shown;
    const was = formerSource && differences(formerSource, row.shown.forms[0].source, this.file.source.code);
    const about = [
      context && html("code", {}, context),
      note && html("span", { class: "note", dir: "auto" }, note),
      was && html("span", {}, "The source changed: ", html("bdi", {}, was)),
      stale && !was && html("span", { class: "note" }, "The source has changed since this was translated."),
    ];
    this.about.replaceChildren(...about.filter(Boolean));
    const origin = row.drafted && originOf(row.shown.forms);
    const badges = [
      origin && html("span", { class: "origin", title: origin.sentence }, origin.label),
      row.changed && !row.saving && html("span", { class: "badge changed" }, "changed"),
    ];
    this.mark.replaceChildren(label, ...badges.filter(Boolean));
    refill(this.remarks, this.#remarks(current));
    this.buttons.hidden = !current;
    this.discard.hidden = !row.typed || row.saving || row.conflict;
  }

  #paintForm({ source, news, mirror, field }, index, current) {
    const { row } = this;
    const form = row.shown.forms[index];
    const text = row.texts[index];
    const plural = row.shown.forms.length > 1 && html("span", { class: "badge", lang: "en" }, pluralName(form.plural, this.file.target) || `form ${index + 1}`);
    const doubts = this.#doubts(index);
    // What the draft has lost can only be shown in the source.
    const lost = doubts.filter(({ kind, start, end }) => kind === "dropped" || start === end).map((doubt) => ({ start: doubt.sourceStart, end: doubt.sourceEnd }));
    refill(source, [plural, ...underlined(form.source, lost, visible)].filter(Boolean));
    // Setting the value would move the cursor and end an input method's composition.
    if (field.value !== asTyped(text)) field.value = text;
    field.tabIndex = current ? 0 : -1;
    field.placeholder = row.shown.confidence === null && !row.data.accepted ? "…" : "";
    field.ariaInvalid = row.faults?.[index].some((fault) => fault.error) ? "true" : null;
    news.replaceChildren(...(row.changed && !row.saving && form.before ? this.#marked(form.before, text, "ins") : []));
    // The last space gives a final empty line its height.
    mirror.replaceChildren(...underlined(text, doubts), " ");
  }

  /** The earlier text with its lost words marked ("del"), or the later with its new ones ("ins"). */
  #marked(before, after, tag) {
    const nodes = differences(before, after, this.file.target.code);
    if (nodes.every((node) => !node.localName)) return [tag === "del" ? before : after];
    return nodes.filter((node) => (node.localName ?? tag) === tag);
  }

  /** The doubts about the draft that still apply, with their places in the text on show. */
  #doubts(index) {
    const { row } = this;
    const form = row.shown.forms[index];
    const text = row.texts[index];
    if (row.accepted || (form.text !== form.draft && text !== form.draft)) return [];
    return form.doubts.flatMap((doubt) => {
      const place = follow(form.draft, text, doubt.start, doubt.end);
      return place && (doubt.end > doubt.start || text === form.draft) ? [{ ...doubt, ...place }] : [];
    });
  }

  #state() {
    const { row } = this;
    const word = (text) => html("span", { class: "word" }, text);
    if (row.conflict) return ["conflict", word("conflict")];
    if (row.saving) return ["saving", word("saving")];
    if (row.broken) return ["broken", word(row.accepted ? "saved broken" : "broken")];
    if (row.accepted) return ["accepted", word("✓ accepted")];
    if (row.typed) return ["edited", word("edited")];
    if (row.exact) return ["exact", word("exact")];
    if (row.confidence === null && row.blank) return ["waiting", ""];
    if (row.confidence === null && row.drafted) return ["unrated", word("draft")];
    if (row.confidence === null) return ["unsure", html("span", { class: "word", title: "The file has this text, marked as needing review" }, "unreviewed")];
    const percent = `${Math.round(100 * row.confidence)}%`;
    const title = "Confidence: the chance that the draft has the right meaning";
    return ["draft", html("span", { class: "confidence", title }, html("span", { class: "track", "--share": percent }), percent)];
  }

  #remarks(current) {
    const { row, actions } = this;
    const target = (...children) => html("bdi", written(this.file.target), ...children);
    const button = (label, onclick) => current && html("button", { onclick }, label);
    const remark = (kind, ...children) => html("p", { class: kind }, ...children);
    const remarks = [];
    if (row.conflict) {
      const theirs = row.data.forms.map((form) => `${form.source} → ${form.saved || "no translation"}`).join("\n");
      remarks.push(
        remark("error", "This entry has changed in the file. It now says:\n", html("bdi", {}, theirs), "\n",
          button("Keep mine", () => actions.resolve(row, true)), button("Use the file’s", () => actions.resolve(row, false))),
      );
    }
    // While a check is under way the last faults stay, so that the row does not jump at each key.
    const faults = row.faults ?? row.checked?.faults ?? [];
    const findings = row.typed ? [] : row.findings;
    const unsaid = (fault) => !findings.some((finding) => finding.message.startsWith(fault.message));
    faults.forEach((own, index) => {
      const form = faults.length > 1 ? `${row.shown.forms[index]?.plural}: ` : "";
      remarks.push(...own.filter(unsaid).map((fault) => remark(fault.blocking ? "error" : "warning", form, sentence(fault.message))));
    });
    for (const finding of findings) {
      const kind = `finding ${finding.error ? "error" : "warning"}`;
      remarks.push(remark(kind, sentence(finding.message), " ", button("Dismiss", () => actions.dismiss(finding))));
    }
    if (row.refusal) {
      remarks.push(remark("error", message(row.refusal), " ", row.blocked && button("Accept anyway", () => actions.force(row))));
    }
    if (current) {
      const reasons = row.shown.forms.flatMap((_, index) => this.#doubts(index).map(reason));
      remarks.push(...[...new Set(reasons)].map((text) => remark("warning", text)));
    }
    if (row.changed && !row.saving) {
      const form = row.shown.forms.find((each) => each.before);
      remarks.push(remark("change", "Was: ", target(this.#marked(form.before, form.text, "del"))));
    }
    const previous = row.shown.forms.map((form, index) => form.previous || row.texts[index]);
    if (row.shown.stale && !row.accepted && !same(previous, row.texts)) {
      remarks.push(
        remark("previous", "Old translation: ", target(previous.join("\n")), " ", button("Use it", () => this.#replaceAll(previous))),
      );
    }
    const origin = current && row.drafted && originOf(row.shown.forms);
    if (origin) remarks.push(remark("from", origin.sentence));
    const other = row.otherDraft;
    if (current && other && !row.accepted && (row.offer || row.data.forms.some((form) => form.ownDraft))) {
      const index = other.findIndex((text, form) => text !== row.texts[form]);
      remarks.push(
        remark("offer", this.#nameOf(other, index), target(this.#marked(row.texts[index], other[index], "ins")), " ",
          button("Use it (Ctrl+D)", () => this.takeOtherDraft())),
      );
    }
    return remarks;
  }

  #nameOf(drafts, index) {
    const { draft, origin } = this.row.data.forms[index];
    if (drafts[index] !== draft) return "The examples give: ";
    return { model: "The language model gives: ", outside: "The outside translator gives: " }[origin] ?? "New draft: ";
  }
}
