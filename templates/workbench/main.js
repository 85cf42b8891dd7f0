// Shows the page that the address names, and takes dropped files and keys.

import { call } from "./api.js";
import { ComponentPage } from "./component.js";
import { errorOf } from "./dialogs.js";
import { button, fill, h, pageOf } from "./dom.js";
import { ProjectPage } from "./project.js";

let page = null;
let carried = null; // a dropped file on its way to a component's page

function goTo({ file, index }, dropped = null) {
  carried = dropped;
  location.hash = pageOf(file, index);
}

async function route() {
  const { hash } = location;
  const asked = new URLSearchParams(hash.slice(1));
  const [file, index] = [asked.get("file"), Number(asked.get("index"))];
  const holder = document.getElementById("page");
  page?.leave?.();
  page = null;
  for (const open of document.querySelectorAll("dialog")) open.close();
  try {
    const opened = file && (await call("open", { file, index }));
    if (hash !== location.hash) return;
    page = file ? new ComponentPage(file, index, opened) : new ProjectPage(goTo);
    fill(holder, page.element);
    if (carried) page.drop(carried);
  } catch (error) {
    const header = h("header.bar-top", {}, h("a.back", { href: "#" }, "‹ Project"), h("div.heading", {}, h("h1", {}, `${file} cannot be opened`)));
    const remedy = error.problems?.some(({ line }) => line) && h("span", {}, "Correct the file in a text editor.");
    fill(holder, h("div.screen", {}, header, h("main.project", {}, errorOf(error), h("div.actions", {}, remedy, button("Try again", route)))));
  }
  carried = null;
}

const holdsFiles = (event) => event.dataTransfer.types.includes("Files");
addEventListener("dragover", (event) => {
  if (!holdsFiles(event)) return;
  event.preventDefault();
  document.body.classList.add("dropping");
});
addEventListener("dragleave", (event) => event.relatedTarget || document.body.classList.remove("dropping"));
addEventListener("drop", (event) => {
  if (!holdsFiles(event)) return;
  event.preventDefault();
  document.body.classList.remove("dropping");
  page?.drop(event.dataTransfer.files[0]);
});
addEventListener("keydown", (event) => {
  if (event.key === "s" && (event.ctrlKey || event.metaKey) && page?.save) {
    event.preventDefault();
    page.save();
  }
  if (event.key === "Escape") document.querySelector(".menu[open]")?.removeAttribute("open");
});
addEventListener("click", (event) => event.target.closest(".menu") || document.querySelector(".menu[open]")?.removeAttribute("open"));
addEventListener("focus", () => page?.returned?.());
addEventListener("hashchange", route);
route();
