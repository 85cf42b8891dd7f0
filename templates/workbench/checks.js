// A component's verdicts and checks. A check opens to its working.

import { call } from "./api.js";
import { errorOf } from "./dialogs.js";
import { badge, button, counted, fill, gauge, h, legend, markup, pageOf, table } from "./dom.js";

const QUIET = { "NOT COMPARED": "Not compared", "N/A": "Not applicable" };

export class Checks {
  element = h("div.checks");
  #open = null; // the component and rule of the check whose working shows
  #working = h("div.opened");
  #isNew = false; // it has just been opened, and is scrolled into view once
  #unfolded = new Set();

  constructor(page) {
    this.page = page;
  }

  get reads() {
    const check = this.view?.checks.find((each) => this.#isOpen(each));
    return check ? check.reads.map((name) => this.page.fieldIn(check.component, name)).filter(Boolean) : [];
  }

  #isOpen({ component, rule }) {
    return this.#open?.component === component && this.#open.rule === rule;
  }

  show(view) {
    this.view = view;
    const hadFocus = this.element.contains(document.activeElement);
    const groups = Object.entries(QUIET).map(([label, title]) => {
      const checks = view.checks.filter((check) => check.label === label);
      const ontoggle = ({ target }) => this.#unfolded[target.open ? "add" : "delete"](label);
      return checks.length > 0 && h("details.quiet", { open: this.#unfolded.has(label), ontoggle }, h("summary", {}, title, h("small", {}, counted(checks.length, "rule"))), checks.map((check) => this.#row(check)));
    });
    const [held, remarks] = [true, false].map((wanted) => view.notes.filter(({ level }) => (level !== "remark") === wanted));
    fill(
      this.element,
      h("div.standards", {}, view.standards.map(standard), view.parts.map((part) => this.#part(part))),
      legend(view.provisional),
      held.map((note) => this.#note(note)),
      view.lots.map(lot),
      view.checks.filter((check) => !(check.label in QUIET)).map((check) => this.#row(check)),
      remarks.map((note) => this.#note(note)),
      groups,
    );
    if (hadFocus) this.element.querySelector("[aria-expanded=true]")?.focus({ preventScroll: true });
    if (this.#open) this.#loadWorking();
  }

  #fileOf(component) {
    return this.view.parts.find(({ name }) => name === component)?.file?.replaceAll("\\", "/") ?? this.page.draft.file;
  }

  #part(part) {
    const [name, file] = [part.name.split("/").pop(), this.#fileOf(part.name)];
    return h("div", {}, badge(part.verdict, part.provisional), h("span", {}, "Part ", file === this.page.draft.file ? name : h("a", { href: pageOf(file) }, name)));
  }

  #note({ level, html, field, component }) {
    const name = field && this.page.fieldIn(component, field);
    const owner = component !== this.view.name && h("b", {}, `${component}: `);
    return h(`p.note.${level}`, {}, owner, markup("span", html), " ", name && button("Go to the field", () => this.page.reveal(name), ".link"));
  }

  #row(check) {
    const isOpen = this.#isOpen(check);
    const owner = check.component !== this.view.name && check.component.split("/").pop();
    const toggle = h(
      check.has_working ? "button.line" : "div.line",
      check.has_working ? { type: "button", "aria-expanded": `${isOpen}`, onclick: () => this.#toggle(check) } : {},
      badge(check.label, check.provisional),
      h("span.what", {}, markup("span", check.title_html), h("small", {}, [check.standard, owner, governing(check)].filter(Boolean).join(" · "), check.warned && h("b", {}, " · has a warning"))),
      markup("span.outcome", check.outcome_html),
      gauge(check),
    );
    const needs = check.needs.map(({ path, words }) => {
      const name = this.page.fieldIn(check.component, path);
      return name ? button(words, () => this.page.reveal(name), ".link") : h("a", { href: pageOf(this.#fileOf(check.component)) }, words);
    });
    const actions = check.open.length > 0 && h("div.actions", {},
      check.open.some(({ verdict }) => verdict === "incomplete") && !owner && button("Add evidence…", () => this.page.addEvidence(check)),
      button("Waive…", () => this.page.waive(check)),
    );
    return h(`div.item${isOpen ? ".open" : ""}`, { "data-rule": check.rule, "data-component": check.component }, toggle, needs.length > 0 && h("p.needs", {}, "Needs ", needs.map((need, index) => [index > 0 && " · ", need])), isOpen && [actions, this.#working]);
  }

  #toggle(check) {
    this.#open = this.#isOpen(check) ? null : check;
    fill(this.#working, h("small", {}, "Setting out the working…"));
    this.#isNew = true;
    this.show(this.view);
    this.element.querySelector(`[data-rule="${CSS.escape(check.rule)}"][data-component="${CSS.escape(check.component)}"] button`)?.focus({ preventScroll: true });
    this.page.markFields();
  }

  async #loadWorking() {
    const asked = (this.#open = { ...this.#open });
    this.#working.classList.add("stale");
    const request = { ...this.page.request, component: asked.component, rule: asked.rule };
    const content = await call("working", request).then(({ html }) => markup("div", html), errorOf);
    if (asked !== this.#open) return;
    fill(this.#working, content).classList.remove("stale");
    if (this.#isNew) this.#working.parentElement?.scrollIntoView({ block: "nearest" });
    this.#isNew = false;
  }
}

function governing({ case: name, cases }) {
  const said = /^\d+$/.test(name) ? `no. ${name}` : name;
  return name && cases > 1 ? `${said}, the worst of ${cases}` : said;
}

function standard({ name, verdict, provisional, summary }) {
  return h(summary ? "div.said" : "div", {}, badge(verdict, provisional), h("span", {}, h("b", {}, name), summary && `: ${summary}`));
}

function lot({ size, parts }) {
  const rows = parts.map((part) => [part.serial, badge(part.readings), badge(part.verdict), part.checks.join("; ")]);
  const rejected = parts.filter((part) => part.readings === "FAIL").length;
  const title = `Lot of ${counted(size, "part")}, ${rejected} rejected${size > parts.length ? `; the worst ${parts.length} are shown` : ""}`;
  return h("details.lot", { open: true }, h("summary", {}, title), h("div.scrolls", {}, table("table.plain", ["Serial", "Its readings", "In this lot", "Not met"], rows)));
}
