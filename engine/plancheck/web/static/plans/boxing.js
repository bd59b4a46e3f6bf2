// The two tools that mark out a place: the pin, and the box round a table that was missed.

import { plancheck } from "../desk.js";
import { boxRound, button, make } from "./parts.js";

// A box is dragged, or given by two clicks or presses. With `isPoint`, one click will do.
function boxing({ stage, tray }, hint, isPoint, offer) {
  let [box, corner] = [null, null];
  const within = (point) => [stage.sheet.width, stage.sheet.height].map((side, axis) => Math.min(Math.max(point[axis], 0), side));
  function drag(points) {
    box = boxRound(points.map(within));
    stage.redraw();
  }
  function close(points) {
    drag(points);
    corner = null;
    tray.show(...offer(box));
    tray.element.querySelector("button").focus({ preventScroll: true });
  }
  return {
    drawsBoxes: true,
    drag,
    box: close,
    hover: ({ point }) => corner && drag([corner, point]),
    pick: ({ point }) => (isPoint || corner ? close([corner ?? point, point]) : (corner = point)),
    draw: () => (box ? [stage.rectangle(box, "drawn", isPoint ? 6 : 0)] : []),
    reset() {
      box = corner = null;
      tray.show(make("p", { className: "soft" }, hint));
    },
  };
}

export function pinning(panel) {
  const { stage, focus, finish } = panel;
  return boxing(panel, "Click the place, or drag a box round it.", true, (box) => {
    const { name, file, page, width, height } = stage.sheet;
    const pin = { sheet: name, file, page, box: box.map((side, at) => Number((side / (at % 2 ? height : width)).toFixed(5))) };
    const line = focus.line?.matches(".opening") ? undefined : focus.line?.dataset;
    function write() {
      finish();
      plancheck.addComment({ ...pin, line: line?.line, clause: line?.clause });
    }
    const move = async (number) => (await plancheck.send({ do: "comment", number, ...pin })) && finish();
    const rank = (each) => (each.number === focus.number ? 0 : each.line === line?.line ? 1 : each.pin ? 3 : 2);
    const others = plancheck.corrections().sort((one, other) => rank(one) - rank(other));
    const choices = others.map((each) => button(`${each.number}. ${each.place ? `${each.place}: ` : ""}${each.text}`, () => move(each.number), { className: "link choice" }));
    return [make("p", { className: "buttons" }, button("Write a comment here", write, { className: "small" }), others.length && "or pin a correction here:"), ...choices];
  });
}

export function tabling(panel, kinds) {
  const { stage, finish } = panel;
  return boxing(panel, "Drag a box round the whole table, with its headings.", false, (box) => {
    async function read(kind) {
      if (!(await plancheck.send({ do: "table", kind, place: { file: stage.sheet.file, page: stage.sheet.page, box } }))) return;
      finish();
      panel.showReadingIn(box);
    }
    const choices = Object.entries(kinds).map(([kind, plural]) => button(plural, () => read(kind)));
    return [make("p", { className: "buttons" }, "This table lists", choices)];
  });
}
