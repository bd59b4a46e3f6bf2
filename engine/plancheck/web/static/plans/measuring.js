// The ruler and the area tool.

import { here, send } from "../saving.js";
import { ask, boxRound, button, latest, make, shape, tell } from "./parts.js";

const SNAP_PIXELS = 9;
const EYE_PIXELS = 1.5;
const UNITS = { ruler: /^(in|ft|mm|cm|m)$/, area: /^(sq|sf|(in|ft|mm|m)\^?[2²])/ };
const HINTS = {
  ruler: "Click the two ends. Shift keeps the line square, and Alt stops it snapping.",
  area: "Click each corner, then the first again.",
};

export function measuring(tool, { stage, tray, focus, finish }) {
  let [points, hovered, result, way, turn] = [[], null, null, null, Promise.resolve()];
  const path = (end) => `/${stage.sheet.position}/${end}`;
  // By the file's content, since another file may come under the same name.
  const storeName = () => `calibrations ${here} ${stage.sheet.digest} ${stage.sheet.page}`;
  const calibrations = () => JSON.parse(localStorage.getItem(storeName()) ?? "[]");

  async function snapped({ point, isFree, isSquare }) {
    const zoom = stage.zoom;
    const from = isSquare && !result && points.at(-1)?.point;
    const near = { x: point[0], y: point[1], radius: Math.min(SNAP_PIXELS / zoom, 200), ...(from && { from_x: from[0], from_y: from[1] }) };
    const found = isFree ? null : (await ask(path("snap"), near)).point;
    const picked = { point: [...(found ?? point)], by_eye: found ? 0 : EYE_PIXELS / zoom };
    if (from) {
      const across = Number(Math.abs(point[0] - from[0]) >= Math.abs(point[1] - from[1]));
      picked.point[across] = from[across];
    }
    return picked;
  }

  const preview = latest(35, async (isCurrent, pointed) => {
    const picked = await snapped(pointed).catch(() => null);
    if (isCurrent()) hovered = picked;
    stage.redraw();
  });

  async function add(pointed) {
    const picked = await snapped(pointed);
    if (result) reset();
    const isAt = (other) => Math.hypot(...other.point.map((figure, axis) => figure - picked.point[axis])) * stage.zoom < 5;
    if (points.length > 2 && (isAt(points[0]) || isAt(points.at(-1)))) return work();
    if (!points.length || !isAt(points.at(-1))) points.push(picked);
    stage.redraw();
    if (tool === "ruler" && points.length === 2) await work();
  }

  async function work(known = calibrations()) {
    try {
      result = await ask(path("measure"), {}, { tool, points, calibrations: known });
      localStorage.setItem(storeName(), JSON.stringify(known));
    } catch (error) {
      result = { warning: error.message };
    }
    report(result.ways?.[0]);
  }

  async function use(box) {
    const place = { file: stage.sheet.file, page: stage.sheet.page, box: boxRound(way.points) };
    if (await send({ ...JSON.parse(box.dataset.answer), text: way.text, measured_on: place })) finish();
  }

  // The box that the reviewer was in comes first, then the line's empty ones.
  function boxesToFill() {
    const all = [...new Set([focus.box, ...(focus.line?.querySelectorAll("input[data-answer]") ?? [])])];
    const fits = (box) => UNITS[tool].test(box.parentNode.querySelector(".unit")?.textContent ?? "") || (box === focus.box && box.closest("td"));
    const rank = (box) => (box === focus.box ? 0 : box.value ? 2 : 1);
    return all.filter((box) => box?.isConnected && fits(box)).sort((one, other) => rank(one) - rank(other)).slice(0, 6);
  }

  function calibrating() {
    const length = make("input", { ariaLabel: "True length", placeholder: `12'-0"`, required: true, size: 9 });
    const onsubmit = (event) => {
      event.preventDefault();
      work([...calibrations().slice(-20), { ends: points, length: length.value }]);
    };
    const forget = calibrations().length && button("Forget my calibrations", () => work([]));
    const form = make("form", { className: "buttons", onsubmit }, "This length is really", length, make("button", { className: "quiet small" }, "Set the scale"), forget);
    return way ? make("details", {}, make("summary", {}, "Calibrate"), form) : form;
  }

  function report(chosen) {
    way = chosen;
    const boxes = way ? boxesToFill() : [];
    const uses = boxes.map((box, at) => button(`Use as ${box.ariaLabel}`, () => use(box), { className: at ? "quiet small" : "small" }));
    const ways = result.ways?.length > 1 && result.ways.map((each) => button(each.name, () => report(each), { title: each.text, ariaPressed: String(each === way) }));
    const isRough = way && points.some((each) => each.by_eye);
    tray.show(
      way && make("p", { className: "buttons" }, ways && make("span", { className: "plan-group" }, ways), make("output", {}, way.text), way.feet && make("span", {}, way.feet), uses),
      result.warning && make("p", { className: "stale" }, result.warning),
      way && make("p", { className: "soft" }, result.basis, isRough && " A hollow point was placed by eye: zoom in for a closer figure.", !boxes.length && " To keep a measurement, first go to the line or the box that asks for it."),
      tool === "ruler" && calibrating(),
    );
    stage.redraw();
    (uses[0] ?? (!way && tray.element.querySelector("input")))?.focus?.({ preventScroll: true });
  }

  function reset() {
    [points, result, way] = [[], null, null];
    tray.show(make("p", { className: "soft" }, HINTS[tool]));
  }

  function draw() {
    const all = result || !hovered ? points : [...points, hovered];
    const pixels = all.map(({ point }) => stage.toScreen(point));
    const ends = all.map(({ by_eye }, at) => shape("circle", { class: by_eye ? "end" : "end snapped", cx: pixels[at][0], cy: pixels[at][1], r: 4 }));
    const line = (className, through) => shape(tool === "area" ? "polygon" : "polyline", { class: className, points: through.join(" ") });
    const onScreen = (each) => each.points.map((point) => stage.toScreen(point));
    const others = (result?.ways ?? []).filter((each) => each !== way).map((each) => line("ruled faint", onScreen(each)));
    return [...others, line("ruled", way ? onScreen(way) : pixels), ...ends];
  }

  return { reset, draw, hover: preview, pick: (pointed) => (turn = turn.then(() => add(pointed)).catch(tell)) };
}
