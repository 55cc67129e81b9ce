// Prints what a JavaScript library shows of each file of messages; see Tool.java.
//
//   node show.mjs LIBRARY FILE...
import { readFileSync } from "node:fs";
import { basename, extname } from "node:path";
import { pathToFileURL } from "node:url";
import { FluentBundle, FluentResource } from "@fluent/bundle";
import { parse } from "@fluent/syntax";
import i18next from "i18next";
import oldI18next from "i18next-20";
import { IntlMessageFormat } from "intl-messageformat";
import { createI18n } from "vue-i18n";

const values = { name: "Ann" };
const counts = Array.from({ length: 121 }, (_, count) => count);

const json = (file) => JSON.parse(readFileSync(file, "utf8"));
const language = (file) => basename(file, extname(file));

async function translator(library, file) {
  const lng = language(file);
  const resources = { [lng]: { translation: json(file) } };
  return await library.createInstance().init({ lng, resources, fallbackLng: false });
}

async function plurals(library, file) {
  const translate = await translator(library, file);
  return counts.map((count) => translate("files", { count }));
}

const libraries = {
  async i18next(file) {
    const translate = await translator(i18next, file);
    return Object.keys(json(file)).map((key) => translate(key, values));
  },
  "i18next-plurals": (file) => plurals(i18next, file),
  async "i18next-20-plurals"(file) {
    await oldI18next.init({});
    const hasRule = oldI18next.services.pluralResolver.getRule(language(file));
    return hasRule ? await plurals(oldI18next, file) : [];
  },
  formatjs: (file) =>
    Object.values(json(file)).map((text) => new IntlMessageFormat(text, "fr").format(values)),
  vue(file) {
    const messages = { fr: json(file) };
    const { t } = createI18n({ legacy: false, locale: "fr", messages }).global;
    return Object.keys(messages.fr).map((key) => t(key, values));
  },
  fluent(file) {
    const text = readFileSync(file, "utf8");
    const entries = parse(text, {}).body;
    const junk = entries.find((entry) => entry.type === "Junk");
    if (junk) {
      throw new Error(junk.content);
    }
    const bundle = new FluentBundle("fr", { useIsolating: false });
    bundle.addResource(new FluentResource(text));
    return entries
      .filter((entry) => entry.type === "Message")
      .map((entry) => bundle.formatPattern(bundle.getMessage(entry.id.name).value, values));
  },
  async module(file) {
    const messages = (await import(pathToFileURL(file))).default;
    return Object.values(messages).map((text) => text.replace("{{name}}", values.name));
  },
};

const [library, ...files] = process.argv.slice(2);
for (const file of files) {
  try {
    console.log(JSON.stringify(await libraries[library](file)));
  } catch (refusal) {
    console.log(JSON.stringify(String(refusal)));
  }
}
