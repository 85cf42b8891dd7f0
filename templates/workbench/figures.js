// A component's sketches, diagrams and tables. On a narrow screen one shows at a time.

import { dialog } from "./dialogs.js";
import { button, fill, h, markup, select, table } from "./dom.js";

const MOST_LETTERS = 100; // of all titles together, to fit as tabs

function enlarger({ title, html, caption_html }) {
  // Its ids get a prefix, as the small copy keeps its own.
  const large = () => markup("div.drawing.large", html.replace(/<[^>]*>/g, (tag) => tag.replace(/ id="|url\(#|href="#/g, "$&large-")));
  return button("Enlarge", () => dialog(title, [large(), markup("p", caption_html)], [], { wide: true }), ".link.enlarge");
}

export class Figures {
  element = h("section.figures", { "aria-label": "Sketches and diagrams" }, h("p.awaited", {}, "Drawing the figures…"));
  #chosen = null;
  #hadAny = false;

  // With no verdict, no figure is on its way.
  giveUp() {
    if (!this.#hadAny) fill(this.element);
  }

  // Figures that an edit takes away keep their room, so that the checks do not jump.
  show(exhibits) {
    if (!exhibits.length) return void fill(this.element, this.#hadAny && h("p.awaited", {}, "There is no figure until the missing inputs are given."));
    this.#hadAny = true;
    const chosen = exhibits.find(({ title }) => title === this.#chosen) ?? exhibits[0];
    const onchange = ({ target }) => {
      this.#chosen = exhibits[target.value].title;
      for (const [index, figure] of figures.entries()) figure.classList.toggle("chosen", `${index}` === target.value);
    };
    const tabs = exhibits.map((exhibit, value) => h("label", { title: exhibit.title }, h("input", { type: "radio", name: "figure", value, checked: exhibit === chosen, onchange }), h("span", {}, exhibit.title)));
    const figures = exhibits.map((exhibit) => {
      const content = exhibit.html ? markup("div.drawing", exhibit.html) : h("div.scrolls", {}, table("table.plain", exhibit.header, exhibit.rows));
      if (exhibit.html) Object.assign(content, { role: "img", ariaLabel: exhibit.title });
      return h(exhibit === chosen ? "figure.chosen" : "figure", {}, h("h3", {}, exhibit.title), exhibit.html && enlarger(exhibit), content, markup("figcaption", exhibit.caption_html));
    });
    const list = select(exhibits.map(({ title }, index) => [index, title]), exhibits.indexOf(chosen), { onchange, "aria-label": "Figure" });
    const chooser = exhibits.map(({ title }) => `${title}    `).join("").length > MOST_LETTERS ? h("div.chips", {}, list, h("small", {}, `${exhibits.length} to choose from`)) : h("div.chips", { role: "radiogroup", "aria-label": "Figure" }, tabs);
    fill(this.element, chooser, figures);
  }
}
