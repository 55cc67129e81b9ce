// Builds the page. Text enters it only as text nodes and attribute values, never as markup.

export const byId = (id) => document.getElementById(id);

/**
 * The element with an id, which the page must have.
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function part(id, type) {
  const found = byId(id);
  if (!(found instanceof type)) throw new TypeError(`#${id} is no ${type.name}`);
  return found;
}

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (name.startsWith("--")) node.style.setProperty(name, value);
    else node.setAttribute(name, value);
  }
  node.append(...children.flat().filter(Boolean));
  return node;
}

export const html = (tag, attributes = {}, ...children) =>
  fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const quiet = (...children) => html("p", { class: "quiet" }, ...children);

/** A message of the server, with what it puts in backquotes set as code. */
export const message = (text) =>
  text.split("`").map((part, index) => (index % 2 ? html("code", {}, part) : part));

export const count = (number, noun) =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

let noticeTimer;

export function notify(text) {
  byId("notice").textContent = text;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => (byId("notice").textContent = ""), 5000);
}

/** Makes an event handler of an action, and shows the action's failure. */
export const attempt = (action) => async (event) => {
  if (event?.type === "submit") event.preventDefault();
  byId("failure").replaceChildren();
  try {
    await action();
  } catch (failure) {
    byId("failure").replaceChildren(...message(failure.message));
    byId("failure").scrollIntoView({ block: "nearest" });
  }
};

/**
 * Dims a region while it waits, and shows only the answer to the latest question. If that fails,
 * `clear` takes the former answer away, which would otherwise pass for this one's.
 */
export function loader(region, clear) {
  let latest;
  return async (answer, show) => {
    latest = answer;
    region.ariaBusy = "true";
    try {
      const value = await answer;
      if (latest === answer) show(value);
    } catch (failure) {
      if (latest !== answer) return;
      clear();
      throw failure;
    } finally {
      if (latest === answer) region.ariaBusy = "false";
    }
  };
}

/** Opens a dialog, and gives the value of the button that closed it. */
export function ask(dialog) {
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => resolve(dialog.returnValue), { once: true }),
  );
}
