// The project at a glance, and the ways to add a component to it.

import { call, wasCancelled } from "./api.js";
import { dialog, errorOf, problemList, progress } from "./dialogs.js";
import { badge, button, counted, fill, gauge, h, kindName, labelled, legend, markup, pageOf, plain, select } from "./dom.js";
import { downloadDossier, verifyDossier } from "./dossier.js";
import { hasUnsaved } from "./draft.js";
import { chooseFile, mayBeDossier } from "./files.js";

const ORDER = ["BAD INPUT", "FAIL", "INCOMPLETE", "NOT CHECKED", "PASS", "PART"];
const used = ({ tightest }) => (tightest?.label === "FAIL" ? (tightest.utilisation ?? Infinity) : (tightest?.utilisation ?? 0));
const worstFirst = (a, b) => ORDER.indexOf(a.verdict) - ORDER.indexOf(b.verdict) || used(b) - used(a) || 0;

// These outlast the page, so that coming back to it shows the list at once, and as it was filtered.
const kept = { project: null, checking: null, search: "", verdict: "", kind: "" };

export class ProjectPage {
  #content = h("main.project");
  #heading = h("h1");
  #status = h("div.checking");
  #tools = h("div.tools");

  constructor(goTo) {
    this.goTo = goTo;
    this.element = h("div.screen", {}, h("header.bar-top", {}, h("span.brand", {}, "railcheck"), h("div.heading", {}, this.#heading), this.#status, this.#tools), this.#content);
    this.#load();
  }

  async #load() {
    kept.checking?.abort();
    const checking = (kept.checking = new AbortController());
    const onProgress = (done) => fill(this.#status, progress("Checking the project", done, () => checking.abort()));
    this.#content.classList.add("outdated");
    if (kept.project?.components.length) this.#show(kept.project);
    else fill(this.#content);
    try {
      kept.project = await call("project", {}, { signal: checking.signal, onProgress });
      fill(this.#status);
      await this.#show(kept.project);
      this.#content.classList.remove("outdated");
    } catch (error) {
      fill(this.#status);
      fill(this.#content, wasCancelled(error) ? h("p", {}, "Cancelled.") : errorOf(error), h("div.actions", {}, button("Check again", () => this.#load())));
    }
  }

  async #show(project) {
    const { name, components, problems } = (this.project = project);
    if (!location.hash) document.title = `${name} · railcheck`;
    fill(this.#heading, name);
    fill(this.#tools,
      button("Verify a dossier…", () => chooseFile(verifyDossier)),
      components.length > 0 && [button("Dossier of all…", () => downloadDossier(null, name)), button("New component…", () => this.#offerNew(), ".main")],
    );
    const welcome = [h("h2", {}, "This folder has no specs yet"), h("p", {}, "Each component is a small text file in it, which the command line reads too.")];
    const summary = h("summary", {}, `${counted(problems.length, "thing")} to correct or to note`);
    const toCorrect = problems.length > 0 && h("details.to-correct", { open: problems.length <= 3 }, summary, problemList(problems));
    const wasSearching = document.activeElement?.type === "search";
    fill(this.#content, toCorrect, components.length ? this.#table(components) : [welcome, await this.#startingPoints()]);
    if (wasSearching) this.#content.querySelector("[type=search]")?.focus();
  }

  #table(components) {
    const rows = components.toSorted(worstFirst).map((component) => {
      const element = this.#row(component);
      return { component, element, text: plain(`${element.textContent} ${component.kind}`) };
    });
    const count = h("output");
    const apply = () => {
      Object.assign(kept, { search: search.value, verdict: verdict.value, kind: kind.value });
      const words = plain(search.value).split(/\s+/).filter(Boolean);
      for (const { component, element, text } of rows) {
        element.hidden = !(words.every((word) => text.includes(word)) && ["", component.verdict].includes(verdict.value) && ["", component.kind].includes(kind.value));
      }
      const shown = rows.filter(({ element }) => !element.hidden).length;
      fill(count, shown < rows.length ? `${shown} of ${rows.length} shown` : counted(shown, "component"));
    };
    const tallied = (key, name) => [...new Set(rows.map(({ component }) => component[key]))].map((value) => [value, `${name(value)} (${components.filter((each) => each[key] === value).length})`]);
    const search = h("input", { type: "search", placeholder: "Search", "aria-label": "Search", oninput: apply });
    search.value = kept.search;
    const verdict = select([["", "All verdicts"], ...tallied("verdict", (word) => kindName(word.toLowerCase()))], kept.verdict, { "aria-label": "Filter by verdict", onchange: apply });
    const kind = select([["", "All kinds"], ...tallied("kind", kindName).sort()], kept.kind, { "aria-label": "Filter by kind", onchange: apply });
    apply();
    const head = h("tr", {}, ["Verdict", "Component", "Under each standard", "Tightest margin"].map((title) => h("th", { scope: "col" }, title)));
    return [h("div.filters", {}, search, verdict, kind, legend(components.some(({ provisional }) => provisional)), count), h("table.components", {}, h("thead", {}, head), h("tbody", {}, rows.map(({ element }) => element)))];
  }

  #row({ file, index, name, title, kind, verdict, provisional, standards, tightest }) {
    const unsaved = hasUnsaved(this.project.folder, file, index) && h("b", {}, " · has unsaved changes");
    return h("tr", {},
      h("td", {}, badge(verdict, provisional)),
      h("td", {}, h("a", { href: pageOf(file, index) }, title || name), h("small", {}, [title && name, kindName(kind), file].filter(Boolean).join(" · "), unsaved)),
      h("td", {}, h("div.standards", {}, standards.map((under) => h("div", { title: under.summary }, badge(under.verdict, under.provisional), h("span", {}, under.name))))),
      h("td", {}, tightest && [tightest.utilisation === null ? h("b.unmet", {}, "Not met") : gauge(tightest), markup("small", tightest.title_html)]),
    );
  }

  async #startingPoints() {
    const { kinds, examples } = await call("starting_points");
    const copy = ({ name, title }) => dialog(`Copying ${title}`, []).attempt(async () => this.goTo(await call("copy_example", { name })));
    const listed = (kind) => h("section", {}, h("h4", {}, kindName(kind)), examples.filter((example) => example.kind === kind).map((example) => button(example.title, () => copy(example), ".link")));
    return [
      h("h3", {}, "Start a component of your own"),
      h("div.kinds", {}, kinds.map((kind) => button(kindName(kind), () => this.#create(kind)))),
      h("h3", {}, "Or copy a worked example"),
      h("div.examples", {}, [...new Set(examples.map(({ kind }) => kind))].map(listed)),
    ];
  }

  #offerNew() {
    const body = h("div");
    dialog("New component", body, [], { wide: true }).attempt(async () => fill(body, await this.#startingPoints()));
  }

  #create(kind) {
    const name = h("input", { value: `my-${kind}`, required: true });
    const body = labelled("Short name", name, "It names the file, and the component in reports. The values to start with are illustrative.");
    dialog(`New ${kindName(kind).toLowerCase()}`, body, [["Create", async () => this.goTo(await call("create", { kind, name: name.value.trim() }))]]);
    name.select();
  }

  drop(file) {
    const components = this.project?.components ?? [];
    if (mayBeDossier(file)) return verifyDossier(file);
    if (!components.length) return dialog(file.name, h("p", {}, "First start the component that this file belongs to. Then drop it on that page."));
    const chosen = select(components.map(({ name, kind }, index) => [index, `${name} (${kindName(kind).toLowerCase()})`]));
    dialog(file.name, labelled("Which component does it belong to?", chosen), [["Open it there", () => this.goTo(components[chosen.value], file)]]);
  }
}
