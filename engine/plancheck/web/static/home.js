// Narrows the list of projects as the search is typed.

document.getElementById("words")?.addEventListener("input", ({ target }) => {
  const words = target.value.toLowerCase().split(/\s+/);
  const rows = [...document.querySelectorAll("#projects tbody tr")];
  for (const row of rows) row.hidden = !words.every((word) => row.textContent.toLowerCase().includes(word));
  document.getElementById("no-match").hidden = rows.some((row) => !row.hidden);
});
