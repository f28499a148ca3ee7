// The filters, the plans, a member's details, and the tables that are filled in when they are opened.
const PAGE = 25;
const [filters, dialog, plans] = [one("#filters"), one("#member"), all("#plans figure")];
const wantedNames = () => filters.member.value.toUpperCase().split(",").map((name) => name.trim()).filter(Boolean);
const isNamed = (name, wanted) => [name, ...name.split("+")].some((part) => wanted.includes(part.toUpperCase()));
let matches = [];
let shown = PAGE;

function isUnder(check, typed) {
  const [number, name] = typed.toUpperCase().replace("†", "").split("/");
  const numbers = [check.rule, check.rule.replace(/^[^-]*-/, ""), check.rule.split("-")[0]];
  return numbers.some((each) => `${each}.`.toUpperCase().startsWith(`${number.replace(/\.$/, "")}.`)) && (!name || check.name.toUpperCase() === name);
}

function refresh() {
  const [status, clause, storey, names] = [filters.status.value, filters.clause.value.trim(), filters.storey.value, wantedNames()];
  const checks = data.checks.map((check) => !clause || isUnder(check, clause));
  const elements = data.findings.element[0].map((name) => !names.length || isNamed(name, names));
  const isMeant = (at) => elements[data.findings.element[1][at]] || (memberOf.has(at) && isNamed(data.members[memberOf.get(at)].name, names));
  matches = everyFinding.filter((at) =>
    checks[data.check_of[at]] && (!status || statusOf(at) === status) && (!storey || cell("storey", at) === storey) && isMeant(at));
  const found = new Set(matches);
  for (const shape of all("#plans [data-member]")) {
    const isLeftOut = Boolean(status || clause || names.length) && !data.members[shape.dataset.member].findings.some((at) => found.has(at));
    shape.classList.toggle("dim", isLeftOut);
  }
  if (storey) showPlan(plans.findIndex((plan) => plan.dataset.storey === storey));
  shown = PAGE;
  list();
  for (const table of all("[data-table][open]")) fillSheet(table);
}

function list() {
  one("#matched").textContent = matches.length;
  one("#matches").innerHTML = findingTable(matches.slice(0, shown));
  one("#more").hidden = matches.length <= shown;
}

function showPlan(chosen) {
  plans.forEach((plan, position) => (plan.hidden = position !== chosen));
  for (const tab of all("[data-plan]")) tab.setAttribute("aria-pressed", +tab.dataset.plan === chosen);
}

function showMember(member) {
  const facts = data.facts[member.facts].map(([name, value]) => (value ? `<tr><td>${text(name)}<td>${text(value)}` : `<tr><th colspan="2">${text(name)}`));
  const figure = data.figures_html[member.figure];
  const diagrams = member.plots ? diagram(member, 0) + diagram(member, 1) : "";
  one("div", dialog).innerHTML = `<h2>${words["kind_" + member.kind]} ${text(member.name)}
    ${member.storey && `<small>${words.storey} ${text(member.storey)}</small>`} ${badge(member.status)}</h2>
    <div class="panes"><div class="facts"><table>${facts.join("")}</table></div>
    ${figure && `<div class="section">${figure}<p class="aside">${words.hollow}</p></div>`}
    ${member.plots ? `<div class="diagrams">${diagrams}<p class="aside">${diagrams ? words.uniaxial : words.nocurve}</p></div>` : ""}</div>
    ${findingTable([...member.findings].sort(worstFirst))}`;
  if (!dialog.open) dialog.showModal();
  dialog.scrollTop = 0;
}

function fillSheet(fold) {
  const [table, names, alike] = [data.sheet[fold.dataset.table], wantedNames(), new Map()];
  table.places.forEach(([name, storey, detail], row) => {
    if (name && names.length && !isNamed(name, names)) return;
    const cells = table.cells[row].map(text).join("<td>");
    if (!alike.has(cells)) alike.set(cells, []);
    alike.get(cells).push(`<b>${text(name)}</b> ${storey && `<i>${text(storey)}</i>`} ${text(detail)}`);
  });
  const headings = table.headings_html.map((symbol, at) => `${symbol} <small>${text(table.units[at])}<br>${text(table.cases[at]).replaceAll("\n", "<br>")}</small>`);
  const rows = [...alike].map(([cells, places]) => `<tr><td><div>${places.join(" · ")}</div><td>${cells}`);
  one("div", fold).innerHTML = `<table class="grid"><thead><tr><th><th>${headings.join("<th>")}<tbody>${rows.join("")}</table>`;
}

function fillTrace(fold) {
  const rows = data.checks.flatMap((check, position) => {
    if (check.rule !== fold.dataset.rule) return [];
    const own = everyFinding.filter((at) => data.check_of[at] === position);
    const byStatus = GRAVITY.map((status) => [status, own.filter((at) => statusOf(at) === status)]).filter(([, found]) => found.length);
    const inputs = data.inputs[check.inputs].split(" ").map((name) => `<code>${text(name)}</code>`).join(" ");
    return byStatus.map(([status, found], line) => {
      const names = [...new Set(found.map((at) => cell("element", at) || cell("storey", at) || words.building))];
      const start = line ? "" : `<td rowspan="${byStatus.length}">${check.title_html}<p class="formula">${check.formula_html}</p><td rowspan="${byStatus.length}"><div>${inputs}</div>`;
      return `<tr>${start}<td><div>${names.sort((a, b) => a.localeCompare(b, "en", { numeric: true })).map(text).join(", ")}</div>
        <td><a href="#findings" data-clause="${text(check.rule)}/${text(check.name)}" data-status="${status === "definition" ? "" : status}">${badge(status)} ${found.length}</a>`;
    });
  });
  one("div", fold).innerHTML = headed(words.trace, rows, "matrix");
}

addEventListener("click", ({ target }) => {
  const asked = target.closest("[data-member], [data-plan], [data-clause]")?.dataset ?? {};
  if (asked.member) showMember(data.members[asked.member]);
  if (asked.plan) showPlan(+asked.plan);
  if (asked.clause) {
    [filters.clause.value, filters.status.value, filters.storey.value, filters.member.value] = [asked.clause, asked.status ?? "", "", ""];
    refresh();
  }
  if (target.closest("a[href]")) dialog.close();
  if (target.id === "zoom") target.setAttribute("aria-pressed", one("#plans").classList.toggle("large"));
  if (target.id === "more") { shown *= 4; list(); }
});
document.addEventListener("toggle", ({ target }) => {
  if (target.open && target.dataset.table) fillSheet(target);
  if (target.open && target.dataset.rule) fillTrace(target);
}, true);
filters.addEventListener("input", refresh);
filters.addEventListener("reset", () => setTimeout(refresh));
filters.addEventListener("submit", (event) => event.preventDefault());
addEventListener("beforeprint", () => { for (const fold of all(".lookup, #fail details, #manual details")) fold.open = true; });
refresh();
