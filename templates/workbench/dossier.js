// Downloads a dossier, and verifies one.

import { call } from "./api.js";
import { dialog } from "./dialogs.js";
import { badge, fill, h, labelled, select } from "./dom.js";

const FORMATS = [["pdf", "PDF, to sign and to archive"], ["html", "HTML, to read on a screen"], ["xlsx", "Excel: the compliance matrix only"]];

// With no page, it is the dossier of the whole project.
export function downloadDossier(page, name = page.draft.data.id) {
  const form = select(FORMATS, "pdf");
  const isDirty = page?.draft.isDirty;
  async function download(self, options) {
    if (page?.draft.isDirty && !(await page.save())) return;
    const request = { files: page ? [page.draft.file] : [], form: form.value, analyses: page?.analyses ?? {} };
    const { content } = await call("dossier", request, options);
    const link = h("a", { download: `${name}.${request.form}` });
    link.href = URL.createObjectURL(new Blob([Uint8Array.from(atob(content), (letter) => letter.charCodeAt(0))]));
    link.click();
    self.close();
  }
  const text = `A dossier is made from the saved files, and embeds them.${isDirty ? " Your changes are saved first." : ""}`;
  dialog("Dossier", [h("p", {}, text), labelled("Format", form)], [[isDirty ? "Save and download" : "Download", download, "Making the dossier"]]);
}

export function verifyDossier(file) {
  const report = h("div.verification");
  dialog(`Verifying ${file.name}`, report, [], { wide: true }).attempt(async (options) => {
    const { verified, lines } = await call("verify", file, options);
    const heading = h("p", {}, badge(verified ? "VERIFIED" : "NOT VERIFIED"));
    const end = lines.includes("") ? lines.indexOf("") : lines.length; // what follows is one paragraph, on what this shows
    const found = lines.slice(0, end).map((line) => h("p", {}, line.replace(/^VERIFIED: /, "")));
    fill(report, heading, h("div.report", {}, found), h("small", {}, lines.slice(end).join(" ")));
  }, "Running its audit again");
}
