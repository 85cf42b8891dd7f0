// Adds a report that settles an incomplete check to the spec.

import { call, Refusal } from "./api.js";
import { dialog } from "./dialogs.js";
import { h, labelled, markup, select, toast } from "./dom.js";

export function addEvidence(page, check) {
  const { draft } = page;
  const named = check.open.filter((each) => each.verdict === "incomplete" && each.case).map((each) => each.case);
  const fields = {
    case: select([["", "All of them"], ...named], named.length === 1 ? named[0] : ""),
    title: h("input", { required: true }),
    by: h("input", { required: true }),
    date: h("input", { type: "date", required: true }),
    reference: h("input"),
    finding: select([["", "Choose…"], ["pass", "The requirement is met"], ["fail", "It is not met, so the component fails"]], "", { required: true }),
  };
  const chosen = h("input", { type: "file" });

  async function add(self) {
    const [file] = chosen.files;
    const typed = Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, field.value.trim()]));
    if (!file && !typed.reference) throw new Refusal({ problems: [{ message: "Choose the report's file, or give its number." }] });
    const stored = file && (await call("upload", file, { name: page.beside(file.name) })).file;
    const entry = { for: check.rule, ...typed, document: stored?.split("/").pop(), revision: draft.data.revision };
    draft.set(["evidence", draft.data.evidence?.length ?? 0], Object.fromEntries(Object.entries(entry).filter(([, value]) => value)));
    page.form.render();
    self.close();
    toast("The evidence is in the form. It is not saved yet.");
  }

  const body = [
    h("p", {}, markup("b", check.title_html), ". A report can settle a check that railcheck cannot complete. Every dossier names the report, and embeds its file."),
    named.length > 0 && labelled("Load case", fields.case),
    labelled("Title of the report", fields.title),
    h("div.fields", {}, labelled("Made by", fields.by), labelled("Date", fields.date)),
    h("div.fields", {}, labelled("Its file", chosen), labelled("Or its number, if it is held elsewhere", fields.reference)),
    labelled("What it found", fields.finding),
  ];
  dialog("Add evidence", body, [["Add the evidence", add]]);
}
