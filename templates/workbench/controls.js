// The control for one value of a spec.

import { button, h, pageOf, select } from "./dom.js";
import { dotted } from "./draft.js";

const isText = (value) => value === undefined || value === null || typeof value === "string";
const isPlain = (field) => !["block", "list", "map"].includes(field.control);

function shown(value) {
  if (isText(value)) return value;
  if (Object.values(value).every(isText)) return Object.values(value).join("; ");
  return JSON.stringify(value);
}

export const inWords = (field, choice) => field.keywords?.[choice] ?? choice;
export const namesFile = (field) => field.file !== undefined || Boolean(field.part);

// Whether one control can show the field: a value, a list of values, or a file's name.
export function isSingle(field, value) {
  if (namesFile(field) && isText(value) && (value || !field.part)) return true;
  return isPlain(field) || (field.control === "list" && isPlain(field.entry) && !namesFile(field.entry));
}

export function control(page, field, path, label) {
  const value = page.draft.at(path);
  const common = { "data-path": dotted(path), id: `field-${encodeURIComponent(dotted(path))}`, "aria-label": label };
  const set = (typed) => page.draft.set(path, typed.trim() || null);
  if (field.control === "choice" && isText(value)) {
    const chosen = field.choices.find((choice) => choice === value?.toLowerCase()) ?? value ?? "";
    const options = [...new Set([...field.choices, chosen])].filter(Boolean).map((choice) => [choice, inWords(field, choice)]);
    const none = field.default ? `(${inWords(field, field.default)})` : "";
    return select([["", none], ...options], chosen, { ...common, onchange: (event) => set(event.target.value) });
  }
  const isList = field.control === "list" && !namesFile(field);
  const unit = (isList ? field.entry : field).unit;
  const input = h("input", {
    ...common,
    type: field.control === "date" && /^(\d{4}-\d\d-\d\d)?$/.test(value ?? "") ? "date" : "text",
    value: shown(value),
    placeholder: namesFile(field) ? "file" : isList ? (field.entry.choices ?? [unit ?? "…", unit ?? "…"]).join("; ") : (field.default ?? unit),
    autocomplete: "off",
    spellcheck: "false",
    oninput: ({ target }) => {
      const items = target.value.split(";").map((item) => item.trim()).filter(Boolean);
      return isList ? page.draft.set(path, items.length ? items : null) : set(target.value);
    },
  });
  if (field.part) return h("span.with-button", {}, input, value && h("a", { href: pageOf(page.beside(value)) }, "Open"));
  return namesFile(field) ? h("span.with-button", {}, input, button("Choose…", () => page.chooseFile(path))) : input;
}
