// Puts the panel of sheets together: its bar, its tools and its keys.

import { byId, download, here } from "../saving.js";
import { pinning, tabling } from "./boxing.js";
import { finding } from "./finding.js";
import { following } from "./following.js";
import { measuring } from "./measuring.js";
import { ask, button, latest, make } from "./parts.js";
import { readings } from "./readings.js";
import { revisions } from "./revisions.js";
import { Stage } from "./stage.js";

export function build(element, { sheets, kinds, revision }) {
  const stage = new Stage(sheets.map((sheet, position) => ({ ...sheet, position })));
  const focus = { follows: make("input", { type: "checkbox", checked: true }) };
  let tool = null;
  const tray = {
    element: make("div", { id: "plan-tray", ariaLive: "polite" }),
    show: (...parts) => tray.element.replaceChildren(...parts.filter(Boolean)),
    rest() {
      if (tool) return;
      const hadFocus = tray.element.contains(document.activeElement);
      tray.show(...tables.parts());
      if (hadFocus) (tray.element.querySelector("button") ?? stage.element).focus({ preventScroll: true });
    },
  };
  stage.covered = () => tray.element.offsetHeight;
  const panel = { stage, tray, focus, finish, isBusy: () => Boolean(tool), showReadingIn };
  const tools = {
    r: { words: "Ruler", ...measuring("ruler", panel) },
    a: { words: "Area", ...measuring("area", panel) },
    p: { words: "Pin", ...pinning(panel) },
    t: { words: "Table", ...tabling(panel, kinds) },
  };
  const [words, tables] = [finding(stage), readings(panel)];
  const pins = following(panel, words, tables);

  function take(chosen) {
    tool = chosen;
    for (const each of Object.values(tools)) each.button.ariaPressed = String(each === tool);
    stage.drawsBoxes = Boolean(tool?.drawsBoxes);
    stage.element.classList.toggle("with-tool", Boolean(tool));
    stage.redraw();
    if (!tool) return tray.rest();
    tool.reset();
    enter();
  }

  function enter(target = stage.element) {
    if (element.hidden) [...byId("panel-tabs").children].find((tab) => tab.panel === element).click();
    target.focus({ preventScroll: true });
  }

  function finish() {
    (focus.line?.isConnected ? focus.line : focus.target)?.focus({ preventScroll: true });
    take(null);
  }

  async function refresh() {
    const reply = await ask("/marks");
    pins.update(reply.marks);
    tables.update(reply.readings);
    tray.rest();
    stage.redraw();
  }

  async function showReadingIn([left, top, right, bottom]) {
    await refresh();
    tables.choose(({ sheet, box }) => sheet === stage.sheet.position && box[0] < right && box[2] > left && box[1] < bottom && box[3] > top);
  }

  for (const [key, each] of Object.entries(tools)) {
    each.button = button(each.words, () => take(tool === each ? null : each), { title: `${each.words} (${key.toUpperCase()})`, ariaPressed: "false" });
  }
  for (const name of ["hover", "pick", "drag", "box"]) stage.on(name, (detail) => tool?.[name]?.(detail));
  stage.layers.push(() => tool?.draw() ?? []);

  const chooser = make("select", { id: "plan-sheet", ariaLabel: "Sheet", onchange: () => stage.show(chooser.selectedIndex) });
  const unreadable = make("p", { id: "plan-unreadable", className: "stale" });
  function relabel() {
    const label = (sheet) => [sheet.number || `Page ${sheet.page}`, sheet.title || (sheet.file !== sheets[0].file && sheet.file), sheet.unreadable && "(not read)", sheet.change && `(${sheet.change})`];
    chooser.replaceChildren(...stage.sheets.map((sheet) => new Option(label(sheet).filter(Boolean).join(" "))));
    chooser.selectedIndex = stage.sheet.position;
    const names = stage.sheets.filter((sheet) => sheet.unreadable).map((sheet) => sheet.number || `page ${sheet.page}`);
    const which = names.length > 1 && names.length === sheets.length ? "every sheet" : names.join(", ");
    unreadable.textContent = names.length ? `Not read, so look for yourself: ${which}. ${stage.sheet.unreadable}` : "";
  }
  stage.on("sheet", () => {
    tool?.reset();
    relabel();
  });
  stage.show(0);

  const changes = revision && revisions(stage, revision, relabel);
  const zooms = [
    button("−", () => stage.zoomBy(1 / 1.5), { ariaLabel: "Zoom out" }),
    button("+", () => stage.zoomBy(1.5), { ariaLabel: "Zoom in" }),
    button("Fit", () => stage.fit(), { title: "The whole sheet (0)" }),
  ];
  const wide = button("Wide", () => (wide.ariaPressed = String(element.classList.toggle("wide"))), { title: "Give the sheet more room (W)", ariaPressed: "false" });
  const follow = make("label", { title: "Go to where the sheets mention each line of the checklist" }, focus.follows, " Follow");
  const group = (...members) => make("span", { className: "plan-group" }, ...members);
  element.replaceChildren(
    make("div", { className: "plan-bar" }, chooser, words.input),
    make("div", { className: "plan-bar" }, group(Object.values(tools).map((each) => each.button)), group(zooms), changes?.toggle, wide, follow),
    ...[changes?.element, unreadable, words.element, make("div", { id: "viewing" }, stage.element, tray.element)].filter(Boolean),
  );

  // Until the page is scrolled, its heading takes some of the window's height.
  const fill = () => element.style.setProperty("--below", `${Math.max(byId("bar").getBoundingClientRect().top, 0)}px`);
  addEventListener("scroll", fill, { passive: true });
  fill();
  new ResizeObserver(([{ target }]) => element.style.setProperty("--tabs", `${target.offsetWidth + 4}px`)).observe(byId("panel-tabs"));

  const keys = { v: () => enter(), "/": () => enter(words.input), ".": () => words.step(1), ",": () => words.step(-1), w: () => wide.click(), o: () => changes?.toggle.click() };
  for (const key in tools) keys[key] = () => take(tools[key]);
  document.addEventListener("keydown", (event) => {
    const { target, key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || target.closest("dialog")) return;
    if (key === "Escape" && (tool || element.contains(target))) return finish();
    if (target.closest("input, select, textarea") || !Object.hasOwn(keys, key.toLowerCase())) return;
    event.preventDefault();
    keys[key.toLowerCase()]();
  });
  document.addEventListener("click", ({ target }) => target.dataset.markup && download(`${here}/plans/markup`, { file: target.dataset.markup }));
  document.addEventListener("plancheck:update", latest(250, refresh));
  if (document.activeElement.closest(".view")) document.activeElement.dispatchEvent(new FocusEvent("focusin", { bubbles: true }));
  return refresh().then(() => stage.refit());
}
