// The form for a spec, built from the server's description of its kind.

import { control, isSingle } from "./controls.js";
import { button, fill, h, markup, select, toast } from "./dom.js";
import { dotted } from "./draft.js";

const LEADING = ["id", "title", "drawing", "revision", "source", "stage"];
const MOST_ROWS = 200;
const isBlock = (value) => typeof value === "object" && value !== null;
const symbolOf = (field) => markup("span.symbol.m", field.symbol_html);

export class Form {
  element = h("div.form");
  #opened = new Map(); // the sections that the user has opened or closed
  #columns = new Set(); // the empty columns that the user has asked for

  constructor(page) {
    this.page = page;
    this.draft = page.draft;
  }

  render(focusOn) {
    const { fields } = this.draft.opened.form;
    const own = fields.filter((field) => !field.common);
    const leading = LEADING.map((key) => fields.find((field) => field.key === key));
    const further = fields.filter((field) => field.common && !LEADING.includes(field.key) && field.key !== "standards");
    const isPlain = (field) => isSingle(field, this.draft.at([field.key]));
    const [filled, empty] = [true, false].map((wanted) => own.filter((field) => !isPlain(field) && isBlock(this.draft.at([field.key])) === wanted));
    fill(
      this.element,
      this.#unknown(fields, []),
      this.#section(["#about"], "Component", false, () => this.#members(leading, []), this.draft.data.id),
      this.#section(["standards"], "Standards", false, () => this.#standards(), this.#standardNames()),
      this.#section(["#inputs"], "Inputs", true, () => this.#given(own.filter(isPlain), [])),
      this.#members([...filled, ...empty, ...further.filter((field) => !isPlain(field))], []),
      further.filter(isPlain).map((field) => this.#section([`#${field.key}`], field.words, Boolean(this.draft.at([field.key])), () => this.#members([field], []))),
    );
    this.page.markFields();
    if (focusOn) this.find(focusOn)?.focus();
  }

  find(name) {
    const within = this.element.querySelectorAll("[data-path]");
    return [...within].find(({ dataset: { path } }) => path === name);
  }

  // Opens what hides a field, and moves the focus to it or to the nearest thing around it.
  reveal(path) {
    for (const depth of path.keys()) {
      const outer = path.slice(0, depth);
      this.#opened.set(dotted([...outer, path[depth]]), true);
      const isStored = path.slice(0, depth + 1).reduce((block, step) => block?.[step], this.draft.original) !== undefined;
      const isOwnSection = depth === 0 && !isSingle(this.draft.opened.form.fields.find(({ key }) => key === path[0]) ?? {}, this.draft.at([path[0]]));
      if (!isStored && !isOwnSection) this.#opened.set(dotted([...outer, "#more"]), true);
    }
    this.#opened.set(LEADING.includes(path[0]) ? "#about" : "#inputs", true).set(`#${path[0]}`, true);
    for (const depth of path.keys()) this.#columns.add(`${dotted(path.slice(0, depth))}:${dotted(path.slice(depth + 1))}`);
    this.render();
    const found = path.map((_, depth) => this.find(dotted(path.slice(0, path.length - depth)))).find(Boolean);
    const target = found?.matches("details") ? (found.querySelector("input, select, button") ?? found) : found;
    target?.scrollIntoView({ block: "center" });
    target?.focus();
    target?.select?.();
  }

  #change(path, value, focusOn) {
    this.draft.set(path, value);
    this.render(focusOn);
  }

