// Builds elements. A string is always text; only `markup` takes HTML, and only from the server's own reports.

export function h(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  element.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) element.addEventListener(key.slice(2), value);
    else if (value || value === 0) element.setAttribute(key, value === true ? "" : value);
  }
  return fill(element, ...children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

export function markup(tag, html) {
  const element = h(tag);
  element.innerHTML = html ?? "";
  for (const styled of element.querySelectorAll("[data-style]")) styled.style.cssText = styled.dataset.style;
  return element;
}

export const button = (label, onclick, style = "") => h(`button${style}`, { type: "button", onclick }, label);

export function select(options, value, attributes = {}) {
  const pairs = options.map((option) => (Array.isArray(option) ? option : [option, option]));
  return h("select", attributes, pairs.map(([key, label]) => Object.assign(h("option", {}, label), { value: key, selected: key === value })));
}

export const labelled = (text, control, help) => h("label.stacked", {}, h("span", {}, text), control, help && h("small", {}, help));

export function table(tag, header, rows) {
  const head = h("thead", {}, h("tr", {}, header.map((title) => h("th", { scope: "col" }, title))));
  return h(tag, {}, head, h("tbody", {}, rows.map((cells) => h("tr", {}, cells.map((cell) => h("td", {}, cell))))));
}

const SIGNS = { PASS: "✓", FAIL: "✗", ERROR: "✗", "BAD INPUT": "✗", INCOMPLETE: "?", ADVISORY: "!", WAIVED: "≈", EVIDENCED: "✓", VERIFIED: "✓", "NOT VERIFIED": "✗" };

const PROVISIONAL = "Provisional: a limit has not been verified against its standard.";
export const legend = (provisional) => h("small.legend", {}, "100 % is the limit; in a range, 0 % is the middle.", provisional && ` † ${PROVISIONAL}`);

// A verdict is told by its word and its sign, and not by its colour alone.
export function badge(verdict, provisional = false) {
  const style = verdict.toLowerCase().replace(/\W+/g, "-");
  const title = provisional && PROVISIONAL;
  return h(`span.badge.${style}`, { title }, h("span", { "aria-hidden": "true" }, SIGNS[verdict] ?? "–"), verdict, provisional && "†");
}

export function gauge({ utilisation, percent, label }) {
  if (utilisation === null) return h("span.usage");
  const level = h("i");
  level.style.width = `${Math.min(utilisation, 1.25) * 80}%`;
  return h(`span.usage${label === "FAIL" ? ".over" : utilisation > 1 ? ".excused" : ""}`, {}, h("span.track", { "aria-hidden": "true" }, level), h("span", {}, percent.replace("over ", ">")));
}

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
export const plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("ł", "l");
export const kindName = (kind) => capital(kind.replaceAll("-", " "));
export const counted = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;
export const pageOf = (file, index = 0) => `#${new URLSearchParams({ file, index })}`;

let fading;
export function toast(text) {
  const element = fill(document.getElementById("toast"), text);
  clearTimeout(fading);
  fading = setTimeout(() => fill(element), 5000);
}
