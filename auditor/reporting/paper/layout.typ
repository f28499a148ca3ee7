// Sets the blocks of blocks.py. Every text is a string of the data, which Typst prints and never evaluates.
#let document-data = json(bytes(sys.inputs.document))
#let soft = rgb("#566173")
#let hairline = 0.4pt + rgb("#b9c0cb")
#let inks = (fail: rgb("#b3261e"), missing_data: rgb("#7d4e00"), incomplete: rgb("#7d4e00"), manual: rgb("#17549c"), pass: rgb("#1d6b3c"))

#set document(title: document-data.title + " " + document-data.project, date: none)
#set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), size: 9.5pt, lang: document-data.language, ligatures: false, hyphenate: false)
#set par(leading: 0.5em, spacing: 0.7em)
#set page(
  paper: "a4",
  margin: (x: 17mm, top: 19mm, bottom: 18mm),
  header: context if here().page() > 1 { text(8pt, soft, document-data.title + h(1fr) + box(height: 1em, clip: true, align(bottom, document-data.project))) },
  footer: context text(7.5pt, soft, document-data.footer + h(1fr) + document-data.page + " " + counter(page).display("1 / 1", both: true)),
)
#show heading.where(level: 1): it => block(width: 100%, above: 1.3em, below: 0.7em, inset: (bottom: 3pt), stroke: (bottom: 0.8pt), sticky: true, text(13pt, it.body))
#show heading.where(level: 2): set text(10.5pt)
#show heading.where(level: 2): set block(above: 1.1em, below: 0.5em)
#show table: set text(8.5pt)
#show table: set par(leading: 0.45em)

#let set-out(part) = {
  if type(part) == str { return text(part) }
  if type(part) == array { return part.map(set-out).sum(default: []) }
  let kind = part.is
  if kind == "break" { return linebreak() }
  if kind == "plan" { return image(bytes(part.of.first()), format: "svg", width: 100%, height: part.height * 1mm, fit: "contain", alt: part.title) }
  let parts = part.of.map(set-out)
  if kind == "fraction" { return box(baseline: 0.7em, inset: (y: 0.1em), grid(align: center, inset: (x: 0.15em, y: 0.28em), parts.first(), grid.hline(stroke: 0.4pt), parts.last())) }
  // Two columns of a table, whose lines stay abreast when one of them wraps.
  if kind == "pairs" { return table.cell(colspan: 2, inset: (x: 0pt), grid(columns: part.widths.map(width => width * 1fr), inset: (x: 3pt), row-gutter: 0.55em, ..parts)) }
  if kind in ("table", "form") {
    let columns = part.widths.map(width => width * 1fr)
    if kind == "form" { return table(columns: columns, stroke: hairline, inset: (x: 4pt, top: 5pt, bottom: part.height * 1em - 0.8em), ..parts) }
    let headings = part.headings.map(each => text(soft, strong(each)))
    return table(columns: columns, stroke: (x: none, y: hairline), inset: (x: 3pt, y: 3.2pt), table.header(..headings), ..parts)
  }
  let body = parts.sum(default: [])
  if kind == "title" { block(below: 0.8em, text(18pt, strong(body))) }
  else if kind == "heading" { heading(level: part.level, body) }
  else if kind == "contents" { outline(title: none, depth: 1) }
  else if kind == "paragraph" { par(body) }
  else if kind == "lead" { block(sticky: true, below: 0.5em, body) }
  else if kind == "strong" { strong(body) }
  else if kind == "small" { text(0.92em, soft, body) }
  else if kind == "sub" { sub(typographic: false, size: 0.72em, body) }
  else if kind == "status" { text(inks.at(part.key, default: soft), strong(body)) }
  else if kind == "notice" { block(width: 100%, inset: 6pt, stroke: (left: 3pt + inks.at(part.key, default: soft)), fill: luma(246), body) }
  else if kind == "tick" { box(width: 0.75em, height: 0.75em, stroke: 0.5pt) + sym.space.nobreak + body }
  else if kind == "wide" { table.cell(colspan: 3, body) }
  else if kind == "together" { block(breakable: false, width: 100%, above: 1.2em, body) }
  else { panic("unknown block: " + kind) }
}

#for part in document-data.blocks { set-out(part) }
