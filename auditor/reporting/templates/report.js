// Conveniences only: the report is complete without them.
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const [tools, member, unfold, filtered] = ["tools", "member", "unfold", "filtered"].map((id) => document.getElementById(id));
const folds = all("details").map((fold) => [fold, fold.open]);
const namesIn = (text) => text.toUpperCase().split(",").map((name) => name.trim()).filter(Boolean);

function refresh() {
  const wanted = namesIn(member.value);
  let found = 0;
  for (const row of all(".lines tr, .grid tbody tr")) {
    const names = wanted.length ? all("b", row).flatMap((bold) => namesIn(bold.textContent)) : [];
    row.hidden = names.length > 0 && !names.some((name) => wanted.includes(name));
    found += names.length > 0 && !row.hidden;
  }
  const isEmpty = (part) => part.querySelector("tbody tr") !== null && !part.querySelector("tbody tr:not([hidden])");
  for (const part of all(".check, details")) part.hidden = isEmpty(part);
  for (const clause of all("article:has(.check)")) clause.hidden = !clause.querySelector(".check:not([hidden])");
  for (const [fold, wasOpen] of folds) fold.open = wasOpen || unfold.checked || (wanted.length > 0 && !fold.hidden && !fold.closest("td"));
  filtered.hidden = !wanted.length;
  filtered.querySelector("output").textContent = found;
}

let typing;
member.addEventListener("input", () => { clearTimeout(typing); typing = setTimeout(refresh, 300); });
unfold.addEventListener("change", refresh);
addEventListener("beforeprint", () => {
  for (const fold of all(".lookup, #fail details, #missing_data details, #manual details")) fold.open = true;
});
tools.hidden = false;
