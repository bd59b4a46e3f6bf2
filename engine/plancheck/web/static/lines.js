// The keys and the marks of the checklist.

import { writeComment } from "./comments.js";
import { byId, query, send, show, undo } from "./saving.js";

const lines = () => [...document.querySelectorAll(".line:not([hidden])")];

export function goTo(target) {
  const line = target?.matches("section") ? (target.querySelector(".line.open") ?? target.querySelector(".line")) : target;
  line?.focus({ preventScroll: true });
  line?.scrollIntoView({ block: "nearest" });
}

export function goToOpenLine(from) {
  const all = lines();
  const start = all.indexOf(from) + 1;
  const next = [...all.slice(start), ...all.slice(0, start)].find((line) => line.matches(".open"));
  if (!next && from) byId("panel-tabs").firstChild?.click();
  if (next || from) goTo(next ?? byId("letter-pdf"));
}

// The page moves on at once, and the server's answer follows.
function mark(line, button) {
  if (button.disabled) return goToOpenLine(line);
  const { mark } = button.dataset;
  for (const other of button.parentNode.children) other.ariaPressed = String(other === button);
  line.classList.remove("open");
  if (mark === "no") {
    for (const other of lines()) if (`question:${other.dataset.onlyWith}` === line.dataset.line) other.classList.remove("open");
  }
  send({ do: "tick", line: line.dataset.line, mark }).then((isSaved) => isSaved || goTo(line));
  last = line;
  goToOpenLine(line);
}

let last = null;

function toggleDetails(line) {
  const opened = new Set((query.get("open") ?? "").split(" ").filter(Boolean));
  if (!opened.delete(line.dataset.line)) opened.add(line.dataset.line);
  show(new URLSearchParams({ open: [...opened].join(" ") }));
}

export async function undoLast() {
  const name = await undo();
  goTo(lines().find((line) => line.dataset.line === name));
}

function commentOn(line) {
  const isLine = line && !line.matches(".opening");
  writeComment(isLine ? { line: line.dataset.line, clause: line.dataset.clause } : {});
}

// The focus has moved on by the time that a correction appears, so E also means the line just marked.
async function editWording(line) {
  await show(query);
  const correction = line.querySelector("[data-correction]") ?? last?.querySelector("[data-correction]");
  if (correction) writeComment(JSON.parse(correction.dataset.correction));
}

document.addEventListener("keydown", (event) => {
  const { target } = event;
  if (target.closest("input, select, textarea, dialog") || event.altKey) return;
  const key = event.key.toLowerCase();
  const line = target.closest(".line");
  const isCommand = event.ctrlKey || event.metaKey;
  const step = (by) => () => goTo(line ? lines()[lines().indexOf(line) + by] : (last ?? lines()[0]));
  const keys = {
    u: undoLast,
    m: () => commentOn(line),
    ...(byId("lines") && { j: step(1), k: step(-1) }),
    ...(line && { arrowdown: step(1), arrowup: step(-1), e: () => editWording(line) }),
    ...(line?.querySelector("[data-details]") && { d: () => toggleDetails(line) }),
  };
  for (const button of line?.querySelectorAll("[data-mark]") ?? []) {
    keys[button.dataset.key] = () => event.repeat || mark(line, button);
  }
  const handler = isCommand ? key === "z" && undoLast : Object.hasOwn(keys, key) && keys[key];
  if (handler) {
    event.preventDefault();
    handler();
  } else if (!isCommand && /^[0-9<>]$/.test(key)) nextBox(line)?.focus();
});

// A question that decides a doubtful figure comes before the line's empty boxes, and those before the filled ones.
function nextBox(line) {
  const boxes = [".more > .asked", ".what"].flatMap((part) => [...(line?.querySelectorAll(`${part} input`) ?? [])]);
  return boxes.find((box) => !box.value) ?? boxes[0];
}

document.addEventListener("click", ({ target }) => {
  const line = target.closest(".line");
  const button = target.closest("[data-mark]");
  if (target.matches("[data-details]")) toggleDetails(line);
  if (!button) return;
  if (button.ariaPressed === "true") send({ do: "tick", line: line.dataset.line, mark: "cleared" });
  else mark(line, button);
});

document.addEventListener("plancheck:update", ({ detail }) => detail.lostFocus && goToOpenLine(null));
