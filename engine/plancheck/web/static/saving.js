// Sends changes one after another, draws what comes back, and remembers how to undo them.

import { morph } from "./morph.js";

export const byId = (id) => document.getElementById(id);
export const announce = (name, detail) => document.dispatchEvent(new CustomEvent(`plancheck:${name}`, { detail }));
export const here = byId("workplace").dataset.here;
export let query = new URLSearchParams(location.search);
query.delete("saved");

const undoable = [];
let version = byId("workplace").dataset.version;
let queue = Promise.resolve();
let waiting = 0;
let conflicts = 0;

function inTurn(job) {
  waiting += 1;
  document.body.ariaBusy = "true";
  byId("saving").textContent = "Saving…";
  const done = queue.then(job).catch(() => {
    complain(["plancheck did not answer, so this was not saved. Start it again, then load this page again."]);
    return false;
  });
  queue = done.then(() => {
    waiting -= 1;
    if (waiting) return;
    document.body.ariaBusy = "false";
    byId("saving").textContent = byId("trouble").hidden ? "All saved" : "";
    byId("undo").disabled = !undoable.length;
  });
  return done;
}

export function complain(sentences) {
  const lines = sentences.slice(0, 8).map((words) => Object.assign(document.createElement("p"), { textContent: words }));
  byId("trouble").firstChild.replaceChildren(...lines);
  byId("trouble").hidden = !lines.length;
}

const sentences = (reply) => reply.problems.map((problem) => `${problem.cause} ${problem.remedy ?? ""}`);

// While more changes wait, the page already shows them, and an older drawing would take them back.
function draw(reply) {
  version = reply.version ?? version;
  if (!reply.html || waiting > 1) return;
  const focused = document.activeElement;
  const anchor = focused.closest(".line, tr");
  const top = anchor?.getBoundingClientRect().top;
  const fresh = new DOMParser().parseFromString(reply.html, "text/html").getElementById("workplace");
  morph(byId("workplace"), fresh);
  if (anchor?.isConnected) scrollBy(0, anchor.getBoundingClientRect().top - top);
  if (document.activeElement !== focused) (byId(focused.id) ?? anchor)?.focus({ preventScroll: true });
  announce("update", { lostFocus: Boolean(anchor && !anchor.isConnected) });
}

async function ask(address, options = {}) {
  return fetch(address, { ...options, headers: { Accept: "application/json", ...options.headers } });
}

async function post(action, typed) {
  const body = JSON.stringify({ version, action });
  const response = await ask(`${here}/actions?${query}`, { method: "POST", body, headers: { "Content-Type": "application/json" } });
  const reply = await response.json();
  if (response.status === 409) {
    conflicts += 1;
    undoable.length = 0;
  }
  if (!response.ok) complain(["Not saved.", ...sentences(reply), ...(typed ? [`You had typed: ${typed}`] : [])]);
  draw(reply);
  return response.ok && reply;
}

// The panel of plans says which sheets were on the screen while the line had the focus.
export const looking = { sheets: () => [] };

export function send(action) {
  if (action.line && ["tick", "answer"].includes(action.do)) action = { sheets: looking.sheets(action.line), ...action };
  const conflictsSeen = conflicts;
  if (!waiting) complain([]);
  return inTurn(async () => {
    // What was pressed before another tab's change came to light was meant for a page that is out of date.
    if (conflicts !== conflictsSeen) return refresh().then(() => false);
    const reply = await post(action, action.do === "paste" ? "" : (action.text ?? action.reason));
    if (reply.undo) undoable.push({ action: reply.undo, line: action.line });
    return Boolean(reply);
  });
}

export function undo() {
  complain([]);
  return inTurn(async () => {
    const last = undoable.pop();
    await (last ? post(last.action) : refresh());
    return last?.line;
  });
}

async function refresh() {
  const response = await ask(`${here}/view?${query}`);
  const reply = await response.json();
  if (!response.ok) complain(sentences(reply));
  if (reply.version !== version) undoable.length = 0;
  draw(reply);
}

export function show(newQuery) {
  query = newQuery;
  return inTurn(refresh);
}

export function download(address, fields) {
  return inTurn(async () => {
    const response = await ask(address, { method: "POST", body: new URLSearchParams({ ...fields, version }) });
    if (response.ok) {
      const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
      const href = URL.createObjectURL(await response.blob());
      Object.assign(document.createElement("a"), { href, download: name }).click();
    } else complain(sentences(await response.json()));
    await refresh();
  });
}

addEventListener("beforeunload", (event) => waiting && event.preventDefault());
byId("trouble").lastChild.addEventListener("click", () => complain([]));
