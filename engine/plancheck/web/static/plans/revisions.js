// Which sheets a resubmittal changed, and the old one laid under the new.

import { ask, button, counted, make } from "./parts.js";

export function revisions(stage, { added, removed }, relabel) {
  const element = make("p", { id: "plan-changes", role: "status" });
  const toggle = button("Overlay", () => lay(!isWanted), { title: "Lay the last submittal's sheet under this one (O)", ariaPressed: "false" });
  let [isWanted, at] = [false, -1];
  for (const position of added) stage.sheets[position].change = "new";

  function lay(wanted = isWanted) {
    isWanted = wanted;
    toggle.disabled = stage.sheet.change === "new";
    stage.overlay = wanted && !toggle.disabled;
    toggle.ariaPressed = String(stage.overlay);
    stage.redraw();
    describe();
  }

  function open(sheet) {
    stage.show(sheet.position);
    lay(true);
  }

  function nextChange() {
    at = (at + 1) % stage.sheet.boxes.length;
    stage.show(stage.sheet.position, stage.sheet.boxes[at]);
  }

  function describe() {
    const having = (change) => stage.sheets.filter((sheet) => sheet.change === change);
    const named = (change, words) => (having(change).length ? [words, ...having(change).map((sheet) => button(sheet.name, () => open(sheet), { className: "link" }))] : []);
    const waiting = having(undefined).length;
    const parts = [
      ...named("changed", "Changed:"),
      ...named("new", "New:"),
      ...named("not compared", "Could not be compared:"),
      removed.length && `Taken out: ${removed.join(", ")}.`,
      waiting ? `Comparing ${counted(waiting, "more sheet")}…` : `${counted(having("same").length, "sheet")} unchanged.`,
      stage.overlay && make("span", {}, make("del", {}, "old"), " ", make("ins", {}, "new")),
      stage.overlay && stage.sheet.boxes?.length && button(`Next change (of ${stage.sheet.boxes.length})`, nextChange, { className: "link" }),
    ];
    element.replaceChildren(...parts.filter(Boolean).map((part) => (part.nodeType ? part : make("span", {}, part))));
  }

  async function compare() {
    for (const sheet of stage.sheets.filter((each) => !each.change)) {
      describe();
      sheet.boxes = (await ask(`/${sheet.position}/changes`).catch(() => ({}))).boxes;
      sheet.change = !sheet.boxes ? "not compared" : sheet.boxes.length ? "changed" : "same";
    }
    lay();
    relabel();
  }

  stage.on("sheet", () => lay());
  stage.layers.push(() => (stage.overlay ? (stage.sheet.boxes ?? []).map((box) => stage.rectangle(box, "changed", 3)) : []));
  compare();
  return { element, toggle };
}
