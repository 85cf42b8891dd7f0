// A component's page: its form, and beside it the verdicts and figures, which follow each edit.

import { call, latest, wasCancelled } from "./api.js";
import { Checks } from "./checks.js";
import { dialog, errorOf, problemList, progress } from "./dialogs.js";
import { badge, button, counted, fill, h, kindName, toast } from "./dom.js";
import { downloadDossier } from "./dossier.js";
import { Draft, dotted, pathOf } from "./draft.js";
import { addEvidence } from "./evidence.js";
import { Figures } from "./figures.js";
import { chooseFile, takeFile } from "./files.js";
import { finder } from "./finder.js";
import { Form } from "./form.js";
import { markFaults, markRead } from "./marks.js";
import { findDesign } from "./solve.js";
import { addWaiver } from "./waiver.js";

const ANALYSES = {
  worst_case: "The worst end of the tolerances decides",
  strict: "Advice and unverified limits decide too",
  sensitivity: "Show what drives each margin",
  estimate_yield: "Estimate the yield in production",
};

const MOST_FAULTS = 4; // listed above the checks; all are marked in the form

export class ComponentPage {
  analyses = {};
  #faults = [];
  #verdict = h("span.verdict", { role: "status" });
  #banner = h("div.banner");
  #yaml = h("div.yaml", { hidden: true, tabindex: 0 });
  #save = button("Save", () => this.save());
  #discard = button("Discard", () => this.#confirmDiscard());
  #state = h("small.state");
  #title = h("h1");
  #seen = null; // the last version on disk that the user was told of

