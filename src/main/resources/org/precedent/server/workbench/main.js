// Switches between the views, and handles the keys that they share.
import { call, chooseLanguage, refreshStore, store } from "./api.js";
import { attempt, byId } from "./dom.js";
import { compare } from "./engines.js";
import { search } from "./examples.js";
import { ReviewView } from "./review/view.js";
import { translate } from "./translate.js";
import { tscs } from "./tscs.js";

const review = new ReviewView();

const VIEWS = {
  review: () => review.show(place().id),
  translate: () => translate(byId("source").value),
  examples: () => search(),
  tscs: () => tscs(place().id),
  engines: () => compare(byId("source").value),
};

/** The view that an address without one shows. */
let home = "translate";

/** The address names the view, and may name an example, a file or a head word, as in #examples/12. */
function place() {
  const [name, id] = location.hash.slice(1).split("/");
  return { view: Object.hasOwn(VIEWS, name) ? name : home, id };
}

/** The store may have changed from elsewhere, so each action starts from its present state. */
async function refresh() {
  const { view } = place();
  // A project's store may still be learning, and its rows must not wait for that.
  if (view !== "review") await refreshStore();
  byId("language").hidden = view === "review" || store.targets.length < 2;
  await VIEWS[view]();
  if (view === "review") await refreshStore();
}

async function navigate() {
  const { view, id } = place();
  for (const name of Object.keys(VIEWS)) {
    byId(`${name}-view`).hidden = name !== view;
    document.querySelector(`nav [href="#${name}"]`).ariaCurrent = name === view ? "page" : null;
  }
  byId("source-form").hidden = view === "review" || entryField() !== byId("source");
  if (id && view === "examples") byId("search").value = `#${id}`;
  entryField().focus();
  await refresh();
}

const entryField = () => byId({ examples: "search", tscs: "tsc-words" }[place().view] ?? "source");

document.addEventListener("keydown", (event) => {
  // An input method takes Enter for itself; Safari shows that only in the key code.
  if (event.isComposing || event.keyCode === 229) return;
  if (place().view === "review") {
    review.press(event);
  } else if (event.key === "Enter" && !event.shiftKey && event.target.matches("textarea")) {
    event.preventDefault();
    event.target.form.requestSubmit();
  } else if (event.key === "/" && !event.target.matches("textarea, input")) {
    event.preventDefault();
    entryField().select();
    entryField().focus();
  }
});

// A correction is kept under its source, so the source too must outlive a reload.
byId("source").value = sessionStorage.getItem("source") ?? "";
byId("source").addEventListener("input", () => sessionStorage.setItem("source", byId("source").value));
byId("source-form").addEventListener("submit", attempt(refresh));
window.addEventListener("hashchange", attempt(navigate));
byId("language").addEventListener("change", () => {
  chooseLanguage(byId("language").value);
  attempt(refresh)();
});
attempt(async () => {
  // A server that was started with files has no other purpose than their review.
  if (!(await call("GET", "review/files")).drops) home = "review";
  await navigate();
})();
