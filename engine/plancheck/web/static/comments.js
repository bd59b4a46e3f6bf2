// The dialog for a comment of the reviewer's own, and for the wording of a correction.

import { byId, send } from "./saving.js";

const dialog = byId("comment");
const fields = dialog.querySelector("form").elements;
const standard = () => JSON.parse(byId("letter").dataset.standard);
let subject = {};

// With a number, `given` is a correction to reword. Otherwise it is the start of a new comment.
export function writeComment(given = {}) {
  subject = given;
  const isOwn = !given.number || given.sort === "comment";
  byId("comment-title").textContent = given.number ? `Correction ${given.number}` : "Add a comment";
  for (const name of ["text", "sheet", "clause"]) fields[name].value = given[name] ?? "";
  fields.text.required = true;
  fields.clause.readOnly = given.sort === "failure";
  fields.standard.checked = false;
  dialog.querySelector("[value=usual]").hidden = isOwn || !given.is_edited;
  const choices = standard().map((each, at) => new Option(each.text.slice(0, 110), at));
  choices.sort((one, other) => isFor(other) - isFor(one));
  byId("comment-standard").replaceChildren(new Option("", ""), ...choices);
  byId("comment-standard-field").hidden = !choices.length;
  dialog.showModal();
}

const isFor = (option) => Boolean(subject.line) && standard()[option.value].line === subject.line;

byId("comment-standard").addEventListener("change", ({ target }) => {
  const chosen = standard()[target.value];
  if (!chosen) return;
  fields.text.value = chosen.text;
  if (!fields.clause.readOnly) fields.clause.value = chosen.clause || fields.clause.value;
});

dialog.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) dialog.querySelector("[value=save]").click();
});

dialog.addEventListener("submit", async ({ submitter }) => {
  if (!submitter.value) return;
  const { number, line, file, page, box } = subject;
  const typed = { text: fields.text.value, sheet: fields.sheet.value, clause: fields.clause.value };
  const action = { do: "comment", number, line, file, page, box, ...typed, standard: fields.standard.checked };
  // The usual wording follows the figures, so it is stored only once it has been changed.
  const isUsual = number && !subject.is_edited && typed.text === subject.text && !action.standard;
  if (isUsual || submitter.value === "usual") action.text = "";
  if (number && (subject.sort === "failure" || typed.clause === subject.clause)) delete action.clause;
  if (number) delete action.line;
  if (!(await send(action))) {
    writeComment(subject);
    for (const name in typed) fields[name].value = typed[name];
  }
});
