// The worksheet works without this script. It adds the Enter key, pasting into grids, and a warning of unsaved work.
const form = document.getElementById("worksheet");
const unsaved = document.getElementById("unsaved");

function changed() {
  unsaved.hidden = false;
}

form.addEventListener("input", ({ target }) => {
  if (target.dataset.was) target.classList.toggle("changed", target.value.trim() !== target.dataset.was);
  const row = target.closest("table[data-grows] tr");
  if (row && !row.nextElementSibling) addRow(row.parentElement);
  changed();
});
form.addEventListener("submit", () => { unsaved.hidden = true; });
addEventListener("beforeunload", (event) => { if (!unsaved.hidden) event.preventDefault(); });
if (document.querySelector(".refusal")) changed();

form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !event.target.matches("input")) return;
  event.preventDefault();
  const cell = event.target.closest(".typing td");
  if (cell) return cell.parentElement.nextElementSibling?.cells[cell.cellIndex].querySelector("input")?.focus();
  const clause = event.target.closest(".clause");
  const tick = clause?.querySelector(".agrees [type=checkbox]");
  if (tick && !tick.checked) tick.click();
  const clauses = [...form.querySelectorAll(".clause")];
  const next = clauses.slice(clauses.indexOf(clause) + 1).find((each) => !each.querySelector(".agrees :checked"));
  (next?.querySelector(".agrees [type=checkbox], .typing input") ?? document.getElementById("save")).focus({ preventScroll: true });
  next?.scrollIntoView({ block: next.offsetHeight > innerHeight * 0.7 ? "start" : "center" });
});

function emptyCopy(cell, line, column) {
  const copy = cell.cloneNode(true);
  const input = copy.querySelector("input");
  input.value = "";
  input.name = input.name.replace(/\d+ \d+$/, `${line} ${column}`);
  input.ariaLabel = input.ariaLabel.replace(/row \d+, column \d+$/, `row ${line}, column ${column + 1}`);
  return copy;
}

function addRow(body) {
  const model = [...body.lastElementChild.cells];
  const line = body.rows.length;
  body.insertRow().append(...model.map((cell, column) => emptyCopy(cell, line, column)));
}

function addColumn(body) {
  [...body.rows].forEach((row, line) => row.append(emptyCopy(row.lastElementChild, line, row.cells.length)));
}

// A spreadsheet puts quotes round a cell that holds a line break, as a wrapped heading does.
function pastedLines(text) {
  const quotedCell = /(?<=^|[\t\r\n])"((?:[^"\t]|"")*)"(?=[\t\r\n]|$)/g;
  const plain = text.replace(quotedCell, (_, words) => words.replaceAll('""', '"').replace(/\s+/g, " "));
  return plain.split(/\r\n?|\n/).map((line) => line.split("\t"));
}

form.addEventListener("paste", (event) => {
  const start = event.target.closest(".typing td");
  const text = event.clipboardData.getData("text/plain").replace(/(\r?\n)+$/, "");
  if (!start || !/[\t\n]/.test(text)) return;
  event.preventDefault();
  const body = start.closest("tbody");
  const grows = body.parentElement.hasAttribute("data-grows");
  const lines = pastedLines(text);
  const top = start.parentElement.sectionRowIndex;
  // A table that is copied whole brings the headings down its side, which stand to the left of the first box.
  const side = [...start.parentElement.cells].findIndex((cell) => cell.matches("td"));
  const isWhole = grows ? top === 0 && lines.length > 1 : lines[0].length === start.parentElement.cells.length;
  const left = isWhole && start.cellIndex === side ? 0 : start.cellIndex;
  while (grows && body.rows.length <= top + lines.length) addRow(body);
  while (grows && body.rows[0].cells.length < left + Math.max(...lines.map((line) => line.length))) addColumn(body);
  const rows = [...body.rows];
  const label = (cells) => cells.slice(0, side).map((each) => (each.textContent ?? each).trim().toLowerCase()).join("\t");
  const lost = new Set();
  lines.forEach((line, down) => {
    // Rows that bring their own keys go to the row with those keys, whatever their order in the book.
    const own = !grows && left === 0 && side > 0;
    const row = own
      ? rows.find((each) => label([...each.cells]) === label(line)) ?? rows.find((each) => each.cells[0].querySelector("input")?.value === "")
      : rows[top + down];
    line.forEach((words, across) => {
      const input = row?.cells[left + across]?.querySelector("input");
      if (words.trim() && !row?.cells[left + across]) lost.add(line.join(" ").trim());
      if (!input) return;
      input.value = words.trim();
      input.dispatchEvent(new Event("input", { bubbles: true }));
    });
  });
  tellOfLost(body.parentElement, [...lost]);
});

function tellOfLost(table, lines) {
  if (table.previousElementSibling?.matches(".not-pasted")) table.previousElementSibling.remove();
  if (!lines.length) return;
  const textContent = `These rows did not fit the table, and were left out in whole or in part: ${lines.join("; ")}.`;
  table.before(Object.assign(document.createElement("p"), { className: "verdict fail refusal not-pasted", role: "alert", textContent }));
}
