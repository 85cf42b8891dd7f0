// Takes a dropped file: shows how it is read, lets its columns be mapped, and names it in the spec.

import { call, latest } from "./api.js";
import { dialog, errorOf, problemList } from "./dialogs.js";
import { capital, fill, h, labelled, select, table, toast } from "./dom.js";
import { verifyDossier } from "./dossier.js";

export function chooseFile(take) {
  const input = h("input", { type: "file", onchange: () => input.files[0] && take(input.files[0]) });
  input.click();
}

export const mayBeDossier = (file) => /\.(pdf|html?)$/i.test(file.name);

// Returns each field of the spec that can name a file which railcheck reads.
function slotsIn(field, path, value, words = []) {
  if (field.file !== undefined) return [{ path, reads: field.file, words: words.join(", ") }];
  if (field.entry) {
    const keys = Object.keys(typeof value === "object" && value ? value : {}).map((key) => (Array.isArray(value) ? Number(key) : key));
    return keys.flatMap((key) => slotsIn(field.entry, [...path, key], value[key], [...words, value[key]?.name ?? (typeof key === "number" ? `no. ${key + 1}` : key)]));
  }
  const fields = path.length && field.part ? [] : (field.fields ?? []);
  return fields.flatMap((inner) => slotsIn(inner, [...path, inner.key], value?.[inner.key], [...words, inner.words]));
}

export async function takeFile(page, file, path) {
  const { draft } = page;
  const every = slotsIn(draft.opened.form, [], draft.data);
  const asked = path && every.find((slot) => `${slot.path}` === `${path}`);
  if (!path && mayBeDossier(file)) return verifyDossier(file);
  const slots = asked ? [asked] : every.filter((slot) => slot.reads);
  if (!slots.length) return dialog(file.name, h("p", {}, "This component has no field that takes such a file."));
  try {
    const stored = (await call("upload", file, { name: page.beside(file.name) })).file;
    if (!slots[0].reads) return use(page, slots[0].path, stored);
    const found = await call("inspect", { file: stored, spec: draft.file, columns: draft.data.columns });
    showReading(page, stored, slots, slots.find((slot) => slot.reads === found.subject) ?? slots[0]);
  } catch (error) {
    dialog(`${file.name} cannot be used`, errorOf(error));
  }
}

function use(page, path, stored) {
  page.draft.set(path, stored.split("/").pop());
  page.form.render();
  toast(`${stored} is now in the folder. Save the spec to keep using it.`);
}

function showReading(page, stored, slots, slot) {
  const { draft } = page;
  const mapping = {};
  const [account, extras] = [h("div"), h("div.fields")];
  const { readings } = draft.opened;
  const stage = select(["production", "service", "design"], draft.data.stage === "service" ? "service" : "production");
  const replaces = h("input", { type: "checkbox", checked: true });
  const isLot = () => slot.path[0] === "measurements";
  let isUsed = false;

  const reading = latest(async (signal, isNewest) => {
    const request = { file: stored, spec: draft.file, subject: slot.reads, columns: { ...draft.data.columns, ...mapping } };
    const found = await call("inspect", request, { signal }).catch((error) => ({ error }));
    if (!isNewest()) return;
    const focus = document.activeElement?.ariaLabel;
    fill(account, found.error ? errorOf(found.error) : describe(found, mapping, refresh));
    account.querySelector(`[aria-label="${CSS.escape(focus ?? "")}"]`)?.focus();
    self.buttons[0].disabled = Boolean(found.error || found.problems.length);
  });

  function refresh() {
    self.buttons[0].disabled = true;
    fill(extras, isLot() && [labelled("Stage", stage), draft.data[readings] && h("label.choice", {}, replaces, "Remove the readings that are typed in the spec")]);
    reading.request();
  }

  function accept() {
    for (const [heading, meaning] of Object.entries(mapping)) draft.set(["columns", heading], meaning);
    if (isLot()) draft.set(["stage"], stage.value);
    if (isLot() && draft.data[readings] && replaces.checked) draft.set([readings], null);
    isUsed = true;
    use(page, slot.path, stored);
    self.close();
  }

  const onchange = ({ target }) => {
    slot = slots[target.value];
    refresh();
  };
  const offer = ({ words, path }) => {
    const now = draft.at(path);
    return now ? `${words}, in place of ${typeof now === "string" ? now : "what is typed in"}` : words;
  };
  const target = labelled("Use it as", select(slots.map((each, index) => [index, offer(each)]), slots.indexOf(slot), { onchange }));
  const onClose = () => isUsed || call("withdraw", { file: stored });
  const self = dialog(`How ${stored} is read`, [h("div.fields", {}, target, extras), account], [["Use this file", accept]], { wide: true, onClose });
  refresh();
}

function describe({ facts, columns, choices, problems }, mapping, refresh) {
  const row = (column) => {
    const isUnique = column.heading && columns.filter(({ heading }) => heading === column.heading).length === 1;
    const key = isUnique ? column.heading : `column ${column.letter}`;
    const [, mapped, mappedUnit] = /^(.*?)(?: \[(.*)\])?$/.exec(mapping[key] ?? column.field);
    const onchange = () => {
      const typed = unit.value.trim();
      if (field.value) mapping[key] = field.value + (typed && field.value !== "ignore" ? ` [${typed}]` : "");
      else delete mapping[key];
      refresh();
    };
    const options = [...new Set([mapped, ...choices])].filter((name) => name && name !== "ignore").map((name) => [name, capital(name.replace(/[._]/g, " "))]);
    const field = select([["", "Not recognised"], ...options, ["ignore", "Leave it out"]], mapped, { onchange, "aria-label": `Meaning of column ${column.letter}` });
    const unit = h("input.unit", { value: mappedUnit ?? column.unit, onchange, "aria-label": `Unit of column ${column.letter}` });
    field.classList.toggle("unanswered", !mapped);
    return [column.letter, column.heading, field, unit, column.first, column.last];
  };
  // The table stands in for the mapping that the command line prints to be pasted.
  const said = problems.filter((message) => !(columns.length && /columns: *[{\n]|unknown column/.test(message)));
  return [
    h("dl.facts", {}, facts.map(([name, text]) => [h("dt", {}, name), h("dd", {}, text)])),
    columns.length > 0 && h("div.scrolls", {}, table("table.plain", ["Column", "Heading", "Read as", "Unit", "First", "Last"], columns.map(row))),
    problems.length > said.length && h("p.note.warning", {}, "Say what each unrecognised column holds, and give its unit where the file has none."),
    problemList(said.map((message) => ({ message }))),
  ];
}
