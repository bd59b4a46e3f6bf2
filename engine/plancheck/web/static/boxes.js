// Boxes that save themselves, and the keys and pasting of the grid.

import { byId, complain, send } from "./saving.js";

const BOX = "[data-answer]";
let steppedByKey = false;

export async function commit(box) {
  if (box.value === box.dataset.saved) return true;
  const [before, text] = [box.dataset.saved, box.value];
  box.dataset.saved = text;
  box.ariaInvalid = null;
  if (await send({ ...JSON.parse(box.dataset.answer), text })) return true;
  // What was typed stays, to be put right.
  if (box.dataset.saved === text) box.dataset.saved = before;
  box.value = text;
  box.ariaInvalid = "true";
  return false;
}

function neighbour(box, step) {
  const cell = box.closest("td, th");
  if (cell) return cell.closest("table").rows[cell.parentNode.rowIndex + step]?.cells[cell.cellIndex].querySelector(BOX);
  const line = box.closest(".line");
  const boxes = [...line.querySelectorAll(BOX)];
  return boxes[boxes.indexOf(box) + step] ?? line;
}

document.addEventListener("keydown", (event) => {
  const box = event.target.closest(BOX);
  if (!box) return;
  steppedByKey = true;
  const step = { Enter: 1, ...(box.tagName === "INPUT" && { ArrowDown: 1, ArrowUp: -1 }) }[event.key];
  if (event.key === "Escape") {
    box.value = box.dataset.saved;
    box.ariaInvalid = null;
    box.closest(".line")?.focus();
  } else if (step) {
    event.preventDefault();
    // From a line's own figures, Enter goes back to the line, where one key settles it. Tab goes to the next figure.
    const next = box.closest(".what") ? box.closest(".line") : neighbour(box, step);
    commit(box).then((isSaved) => isSaved || box.focus());
    next?.focus();
  }
});
document.addEventListener("pointerdown", () => (steppedByKey = false));
// Arrow keys change a list at each step, and only the last is meant.
document.addEventListener("change", ({ target }) => target.matches(`select${BOX}`) && !steppedByKey && commit(target));
document.addEventListener("focusout", ({ target }) => {
  if (target.matches(BOX) && !target.ariaInvalid && document.hasFocus()) commit(target);
});
document.addEventListener("input", ({ target }) => target.matches(BOX) && (target.ariaInvalid = null));
document.addEventListener("focusin", ({ target }) => target.matches(`input${BOX}`) && target.select());

document.addEventListener("paste", (event) => {
  const sheet = document.querySelector(".sheet:has(#paste-here)");
  const text = event.clipboardData.getData("text/plain");
  const box = document.activeElement.closest(BOX);
  if (!sheet || byId("comment").open || (box && !/\t|\n./.test(text))) return;
  event.preventDefault();
  let [facts, elements] = [["name", ...sheet.dataset.columns.split(" ")], []];
  if (box) {
    const rows = [...box.closest("table").rows].slice(box.closest("tr").rowIndex).filter((row) => row.dataset.finding);
    elements = rows.map((row) => JSON.parse(row.dataset.finding).element);
    facts = facts.slice(box.closest("td, th").cellIndex);
  }
  send({ do: "paste", kind: sheet.dataset.kind, text, elements, facts });
});

document.addEventListener("click", ({ target }) => {
  if (target.id !== "copy-table") return;
  const words = (cell) => cell.querySelector(BOX)?.value ?? cell.textContent;
  const rows = [...document.querySelectorAll(".grid tr:not(.many)")];
  const text = rows.map((row) => [...row.cells].slice(0, -1).map((cell) => words(cell).replace("✕", "").trim()).join("\t"));
  navigator.clipboard.writeText(text.join("\n")).catch(() => complain(["The browser did not allow copying."]));
});
