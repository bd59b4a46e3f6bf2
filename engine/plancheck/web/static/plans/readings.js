// What was read from the sheets and waits to be accepted, each shown beside the cells that it came from.

import { send } from "../saving.js";
import { button, make } from "./parts.js";

const MOST_NAMED = 4;
const titleOf = ({ method }) => method.replace(/^from (the )?(.)/, (_, __, first) => first.toUpperCase()).replaceAll("'", "");

export function readings({ stage, tray }) {
  let [all, chosen] = [[], null];

  function choose(reading) {
    chosen = reading;
    tray.rest();
    if (reading) stage.show(reading.sheet, reading.box);
    stage.redraw();
  }

  async function accept() {
    const { method } = chosen;
    if (!(await send({ do: "accept", group: "", method }))) return;
    all = all.filter((each) => each.method !== method);
    choose(all[0]);
    tray.element.querySelector("button")?.focus({ preventScroll: true });
  }

  function parts() {
    if (!chosen) {
      const links = all.slice(0, MOST_NAMED).map((each) => button(titleOf(each), () => choose(each), { className: "link" }));
      if (all.length > MOST_NAMED) links.push(button(`and ${all.length - MOST_NAMED} more`, () => choose(all[MOST_NAMED]), { className: "link" }));
      return all.length ? [make("p", { className: "buttons" }, make("b", {}, "To look over:"), links)] : [];
    }
    const rows = chosen.rows.map((row, at) => make("tr", {}, row.map((cell) => make(at ? "td" : "th", {}, cell))));
    const next = all[(all.indexOf(chosen) + 1) % all.length];
    const choices = [button("Accept", accept, { className: "small" }), next !== chosen && button("Next", () => choose(next)), button("Later", () => choose(null))];
    return [make("p", { className: "buttons" }, choices, make("b", {}, titleOf(chosen))), make("table", {}, rows)];
  }

  stage.layers.push(() => (chosen?.sheet === stage.sheet.position ? chosen.cells.map((cell) => stage.rectangle(cell, "read")) : []));
  return {
    parts,
    choose: (test) => choose(all.find(test)),
    update(fresh) {
      all = fresh;
      chosen = all.find((each) => each.method === chosen?.method);
    },
  };
}
