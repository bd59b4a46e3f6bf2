// Words on the sheets: those that the reviewer searches for, and those of the checklist's line.

import { ask, boxRound, button, corners, counted, latest, make } from "./parts.js";

export function finding(stage) {
  let [hits, current, searchedLine] = [[], -1, null];
  const element = make("p", { id: "plan-hits", role: "status" });
  const input = make("input", { type: "search", id: "plan-search", placeholder: "Search the sheets  /", ariaLabel: "Search the sheets" });
  const on = (sheet) => hits.filter((hit) => hit.sheet === sheet);
  const frame = (sheet) => stage.show(sheet, boxRound(on(sheet).flatMap((hit) => corners(hit.box))));

  function step(by) {
    if (!hits.length) return;
    current = (Math.max(current, by < 0 ? 0 : -1) + by + hits.length) % hits.length;
    stage.show(hits[current].sheet, hits[current].box);
  }

  const search = latest(160, async (isCurrent, query, subject, goes) => {
    const reply = query.line || query.words ? await ask("/search", query) : { hits: [] };
    if (!isCurrent()) return;
    [hits, current, searchedLine] = [reply.hits, -1, query.line];
    const sheets = [...new Set(hits.map((hit) => hit.sheet))];
    const chips = sheets.map((sheet) => button(`${stage.sheets[sheet].name} (${on(sheet).length})`, () => frame(sheet), { className: "link", title: stage.sheets[sheet].title }));
    const unread = stage.sheets.filter((sheet) => sheet.unreadable).length;
    const none = `not found${unread ? `, but ${counted(unread, "sheet")} could not be searched` : " in the sheets' text"}`;
    const words = make("span", { title: reply.phrases ? `Looked for: ${reply.phrases.join(", ")}` : "" }, `${subject}: ${hits.length ? "" : none}`);
    const next = hits.length > 1 && button("Next", () => step(1), { className: "link", title: "Next place (.)" });
    element.replaceChildren(...(reply.phrases ? [words, ...chips, next, reply.is_cut && "and more"].filter(Boolean) : []));
    stage.redraw();
    if (!hits.length || !(await goes()) || !isCurrent()) return;
    if (query.words) step(1);
    else frame(sheets.reduce((best, sheet) => (on(sheet).length > on(best).length ? sheet : best)));
  });

  input.addEventListener("input", () => search({ words: input.value.trim() }, `“${input.value.trim()}”`, () => true));
  input.addEventListener("keydown", (event) => event.key === "Enter" && step(event.shiftKey ? -1 : 1));
  stage.layers.push(() => on(stage.sheet.position).map((hit) => stage.rectangle(hit.box, hit === hits[current] ? "hit current" : "hit", 2)));

  function mention(line, goes) {
    input.value = "";
    search(line.matches(".opening") ? {} : { line: line.dataset.line }, line.ariaLabel, goes);
  }

  return { element, input, step, mention, isMentioned: (line) => line === searchedLine && hits.length > 0 };
}
