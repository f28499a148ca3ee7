// The interaction diagram of a column or wall. A point is [axial force, moment].
const INKS = ["#17549c", "#222222", "#6a3d9a"]; // None is the colour of a status.
const SIGNS = ["●", "■", "▲"];

function ticks(low, high) {
  const rough = (high - low) / 5 || 1;
  const step = [1, 2, 5, 10].map((each) => each * 10 ** Math.floor(Math.log10(rough))).find((each) => each >= rough);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, count) => +((first + count) * step).toPrecision(6));
}

function diagram(member, direction) {
  const plot = member.plots[direction] || { demands: {}, corners: [] };
  const solved = (sense) => (member.curves ? data.curves[member.curves[2 * direction + sense]] : []);
  const [positive, negative] = plot.corners.length ? [plot.corners, plot.corners] : [solved(0), solved(1)];
  if (!positive.length) return "";
  const curve = [...positive, ...negative.map(([force, moment]) => [force, -moment]).reverse()];
  const demands = Object.entries(plot.demands);
  const points = [...curve, ...demands.flatMap(([, forces]) => forces)];
  const [forces, moments] = [0, 1].map((part) => points.map((point) => point[part]));
  const [low, high, reach] = [Math.min(...forces), Math.max(...forces), Math.max(...moments.map(Math.abs), 1)];
  const x = (moment) => (190 + (135 * moment) / reach).toFixed(1);
  const y = (force) => (250 - (220 * (force - low)) / (high - low || 1)).toFixed(1);
  const rule = (value, course) => `<path d="${course}" stroke="${value ? "#e3e7ed" : "#7a8494"}"/>`;
  const grid = [
    ...ticks(low, high).map((at) => `${rule(at, `M50 ${y(at)}H330`)}<text x="46" y="${+y(at) + 3}" text-anchor="end">${at}</text>`),
    ...ticks(-reach, reach).map((at) => `${rule(at, `M${x(at)} 25V255`)}<text x="${x(at)}" y="267">${at}</text>`),
  ];
  const marks = demands.map(([clause, own], series) => `<g class="demand" fill="${INKS[series % 3]}">
    ${own.map(([force, moment]) => `<text x="${x(moment)}" y="${+y(force) + 3}">${SIGNS[series % 3]}<title>N = ${force} kN, M = ${moment} kNm</title></text>`).join("")}
    <text x="${50 + 100 * series}" y="297" text-anchor="start">${SIGNS[series % 3]} ${text(clause)}</text></g>`);
  return `<svg class="diagram" viewBox="0 0 340 304" font-size="10" text-anchor="middle">${grid.join("")}
    <path d="M${curve.map(([force, moment]) => `${x(moment)} ${y(force)}`).join(" ")}Z" fill="#1d6b3c18" stroke="#1d6b3c" stroke-width="1.5"/>
    ${marks.join("")}<text x="25" y="16">N (kN)</text><text x="190" y="281">M (kNm)</text>
    <text x="190" y="16" font-weight="600">${words.diagram}, ${"XY"[direction]}</text></svg>`;
}
