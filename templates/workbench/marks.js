// Marks fields of the form: those that are wrong, and those that the open check reads.

import { h, markup } from "./dom.js";

const within = (name, outer) => name === outer || name.startsWith(`${outer}.`) || name.startsWith(`${outer}[`);

// Returns the control for a field or, if that is hidden, the nearest thing around it.
function nearest(form, matches) {
  const found = [...form.querySelectorAll("[data-path]")].filter(({ dataset }) => matches(dataset.path));
  return found.toSorted((a, b) => b.dataset.path.length - a.dataset.path.length)[0];
}

export function markFaults(form, faults) {
  for (const old of form.querySelectorAll(".fault")) old.remove();
  for (const old of form.querySelectorAll("[aria-invalid]")) old.removeAttribute("aria-invalid");
  faults.forEach(({ field, text, html }, index) => {
    const target = nearest(form, (path) => within(field, path));
    if (!target) return;
    const note = html ? markup("p.fault", html) : h("p.fault", {}, text);
    note.id = `fault-${index}`;
    target.setAttribute("aria-invalid", "true");
    target.setAttribute("aria-describedby", note.id);
    if (target.closest("td")) note.prepend(h("b", {}, `${target.getAttribute("aria-label") ?? field}: `));
    const holder = target.closest(".scrolls") ?? target.querySelector("summary, .card-head");
    if (holder) holder.after(note);
    else (target.closest(".value") ?? target.parentElement).append(note);
  });
}

export function markRead(form, names) {
  for (const old of form.querySelectorAll(".read")) old.classList.remove("read");
  for (const name of names) nearest(form, (path) => within(name, path))?.classList.add("read");
}
