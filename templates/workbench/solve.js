// Searches for a design that complies, and offers it as an edit.

import { call } from "./api.js";
import { inWords } from "./controls.js";
import { dialog } from "./dialogs.js";
import { button, fill, h, labelled, markup, select, table, toast } from "./dom.js";
import { dotted, pathOf } from "./draft.js";

const GROUPS = [
  ["Sizes that the failing checks read", ({ isSize }, isRead) => isSize && isRead],
  ["Sizes", ({ isSize }, isRead) => isSize && !isRead],
  ["Choices", ({ isSize }) => !isSize],
];

// Returns the sizes and keywords that the spec gives.
function candidates(field, path, value, places = []) {
  if (value === undefined || value === null || field.common) return [];
  if (typeof value === "string") {
    const words = places.length ? `${field.words} (${places.join(", ")})` : field.words;
    return ["quantity", "choice"].includes(field.control) ? [{ name: dotted(path), words, value: inWords(field, value), isSize: field.control === "quantity" }] : [];
  }
  const inner = field.entry || !path.length || typeof path.at(-1) === "number" || !field.key ? places : [...places, field.words.toLowerCase()];
  if (!field.entry) return (field.fields ?? []).flatMap((each) => candidates(each, [...path, each.key], value[each.key], inner));
  return Object.entries(value).flatMap(([key, item]) => {
    const step = Array.isArray(value) ? Number(key) : key;
    return candidates(field.entry, [...path, step], item, [...places, item?.id ?? (step === key ? key : `no. ${step + 1}`)]);
  });
}

// A fifth either way, as a start for the user to change.
function rangeAround(typed) {
  const [, number, unit] = /^\D*?(-?\d+(?:[.,]\d+)?(?:e-?\d+)?).*?((?:1\/)?[\p{L}°%‰]\S*)?$/u.exec(typed.replace(/(?<=[^\d\s])\s*±.*$|\s*±[^±]*%$/, "")) ?? [];
  const ends = [0.8, 1.2].map((share) => Number((share * number?.replace(",", ".")).toPrecision(2))).sort((a, b) => a - b);
  return number && ends[0] ? `${ends[0]} .. ${ends[1]} ${unit ?? ""}`.trim() : "";
}

export function findDesign(page) {
  const failing = page.checks.view?.checks.filter(({ label }) => label === "FAIL") ?? [];
  const reads = failing.map(({ component, reads }) => reads.map((name) => page.fieldIn(component, name)?.replace(/\.(min|max|nominal)$/, "")));
  const readers = ({ name }) => reads.filter((names) => names.includes(name)).length;
  const offered = candidates(page.draft.opened.form, [], page.draft.data).sort((a, b) => readers(b) - readers(a));
  const rows = [];
  const [list, outcome] = [h("div"), h("div.solution")];
  const lightest = h("input", { type: "checkbox" });

  function group([label, holds]) {
    const options = offered.map((each, value) => holds(each, readers(each) > 0) && h("option", { value }, `${each.words}, now ${each.value}`));
    return options.some(Boolean) && h("optgroup", { label }, options);
  }

  function addRow() {
    const range = h("input");
    const onchange = () => {
      const chosen = offered[field.value];
      range.value = chosen?.isSize ? rangeAround(chosen.value) : "";
      range.placeholder = chosen && !chosen.isSize ? "all of its choices" : "";
    };
    const field = h("select", { onchange, required: rows.length === 0 }, h("option", { value: "" }, "Choose a field…"), GROUPS.map(group));
    rows.push({ field, range });
    list.append(h("div.fields", {}, labelled(`Field ${rows.length}`, field), labelled(`Values of field ${rows.length}`, range)));
  }

  async function search(self, options) {
    fill(outcome);
    const vary = rows.filter(({ field }) => field.value).map(({ field, range }) => `${offered[field.value].name}=${range.value}`);
    const { lines, changes, region } = await call("solve", { ...page.request, vary, lightest: lightest.checked }, options);
    const accept = () => {
      for (const change of changes) page.draft.set(pathOf(change.field), change.new);
      page.form.render();
      self.close();
      toast("The design is in the form. It is not saved yet.");
    };
    const offer = changes.length > 0 && [
      table("table.plain", ["Input", "Now", "Proposed"], changes.map((change) => [change.words, change.old ?? "–", h("b", {}, change.new ?? "–")])),
      h("div.actions", {}, button("Use this design", accept, ".main")),
    ];
    const picture = region && h("figure", {}, markup("div.drawing", region.html), h("figcaption", {}, region.title));
    fill(outcome, h("div.found", {}, offer && h("div", {}, offer), picture), h("div.report", {}, lines.map(({ html }) => markup("div", html))));
    outcome.querySelector("button")?.focus();
  }

  addRow();
  addRow();
  const body = [
    h("p", {}, "Choose what may change. Write a range as 28 .. 36 mm, a step after a colon as 28 .. 36 mm : 0.5 mm, or a list as 28, 30, 32 mm. Two sizes also give a picture of the designs that comply."),
    list,
    h("div.actions", {}, button("Add a field", addRow), h("label.choice", {}, lightest, "Find the lightest design, not the nearest")),
    outcome,
  ];
  dialog("Find a design that complies", body, [["Search", search, "Searching"]], { wide: true });
}
