// Keeps the sheet on what the reviewer is looking at in the checklist, and draws the corrections' pins.

import { looking } from "../saving.js";
import { ask, latest, shape } from "./parts.js";

export function following({ stage, focus, isBusy }, words, tables) {
  let [marks, outlined, subject] = [[], null, ""];

  const shown = { line: null, sheets: new Set() };
  stage.on("sheet", (sheet) => shown.sheets.add(sheet.name));
  // A sheet that was only left on the screen from an earlier line says nothing about this one.
  const isLookedUp = (line) => line === shown.line && (shown.sheets.size > 0 || words.isMentioned(line));
  looking.sheets = (line) => (stage.element.offsetParent && isLookedUp(line) ? [...new Set([...shown.sheets, stage.sheet.name])] : []);

  function go(place, isOutlined) {
    if (place?.sheet == null) return false;
    outlined = isOutlined ? place : null;
    stage.show(place.sheet, place.box);
    return true;
  }

  const goToSource = latest(120, async (isCurrent, item) => {
    const place = await ask("/place", item);
    if (isCurrent()) go(place, true);
  });

  document.addEventListener("plancheck:focus", ({ detail }) => {
    const target = document.activeElement;
    const line = target.closest(".line");
    if (line && line.dataset.line !== shown.line) Object.assign(shown, { line: line.dataset.line, sheets: new Set() });
    Object.assign(focus, { line, number: detail.correction?.number, box: target.matches("input[data-answer]") ? target : null, target });
    const [finding, accept] = [target.closest("[data-finding]"), target.closest("#proposals .proposal")?.querySelector(":scope > button")];
    const now = String(detail.correction?.number ?? finding?.dataset.finding ?? accept?.dataset.action ?? line?.id);
    const isSame = now === subject;
    subject = now;
    if (isSame && !detail.correction) return;
    const follows = () => focus.follows.checked && !isBusy() && subject === now;
    if (detail.correction) go(marks.find((mark) => mark.number === detail.correction.number));
    else if (finding) goToSource(JSON.parse(finding.dataset.finding));
    else if (accept) tables.choose((each) => each.method === JSON.parse(accept.dataset.action).method);
    else if (line) {
      const own = [...line.querySelectorAll("[data-correction]")].map((each) => JSON.parse(each.dataset.correction).number);
      const isPinned = follows() && go(marks.find((mark) => own.includes(mark.number) && mark.box));
      words.mention(line, () => follows() && !isPinned);
    }
  });

  const isThin = ([left, top, right, bottom]) => Math.min(right - left, bottom - top) * stage.zoom < 8;

  // Several pins in one place stand in a row.
  function pins() {
    const taken = [];
    return marks.filter((mark) => mark.sheet === stage.sheet.position).flatMap((mark) => {
      let [x, y] = stage.toScreen(mark.box?.slice(0, 2) ?? [0, 0]).map((figure) => figure + (!mark.box ? 16 : isThin(mark.box) ? -14 : -3));
      while (taken.some(([otherX, otherY]) => Math.hypot(x - otherX, y - otherY) < 21)) x += mark.box ? -22 : 22;
      taken.push([x, y]);
      const badge = [shape("title", {}, mark.text), shape("circle", { cx: x, cy: y, r: 10 }), shape("text", { x, y }, mark.number)];
      return [...(mark.box ? [stage.rectangle(mark.box, "pinned-box", isThin(mark.box) ? 6 : 0)] : []), shape("g", { class: "pin" }, ...badge)];
    });
  }

  stage.layers.push(pins, () => (outlined?.box && outlined.sheet === stage.sheet.position ? [stage.rectangle(outlined.box, "drawn", 4)] : []));
  return { update: (fresh) => (marks = fresh) };
}
