// The packed data, and findings as rows of a table.
const one = (selector, within = document) => within.querySelector(selector);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const words = one("#words").dataset;
const text = (value) => String(value).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
const bytes = Uint8Array.from(atob(one("#packed").textContent), (letter) => letter.charCodeAt(0));
const data = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();

const cell = (column, at) => data.findings[column][0][data.findings[column][1][at]];
const checkOf = (at) => data.checks[data.check_of[at]];
const statusOf = (at) => (checkOf(at).defines ? "definition" : cell("status", at));
const GRAVITY = ["fail", "missing_data", "manual", "pass", "not_applicable", "definition"];
const ranks = data.check_of.map((_, at) => GRAVITY.indexOf(statusOf(at)));
const ratios = data.check_of.map((_, at) => parseFloat(cell("ratio", at).replace(",", ".")) || (ranks[at] ? 0 : 1e9));
const worstFirst = (a, b) => ranks[a] - ranks[b] || ratios[b] - ratios[a] || a - b;
const everyFinding = [...ranks.keys()].sort(worstFirst);

const memberOf = new Map();
data.members.forEach((member, number) => {
  let at = 0;
  member.findings = member.findings.map((step) => (at += step));
  for (const finding of member.findings) memberOf.set(finding, number);
});

const headed = (headings, rows, kind) =>
  `<table class="${kind}"><thead><tr><th>${headings.split("|").join("<th>")}<tbody>${rows.join("")}</table>`;
const badge = (status) => `<span class="badge ${status}">${words["status_" + status]}</span>`;

function placeOf(at) {
  const [name, storey] = [text(cell("element", at)), text(cell("storey", at))];
  const member = memberOf.has(at) ? `<button class="link" data-member="${memberOf.get(at)}">${name}</button>` : name;
  const details = [cell("location", at), cell("direction", at).toUpperCase()].filter(Boolean).map(text).join(", ");
  return `<b>${member}</b> ${storey && `<i>${storey}</i>`} ${details}${name || storey ? "" : words.building}`;
}

function findingRow(at) {
  const [check, status] = [checkOf(at), statusOf(at)];
  const [value, relation, limit] = ["value", "relation", "limit"].map((column) => text(cell(column, at)));
  const wanted = /\d/.test(limit) ? `${words.required} ${relation} ${limit}` : "";
  const outcome = status === "missing_data" ? wanted : `${value} ${relation} ${limit}`;
  const numbers = cell("numbers_html", at) === check.formula_html ? "" : cell("numbers_html", at);
  return `<tr><td>${badge(status)}<td><a href="#${status}-${text(check.rule)}">${text(check.cited)}</a> ${check.title_html}
    <td>${placeOf(at)}<td><p class="formula">${check.formula_html}</p><p>${numbers} <small>${text(cell("case", at))}</small></p>
    <p class="soft">${text(cell("reason", at))}</p><td>${outcome}<td class="n">${cell("ratio", at)}`;
}

const findingTable = (listed) => headed(words.headings, listed.map(findingRow), "found");
