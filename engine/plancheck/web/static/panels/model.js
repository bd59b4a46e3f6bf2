// The plans and sections of an IFC model. A click on an element opens its findings and questions under the drawing.

import { plancheck } from "../desk.js";
import { morph } from "../morph.js";

let panel = null;
let [shown, picked, pointed] = ["0", "", []];
let latest = 0;

async function load() {
  const request = ++latest;
  // If plancheck has stopped, the old drawing stays. The page says so at the next save.
  const html = await fetch(`${plancheck.here}/model?${new URLSearchParams({ picked })}`)
    .then((response) => response.status === 200 && response.text())
    .catch(() => false);
  if (!html || request !== latest) return;
  const fresh = new DOMParser().parseFromString(html, "text/html").getElementById("model");
  if (panel) morph(panel.firstChild, fresh);
  else start(fresh);
  arrange();
}

function arrange() {
  for (const figure of panel.querySelectorAll("figure")) figure.hidden = figure.dataset.sheet !== shown;
  for (const tab of panel.querySelectorAll("button[data-sheet]")) tab.ariaPressed = String(tab.dataset.sheet === shown);
  for (const link of panel.querySelectorAll("svg a")) link.classList.toggle("picked", [picked, ...pointed].includes(anchorOf(link)));
}

const anchorOf = (link) => link.getAttribute("href").slice(1);

function start(content) {
  panel = plancheck.addPanel("Model");
  panel.append(content);
  panel.addEventListener("click", async (event) => {
    const [link, tab] = [event.target.closest("svg a"), event.target.closest("button[data-sheet]")];
    if (tab) shown = tab.dataset.sheet;
    if (link) {
      event.preventDefault();
      [picked, pointed] = [anchorOf(link), []];
    }
    arrange();
    if (link) await load().then(() => panel.querySelector("#model-card h3")?.scrollIntoView({ block: "nearest" }));
  });
  document.addEventListener("plancheck:update", load);
  document.addEventListener("plancheck:focus", ({ detail }) => {
    const anchors = JSON.parse(panel.firstChild.dataset.anchors);
    pointed = detail.elements.map(({ element }) => anchors[element]).filter(Boolean);
    const holders = [...panel.querySelectorAll("svg a")].filter((link) => pointed.includes(anchorOf(link)));
    const sheets = holders.map((link) => link.closest("figure").dataset.sheet);
    if (sheets.length && !sheets.includes(shown)) shown = sheets[0];
    arrange();
  });
}

load();