  // A section's content is built when it is first opened, as a kind may have hundreds of fields.
  #section(path, title, isOpen, content, aside) {
    const name = dotted(path);
    const body = h("div.members");
    const build = () => body.childElementCount || fill(body, content());
    const summary = h("summary", {}, h("span", {}, title), aside && h("small", {}, aside));
    const section = h("details.section", { "data-path": name, open: this.#opened.get(name) ?? isOpen }, summary, body);
    summary.addEventListener("click", () => {
      this.#opened.set(name, !section.open);
      build();
      this.page.markFields();
    });
    if (section.open) build();
    return section;
  }

  #members(fields, path) {
    const ordered = fields.toSorted((a, b) => isSingle(b, this.draft.at([...path, b.key])) - isSingle(a, this.draft.at([...path, a.key])));
    return ordered.map((field) => this.#field(field, [...path, field.key]));
  }

  // The fields that the file gives come first. A longer run of others is folded away below them.
  #given(fields, path) {
    const stored = path.reduce((block, step) => block?.[step], this.draft.original);
    const [given, others] = [true, false].map((wanted) => fields.filter(({ key }) => (stored?.[key] !== undefined) === wanted));
    if (!given.length || others.length < 3) return this.#members(fields, path);
    const isTyped = others.some(({ key }) => this.draft.at([...path, key]) !== undefined);
    const more = this.#section([...path, "#more"], `${others.length} further inputs`, isTyped, () => this.#members(others, path));
    more.classList.add("more");
    return [this.#members(given, path), more];
  }

  #field(field, path, title = field.words) {
    const value = this.draft.at(path);
    if (isSingle(field, value)) return this.#row(field, path, title);
    const content = () => [
      field.help_html && markup("p.help", field.help_html),
      field.part && !value && this.#row(field, path, "Its file, or type it in below"),
      field.control === "block" ? [this.#unknown(field.fields ?? [], path), this.#given(field.fields ?? [], path)] : this.#entries(field, path),
    ];
    const count = field.entry && isBlock(value) ? `${Object.keys(value).length}` : isBlock(value) ? "" : "not given";
    const section = this.#section(path, title, isBlock(value) && Object.keys(value).length <= 40, content, count);
    section.classList.toggle("unused", !isBlock(value));
    return section;
  }

  #row(field, path, title) {
    const input = control(this.page, field, path);
    const { id } = input.matches("[id]") ? input : input.querySelector("[id]");
    const typeIn = field.file !== undefined && field.entry && !this.draft.at(path) && button("Type it in instead", () => this.#change(path, [{}]), ".link");
    return h("div.row", {}, h("label", { for: id }, title), symbolOf(field), h("div.value", {}, input, (field.help_html || typeIn) && h("small.help", {}, markup("span", field.help_html), " ", typeIn)));
  }

  #unknown(fields, path) {
    const keys = Object.keys(isBlock(this.draft.at(path)) ? this.draft.at(path) : {});
    return keys
      .filter((key) => key !== "kind" && !fields.some((field) => field.key === key))
      .map((key) => {
        const remove = button("Remove it", () => this.#change([...path, key], null));
        remove.dataset.path = dotted([...path, key]);
        return h("div.row", {}, h("span", {}, key), h("span"), h("div.value", {}, remove));
      });
  }

  #standardNames() {
    const nameOf = (key) => this.draft.opened.packs.find(({ id }) => id === key)?.standard ?? key;
    return [this.draft.data.standards ?? []].flat().map(nameOf).join(" · ");
  }

