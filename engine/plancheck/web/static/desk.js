// The page of one review: its tabs and buttons, and `window.plancheck` for the scripts of the side panel.

import { commit } from "./boxes.js";
import { writeComment } from "./comments.js";
import { goTo, goToOpenLine, undoLast } from "./lines.js";
import { announce, byId, complain, download, here, query, send, show } from "./saving.js";

async function open(newQuery) {
  history.pushState(null, "", `${here}?${newQuery}`);
  complain([]);
  document.querySelector("main > .notice")?.remove();
  await show(newQuery);
  scrollTo(0, 0);
}

addEventListener("popstate", () => show(new URLSearchParams(location.search)));

document.addEventListener("click", async (event) => {
  const target = event.target.closest("a, button");
  if (!target || event.ctrlKey || event.metaKey) return;
  const { action, reason, go } = target.dataset;
  if (target.matches("a[data-view]")) {
    event.preventDefault();
    await open(new URLSearchParams(target.search));
    if (target.id === "tab-checklist") goToOpenLine(null);
  } else if (go) {
    event.preventDefault();
    if (!byId(go)) await open(new URLSearchParams());
    goTo(byId(go));
  } else if (action) {
    const isSaved = await send({ ...JSON.parse(action), ...(reason && { reason: byId(reason).value }) });
    if (isSaved && target.id === "add-row") [...document.querySelectorAll(".grid th input")].at(-1)?.focus();
  } else if (target.matches("[data-edit]")) writeComment(JSON.parse(target.closest("[data-correction]").dataset.correction));
  else if (target.id === "add-comment") writeComment();
  else if (target.id === "undo") undoLast();
});

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.id === "issue") download(form.action, { format: event.submitter.value });
  else if (form.matches("[data-view]")) open(new URLSearchParams(new FormData(form)));
  else return;
  event.preventDefault();
});

// The grid's columns stay while it is filled in, even those that are no longer needed.
function keepColumns() {
  const columns = document.querySelector(".sheet")?.dataset.columns;
  if (columns) query.set("columns", columns);
}
document.addEventListener("plancheck:update", keepColumns);

let openBox = null;

document.addEventListener("focusin", ({ target }) => {
  if (!target.closest(".view, [data-correction]")) return;
  const read = (name) => JSON.parse(target.closest(`[data-${name}]`)?.dataset[name] ?? "null");
  const line = target.closest(".line");
  const [finding, correction] = [read("finding"), read("correction")];
  openBox = target.matches("[data-answer]") ? target : line?.querySelector("[data-answer]");
  const asked = openBox && JSON.parse(openBox.dataset.answer);
  const own = target === openBox ? asked.elements.map((element) => ({ kind: asked.kind, element })) : null;
  const one = finding ?? (correction?.element && correction);
  announce("focus", {
    line: line?.dataset.line ?? correction?.line ?? null,
    rule: finding?.rule ?? null,
    elements: own ?? (one ? [{ kind: one.kind, element: one.element }] : (read("subjects") ?? [])),
    question: asked ? { kind: asked.kind, fact: asked.fact, label: openBox.ariaLabel } : null,
    correction,
  });
});

function choosePanel(chosen) {
  for (const tab of byId("panel-tabs").children) tab.ariaSelected = String(tab.panel === chosen);
  for (const panel of byId("panels").children) panel.hidden = panel !== chosen;
  document.body.classList.toggle("with-panel", Boolean(chosen));
}

function addTab(title, panel) {
  const tab = Object.assign(document.createElement("button"), { type: "button", role: "tab", textContent: title, panel });
  tab.addEventListener("click", () => choosePanel(panel));
  byId("panel-tabs").append(tab);
}

export const plancheck = {
  here,
  send,
  addPanel(title) {
    if (!byId("panel-tabs").children.length) addTab("Letter", null);
    const panel = byId("panels").appendChild(document.createElement("div"));
    addTab(title, panel);
    byId("panel-tabs").hidden = false;
    choosePanel(byId("panels").firstChild);
    return panel;
  },
  async answer(text) {
    if (!openBox?.isConnected) return false;
    openBox.value = text;
    return commit(openBox);
  },
  addComment(comment = {}) {
    return comment.text ? send({ ...comment, do: "comment" }) : writeComment(comment);
  },
  corrections: () => [...byId("letter").querySelectorAll("[data-correction]")].map((each) => JSON.parse(each.dataset.correction)),
};
window.plancheck = plancheck;

keepColumns();
goToOpenLine(null);
if (byId("proposals") || byId("doubts")) scrollTo(0, 0);
