// Files that are dropped anywhere on the page, and word of how far their reading has got.

const MOST_BYTES = 200_000_000;
const dialog = document.getElementById("uploading");
const adding = document.getElementById("adding-files");
const hasFiles = (event) => event.dataTransfer.types.includes("Files");

addEventListener("dragover", (event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  document.body.classList.add("dropping");
});
addEventListener("dragleave", ({ relatedTarget }) => relatedTarget || document.body.classList.remove("dropping"));

addEventListener("drop", (event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  document.body.classList.remove("dropping");
  const own = document.getElementById("files");
  const input = own && !adding?.open ? own : adding.querySelector("[type=file]");
  const all = new DataTransfer();
  const isReplaced = (old) => [...event.dataTransfer.files].some((file) => file.name === old.name);
  for (const file of [...[...input.files].filter((old) => !isReplaced(old)), ...event.dataTransfer.files]) all.items.add(file);
  input.files = all.files;
  if (input !== own) adding.showModal();
  input.dispatchEvent(new Event("change", { bubbles: true }));
});

document.addEventListener("change", ({ target }) => {
  if (target.type !== "file") return;
  const bytes = [...target.files].reduce((sum, file) => sum + file.size, 0);
  target.setCustomValidity(bytes > MOST_BYTES ? `These files come to ${Math.ceil(bytes / 1e6)} MB, and at most ${MOST_BYTES / 1e6} MB can be taken. Give only the sheets that matter.` : "");
  target.reportValidity();
});

document.addEventListener("click", ({ target }) => target.id === "add-files" && adding.showModal());
adding?.addEventListener("close", () => adding.querySelector("form").reset());

document.addEventListener("submit", ({ target: form, submitter }) => {
  if (submitter?.formMethod === "dialog" || !form.querySelector("[type=file]")?.files.length) return;
  const name = Math.random().toString(36).slice(2);
  const [sender, key] = submitter?.hasAttribute("formaction") ? [submitter, "formAction"] : [form, "action"];
  sender[key] = `${sender[key].split("?")[0]}?progress=${name}`;
  if (form.elements.version) form.elements.version.value = document.getElementById("workplace").dataset.version;
  dialog.showModal();
  follow(name);
});

async function follow(name) {
  const picture = dialog.querySelector("img");
  while (dialog.open) {
    const reply = await fetch(`/progress/${name}`).then((response) => response.json()).catch(() => null);
    if (reply) dialog.querySelector("[role=status]").textContent = `${reply.words}…`;
    if (reply?.has_sheet && picture.hidden) Object.assign(picture, { src: `/progress/${name}/sheet`, hidden: false });
    await new Promise((resolve) => setTimeout(resolve, 300));
  }
}

addEventListener("pageshow", () => dialog.close());
