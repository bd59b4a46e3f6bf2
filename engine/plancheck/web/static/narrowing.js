// Narrows a table to the rows that hold every word typed. The search box names the table in `data-narrows`.
document.querySelector("[data-narrows]")?.addEventListener("input", ({ target }) => {
  const words = target.value.toLowerCase().split(/\s+/);
  const rows = [...document.querySelectorAll(`#${target.dataset.narrows} tbody tr`)];
  for (const row of rows) row.hidden = !words.every((word) => row.textContent.toLowerCase().includes(word));
  const noMatch = document.getElementById("no-match");
  if (noMatch) noMatch.hidden = rows.some((row) => !row.hidden);
});