  constructor(file, index, opened) {
    this.draft = new Draft(file, index, opened);
    [this.form, this.checks, this.figures] = [new Form(this), new Checks(this), new Figures()];
    this.auditing = latest((signal, isNewest) => this.#audit(signal, isNewest));
    this.drawing = latest((signal, isNewest) => this.#draw(signal, isNewest), 4000);
    this.results = h("section.outcomes", { "aria-label": "Checks" }, this.#banner, this.checks.element);
    this.element = h("div.screen", {}, this.#header(), h("main.bench", {}, this.#editor(), this.figures.element, this.results));
    this.draft.addEventListener("change", () => this.refresh());
    this.form.render();
    this.refresh();
    if (this.draft.base !== opened.base) queueMicrotask(() => this.#resolveConflict());
  }

  get request() {
    return { draft: this.draft.sent, analyses: this.analyses };
  }

  #header() {
    const options = Object.entries(ANALYSES).map(([key, text]) => {
      const onchange = ({ target }) => {
        this.analyses = { ...this.analyses, [key]: target.checked };
        const count = Object.values(this.analyses).filter(Boolean).length;
        fill(summary, count ? `Analyses (${count})` : "Analyses");
        this.refresh();
      };
      return h("label.choice", {}, h("input", { type: "checkbox", onchange }), text);
    });
    const summary = h("summary", {}, "Analyses");
    return h("header.bar-top", {},
      h("a.back", { href: "#" }, "‹ Project"),
      h("div.heading", {}, this.#title, h("small", {}, `${kindName(this.draft.data.kind)} · ${this.draft.file}`)),
      this.#verdict,
      h("div.tools", {}, h("details.menu", {}, summary, h("div", {}, options)), button("Find a design that complies…", () => findDesign(this)), button("Dossier…", () => downloadDossier(this))),
    );
  }

  #editor() {
    const tab = (label, showsForm) => {
      const onchange = () => ([this.form.element.hidden, this.#yaml.hidden] = [!showsForm, showsForm]);
      return h("label", {}, h("input", { type: "radio", name: "view", checked: showsForm, onchange }), h("span", {}, label));
    };
    this.tabs = h("div.chips", { role: "radiogroup", "aria-label": "View" }, tab("Form", true), tab("YAML", false));
    return h("section.editor", { "aria-label": "Inputs" }, h("div.strip", {}, this.tabs, finder(this), this.#state, this.#discard, this.#save), this.form.element, this.#yaml);
  }

  // Whatever shows belongs to an earlier state from now on, until its successor arrives.
  refresh() {
    for (const element of [this.#verdict, this.checks.element, this.figures.element]) element.classList.add("stale");
    this.results.setAttribute("aria-busy", "true");
    fill(this.#state, this.draft.isDirty ? "Unsaved changes" : "Saved");
    this.#discard.hidden = !this.draft.isDirty;
    this.#save.classList.toggle("main", this.draft.isDirty);
    const { title, id = this.draft.file } = this.draft.data;
    fill(this.#title, `${title ?? id}`).title = title ?? id;
    document.title = `${id} · railcheck`;
    this.auditing.request();
  }

  async #audit(signal, isNewest) {
    const cancel = () => {
      this.auditing.cancel();
      this.#noVerdict("Cancelled. What shows below is out of date.", button("Check again", () => this.refresh()));
    };
    const onProgress = () => this.#banner.querySelector("progress") || fill(this.#banner, progress("Checking", null, cancel));
    try {
      const view = await call("check", this.request, { signal, onProgress });
      if (isNewest()) this.#show(view);
    } catch (error) {
      if (!wasCancelled(error) && isNewest()) this.#noVerdict("There is no verdict.", errorOf(error));
    }
  }

  #noVerdict(text, ...more) {
    fill(this.#banner, h("div.alert", {}, h("b", {}, text), more));
    this.figures.giveUp();
    fill(this.#verdict, badge("NO VERDICT")).classList.remove("stale");
    this.results.removeAttribute("aria-busy");
  }

  #show(view) {
    const lines = view.changes.map((line) => h(`span${{ "+": ".added", "-": ".removed", "@": ".gap" }[line[0]] ?? ""}`, {}, line[0] === "@" ? "⋯" : line));
    fill(this.#yaml, h("h3", {}, "What saving will change"), lines.length ? h("pre.changes", {}, lines) : h("p", {}, "Nothing."), h("h3", {}, this.draft.file), h("pre", {}, view.yaml));
    const { problems } = view;
    const [atFields, elsewhere] = [true, false].map((wanted) => problems.filter(({ field }) => Boolean(field) === wanted));
    const doubts = (view.notes ?? []).map(({ component, field, html }) => ({ field: field && this.fieldIn(component, field), html }));
    this.#faults = [...atFields, ...doubts.filter(({ field }) => field)];
    if (problems.length) {
      const faults = atFields.slice(0, MOST_FAULTS).map(({ field, words, text }) => h("p", {}, button(words, () => this.reveal(field), ".link"), `: ${text}`));
      this.#noVerdict(`There is no verdict until ${counted(problems.length, "input")} ${problems.length > 1 ? "are" : "is"} corrected.`, faults, problemList(elsewhere));
    } else {
      fill(this.#banner);
      fill(this.#verdict, badge(view.verdict, view.provisional), h("small", {}, view.tally)).classList.remove("stale");
      this.checks.show(view);
      this.checks.element.classList.remove("stale");
      this.results.removeAttribute("aria-busy");
      clearTimeout(this.pause);
      this.pause = setTimeout(() => this.drawing.request(), 250);
    }
    this.markFields();
  }

  async #draw(signal, isNewest) {
    const asked = JSON.stringify(this.request);
    try {
      const { exhibits } = await call("figures", this.request, { signal });
      if (!isNewest() || asked !== JSON.stringify(this.request)) return;
      this.figures.show(exhibits);
      this.figures.element.classList.remove("stale");
    } catch (error) {
      if (!wasCancelled(error)) fill(this.figures.element, errorOf(error));
    }
  }

  markFields() {
    markFaults(this.form.element, this.#faults);
    markRead(this.form.element, this.checks.reads);
  }

  // Returns the name in this form of a field of the component or of a part, or null if a part has its own file.
  fieldIn(component, name) {
    if (component === this.draft.data.id || !component.includes("/")) return name;
    const sought = component.split("/").pop();
    const search = (block, path) => {
      if (typeof block !== "object" || block === null) return null;
      if (path.length && block.id === sought) return path;
      return Object.entries(block).map(([key, inner]) => search(inner, [...path, Array.isArray(block) ? Number(key) : key])).find(Boolean);
    };
    const path = search(this.draft.data, []);
    return path ? `${dotted(path)}.${name}` : null;
  }

  reveal(name) {
    this.tabs.querySelector("input").click();
    this.form.reveal(pathOf(name));
  }

  // Returns the name in the folder of a file that this spec names.
  beside(name) {
    return decodeURIComponent(new URL(encodeURI(name.replaceAll("\\", "/")), `file:///${encodeURI(this.draft.file)}`).pathname.slice(1));
  }

  addEvidence(check) {
    addEvidence(this, check);
  }

  waive(check) {
    addWaiver(this, check);
  }

  chooseFile(path) {
    chooseFile((file) => takeFile(this, file, path));
  }

  drop(file) {
    takeFile(this, file);
  }

  async save() {
    const { sent, data } = this.draft;
    try {
      const { base } = await call("save", { draft: sent });
      this.draft.rebase({ base, data }, this.draft.edits.filter((edit) => !sent.edits.includes(edit)));
      toast(`Saved ${sent.file}`);
      return true;
    } catch (error) {
      if (error.conflict) this.#resolveConflict();
      else dialog("It was not saved", errorOf(error));
      return false;
    }
  }

  async #reload(edits) {
    this.draft.rebase(await call("open", { file: this.draft.file, index: this.draft.index }), edits);
    this.#seen = null;
    this.form.render();
  }

  // The file may have been changed while the user was in another window.
  async returned() {
    const { file, index, base } = this.draft;
    const now = await call("open", { file, index }).catch(() => null);
    const isNews = now && base === this.draft.base && ![base, this.#seen].includes(now.base);
    if (!isNews || !this.element.isConnected || document.querySelector("dialog")) return;
    this.#seen = now.base;
    if (this.draft.isDirty) return this.#resolveConflict();
    this.draft.rebase(now, []);
    this.form.render();
    toast(`${file} has changed on disk. This is the new version.`);
  }

  #resolveConflict() {
    const text = `${this.draft.file} has changed on disk since you opened it, so it was not overwritten. Your changes can be made again on the new version, for you to look over and save.`;
    dialog("The file has changed", h("p", {}, text), [
      ["Make my changes on the new version", (self) => this.#reload(this.draft.edits).then(self.close)],
      ["Discard my changes", (self) => this.#reload([]).then(self.close)],
    ]);
  }

  #confirmDiscard() {
    dialog("Discard the unsaved changes?", h("p", {}, "The form goes back to what the file holds."), [["Discard", (self) => this.#reload([]).then(self.close)]]);
  }

  leave() {
    clearTimeout(this.pause);
    this.auditing.cancel();
    this.drawing.cancel();
  }
}