  #standards() {
    const named = () => [this.draft.data.standards ?? []].flat();
    const { packs } = this.draft.opened;
    const newest = (pack) => packs.find((other) => other.id === pack.id) === pack;
    const offered = packs.map((pack) => ({ ...pack, key: named().find((name) => name.toLowerCase() === pack.name) ?? (newest(pack) ? pack.id : pack.name) }));
    const unknown = named().filter((name) => !offered.some(({ key }) => key === name)).map((key) => ({ key, standard: key }));
    return [...offered, ...unknown].map(({ key, standard, title }) => {
      const onchange = ({ target }) => this.#change(["standards"], target.checked ? [...named(), key] : named().filter((name) => name !== key), `standards:${key}`);
      const box = h("input", { type: "checkbox", checked: named().includes(key), onchange, "data-path": `standards:${key}` });
      return h("label.choice", {}, box, h("span", {}, h("b", {}, standard), " ", h("small", {}, key.includes("@") ? `${key.split("@")[1]}: ` : "", title)));
    });
  }

  // The entries of a list or a map: as a table if each is a few values, and otherwise one after another.
  #entries(field, path) {
    const isMap = field.control === "map";
    const value = this.draft.at(path);
    const keys = !isBlock(value) ? [] : isMap ? Object.keys(value) : [...Object.keys(value).keys()];
    const columns = this.#columnsOf(field.entry, []);
    const isTable = columns.every(({ inner, tail }) => keys.every((key) => isSingle(inner, this.draft.at([...path, key, ...tail]))) && (isSingle(inner) || keys.length === 0));
    const add = () => {
      const key = isMap ? this.#freeName(keys) : keys.length;
      const here = [...path, key];
      this.draft.set(here, field.entry.control === "block" ? {} : "");
      this.reveal(here);
    };
    const shown = keys.slice(0, MOST_ROWS);
    const body = isTable && !field.entry.part && !field.common ? this.#table(field, path, shown, columns) : shown.map((key) => this.#card(field, [...path, key]));
    return [body, keys.length > MOST_ROWS && h("p.help", {}, `The first ${MOST_ROWS} are shown.`), h("div.actions", {}, button(`Add to “${field.words}”`, add))];
  }

  #columnsOf(field, tail, words = []) {
    if (field.control !== "block" || field.part) return [{ inner: field, tail, words: [...words, field.words].join(": ") }];
    const outer = tail.length ? [...words, field.words] : [];
    return field.fields.flatMap((inner) => this.#columnsOf(inner, [...tail, inner.key], outer));
  }

  #freeName(keys) {
    let number = keys.length + 1;
    while (keys.includes(`new-${number}`)) number += 1;
    return `new-${number}`;
  }

  #name(path) {
    const key = path.at(-1);
    if (typeof key === "number") return `${key + 1}`;
    const onchange = ({ target }) => {
      const name = target.value.trim();
      const isTaken = Object.hasOwn(this.draft.at(path.slice(0, -1)), name);
      if (name && !isTaken) this.draft.rename(path, name);
      else if (name !== key) toast("Each entry needs a name of its own.");
      // The focus is moving on. The form is rebuilt once it has arrived, and puts it back there.
      setTimeout(() => this.render(document.activeElement?.dataset.path?.replace(dotted(path), dotted([...path.slice(0, -1), name && !isTaken ? name : key]))));
    };
    return h("input.name", { value: key, "aria-label": "Name", "data-path": dotted(path), onchange });
  }

  #remove(path) {
    const key = path.at(-1);
    const label = `Remove ${typeof key === "number" ? `entry ${key + 1}` : key}`;
    return h("button.remove", { type: "button", title: label, "aria-label": label, onclick: () => this.#change(path, null) }, "×");
  }

  #table(field, path, keys, columns) {
    const idOf = ({ tail }) => `${dotted(path)}:${dotted(tail)}`;
    const used = columns.filter((column) => keys.some((key) => this.draft.at([...path, key, ...column.tail]) !== undefined));
    for (const column of used.length ? used : columns.slice(0, 3)) this.#columns.add(idOf(column));
    const [shown, hidden] = [true, false].map((wanted) => columns.filter((column) => (this.#columns.has(idOf(column)) || columns.length <= 4) === wanted));
    const heading = ({ inner, words }) => h("th", { scope: "col", title: markup("span", inner.help_html).textContent }, words, " ", symbolOf(inner));
    const row = (key) => {
      const name = typeof key === "number" ? key + 1 : key;
      const cell = ({ inner, tail, words }) => {
        const input = control(this.page, inner, [...path, key, ...tail], `${words}, ${name}`);
        input.addEventListener("focusin", () => fill(help, inner.help_html && [h("b", {}, `${words}: `), markup("span", inner.help_html)]));
        return h("td", {}, input);
      };
      return h("tr", {}, h("th", { scope: "row" }, this.#name([...path, key])), shown.map(cell), h("td", {}, this.#remove([...path, key])));
    };
    const onchange = ({ target }) => {
      const column = hidden[target.value];
      this.#columns.add(idOf(column));
      this.render(dotted([...path, keys[0], ...column.tail]));
    };
    const help = h("p.help");
    const head = h("tr", {}, h("th", { scope: "col" }, field.control === "map" ? "Name" : "No."), shown.map(heading), h("td"));
    const more = hidden.length > 0 && select([["", "Add a column…"], ...hidden.map(({ words }, index) => [index, words])], "", { onchange, "aria-label": "Add a column" });
    return keys.length > 0 && h("div.grid", {}, h("div.scrolls", {}, h("table", {}, h("thead", {}, head), h("tbody", {}, keys.map(row)))), help, more);
  }

  #card(field, path) {
    const { entry } = field;
    const value = this.draft.at(path);
    const head = h("div.card-head", {}, field.control === "map" ? this.#name(path) : h("b", {}, `No. ${path.at(-1) + 1}`), this.#remove(path));
    if (isSingle(entry, value)) return h("div.card", {}, head, this.#row(entry, [...path], entry.part ? "File" : "Value"));
    if (entry.control !== "block") return h("div.card", {}, head, this.#entries(entry, path));
    const asFile = entry.part && Object.keys(value ?? {}).length === 0 && this.#row(entry, path, "Its file, or type it in below");
    const fields = entry.fields.filter((inner) => !inner.common || inner.key === "id" || value?.[inner.key] !== undefined);
    return h("div.card", { "data-path": dotted(path) }, head, asFile, this.#unknown(entry.fields, path), this.#given(fields, path));
  }
}
