// Switches between the views, and handles the keys that they share.
import { refreshStore } from "./api.js";
import { attempt, byId } from "./dom.js";
import { compare } from "./engines.js";
import { search } from "./examples.js";
import { translate } from "./translate.js";

const VIEWS = {
  translate: () => translate(byId("source").value),
  examples: () => search(),
  engines: () => compare(byId("source").value),
};

/** The address names the view, and may name an example, as in #examples/12. */
function place() {
  const [name, id] = location.hash.slice(1).split("/");
  return { view: Object.hasOwn(VIEWS, name) ? name : "translate", id };
}

/** The store may have changed from elsewhere, so each action starts from its present state. */
async function refresh() {
  await refreshStore();
  await VIEWS[place().view]();
}

async function navigate() {
  const { view, id } = place();
  for (const name of Object.keys(VIEWS)) {
    byId(`${name}-view`).hidden = name !== view;
    document.querySelector(`nav [href="#${name}"]`).ariaCurrent = name === view ? "page" : null;
  }
  byId("source-form").hidden = view === "examples";
  if (id) byId("search").value = `#${id}`;
  entryField().focus();
  await refresh();
}

const entryField = () => byId(place().view === "examples" ? "search" : "source");

document.addEventListener("keydown", (event) => {
  // An input method takes Enter for itself; Safari shows that only in the key code.
  if (event.isComposing || event.keyCode === 229) return;
  if (event.key === "Enter" && !event.shiftKey && event.target.matches("textarea")) {
    event.preventDefault();
    event.target.form.requestSubmit();
  } else if (event.key === "/" && !event.target.matches("textarea, input")) {
    event.preventDefault();
    entryField().select();
    entryField().focus();
  }
});

byId("source-form").addEventListener("submit", attempt(refresh));
window.addEventListener("hashchange", attempt(navigate));
attempt(navigate)();
