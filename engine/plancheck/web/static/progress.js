// While a form's files are being read, says under it how far that has got.

const PAUSE = 400;

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (![...form.querySelectorAll("input[type=file]")].some((input) => input.files.length)) return;
  const line = form.appendChild(Object.assign(document.createElement("p"), { role: "status", textContent: "Reading the files…" }));
  const timer = setInterval(async () => {
    const reply = await fetch("/progress").then((response) => response.json(), () => clearInterval(timer));
    if (reply?.words) line.textContent = `${reply.words}…`;
  }, PAUSE);
  addEventListener("pagehide", () => (clearInterval(timer), line.remove()), { once: true });
});
