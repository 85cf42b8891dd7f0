// Finds an input by its name, also one that lies in a folded section.

import { isSingle } from "./controls.js";
import { fill, h, plain } from "./dom.js";
import { dotted } from "./draft.js";

const MOST_FOUND = 30;

// Returns each field within this one. Those of a list that has no entry yet lead to the list.
function fieldsIn(field, path, value, places, leadsTo) {
  if (field.entry && !isSingle(field, value)) {
    const entries = Object.entries(typeof value === "object" && value ? value : {});
    if (!entries.length) return fieldsIn(field.entry, path, undefined, places, leadsTo ?? path);
    return entries.flatMap(([key, item]) => {
      const step = Array.isArray(value) ? Number(key) : key;
      return fieldsIn(field.entry, [...path, step], item, [...places, step === key ? key : `no. ${step + 1}`]);
    });
  }
  if (path.length && field.part && typeof value !== "object") return []; // a part with a file has its own page
  return (field.fields ?? []).flatMap((inner) => {
    const [here, given] = [[...path, inner.key], value?.[inner.key]];
    const found = { field: inner, path: leadsTo ?? here, places, value: given };
    return [found, ...fieldsIn(inner, here, given, [...places, inner.words], leadsTo)];
  });
}

function matching({ opened, data }, typed) {
  const words = plain(typed).split(/\s+/).filter(Boolean);
  const holds = (text) => words.every((word) => plain(text).includes(word));
  const rank = ({ field, value }) => 2 * !holds(field.words) + (value === undefined);
  const found = fieldsIn(opened.form, [], data, []).filter(({ field, places }) => holds([field.words, field.key, ...places].join(" ")));
  return found.toSorted((a, b) => rank(a) - rank(b)).slice(0, MOST_FOUND);
}

export function finder(page) {
  const list = h("div", { onmousedown: (event) => event.preventDefault() }); // the focus stays, and so does the list
  const clear = () => (input.value = fill(list).textContent);
  const offer = ({ field, path, places, value }) => {
    const onclick = () => {
      clear();
      page.reveal(dotted(path));
    };
    const now = typeof value === "string" && `now ${field.keywords?.[value] ?? value}`;
    return h("button", { type: "button", onclick }, field.words, h("small", {}, [places.join(" › "), now].filter(Boolean).join(" · ")));
  };
  const oninput = () => {
    const found = input.value.trim() && matching(page.draft, input.value);
    fill(list, found && (found.length ? found.map(offer) : h("p", {}, "No input has such a name.")));
  };
  const input = h("input", { type: "search", placeholder: "Find an input", "aria-label": "Find an input", autocomplete: "off", oninput });
  const onkeydown = (event) => {
    const stops = [input, ...list.querySelectorAll("button")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) stops[stops.indexOf(event.target) + step]?.focus();
    else if (event.key === "Enter" && event.target === input) stops[1]?.click();
    else if (event.key === "Escape") {
      input.focus();
      clear();
    } else return;
    event.preventDefault();
  };
  return h("div.finder", { onkeydown }, input, list);
}
