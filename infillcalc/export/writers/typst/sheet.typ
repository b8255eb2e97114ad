// One calculation. Its blocks arrive as data, and only text that pandoc has escaped is evaluated.

#import "pad.typ": *
#import "equations.typ": displayed, narrowed, staged, unbroken-width
#import "tables.typ": fitted-table

#let sheet = json("data.json")
#let width = text-width(sheet.paper)
#let indent = 6mm
#let (meaning-column, gutter) = (38mm, 2.5mm)
#let (least-figure, least-first-figure) = (0.85, 0.6)

#let own-table = fitted-table.with(width: width, margin: margin-column)
#let picture(svg, width) = image(bytes(svg), format: "svg", width: width * 1pt)
#let scope = (
  fitted-table: own-table,
  picture: picture,
  displayed: equation => block(inset: (left: indent), spacing: 1em, displayed(equation, width - indent)),
  narrowed: equation => narrowed(equation, width - indent),
  horizontalrule: line(length: 100%, stroke: hairline),
)
#let markup(source) = eval(source, mode: "markup", scope: scope)

#let maths(source) = eval(source, mode: "markup", scope: (displayed: equation => equation.body))

// The meaning stands beside the working, unless either is too long for its column.
#let step(data) = context {
  let (symbol, ..stages) = data.equations.map(maths)
  let meaning = text(8.5pt, par(leading: 0.36em, markup(data.meaning)))
  let working(room) = {
    staged(symbol, stages, room)
    if data.note != "" { block(above: 0.4em, text(8pt, grey, markup(data.note))) }
  }
  let room = width - meaning-column - gutter
  let beside = unbroken-width(symbol, stages) < room and measure(meaning).width < 3.5 * meaning-column
  let body = if beside {
    grid(columns: (meaning-column, room), column-gutter: gutter, pad(top: 2pt, meaning), working(room))
  } else {
    pad(top: 2pt, meaning)
    block(above: 0.4em, inset: (left: indent), working(width - indent))
  }
  let clause = text(6.6pt, grey, font: sans, par(leading: 0.45em, markup(data.clause)))
  block(breakable: false, above: 0.7em, below: 0.7em, pad(right: -margin-column - padding, grid(
    columns: (width, margin-column - 3mm),
    column-gutter: padding + 1.8mm,
    body, pad(top: 2.6pt, clause),
  )))
}

#let verdict(data) = {
  let style = verdict-styles.at(data.verdict)
  let border = (paint: style.colour, thickness: 1.2pt, dash: style.dash)
  block(spacing: 0.9em, breakable: data.lines.len() > 8, inset: (right: -margin-column), grid(
    fill: white,
    stroke: (x, _) => (y: border, left: if x == 0 { border }, right: if x == 1 { border }),
    columns: (auto, 1fr),
    align: horizon,
    inset: (x: 3mm, y: 2.2mm),
    grid.cell(fill: if style.solid { style.colour } else { style.colour.lighten(90%) }, {
      set align(center)
      pad(x: 1.5mm, verdict-word(data.verdict, 11pt))
      for part in data.at("qualifier", default: "").split(", ").filter(part => part != "") {
        block(above: 0.6em, text(7pt, if style.solid { white } else { style.colour }, font: sans, weight: "bold", part))
      }
    }),
    data.lines.map(markup).join(parbreak()),
  ))
}

#let captioned(data, factor) = block(width: 100%, breakable: false, spacing: 0.8em, {
  set align(center)
  picture(data.svg, factor * data.width)
  if data.caption != "" { block(above: 0.4em, text(8.5pt, grey, data.caption)) }
})

// A figure that misses the foot of the page by a little is shrunk. One that misses by more heads the next page,
// and the working runs on. The line that points to it is there either way, so that the choice cannot move it.
#let drawing(data) = if data.caption == "" { captioned(data, 1) } else {
  let pointer = 4mm
  block(height: pointer, below: 0pt, breakable: false, [#metadata(none) <figure>])
  context {
    let top-edge = query(selector(<figure>).before(here())).last().location().position().y
    let spare = papers.at(sheet.paper).last() - foot - top-edge - 1pt - measure(captioned(data, 1), width: width).height
    let factor = calc.min(1, 1 + spare / (data.height * 1pt))
    if factor >= least-figure {
      block(above: 0pt, breakable: false, pad(top: -pointer, captioned(data, factor)))
    } else {
      block(above: 0pt, below: 0.4em, place(dy: -pointer, text(grey)[See #data.caption.split(".").first(), overleaf.]))
      place(top, float: true, clearance: 1em, captioned(data, 1))
    }
  }
}

#let basis(data) = {
  heading(level: 3, markup(data.title))
  text(8.5pt, list(..data.items.map(markup)))
}

#let printout(data) = context {
  let natural = measure(raw(data.text)).width
  show raw: set text(7.5pt * calc.clamp(width / (natural + 1pt), 0.7, 1))
  raw(data.text, block: true)
}

// Words that lead into what follows stay on its page.
#let words(data) = {
  show par: paragraph => if data.leads { block(sticky: true, width: 100%, paragraph) } else { paragraph }
  markup(data.text)
  parbreak()
}

#let writers = (
  text: words,
  table: data => own-table((data.header.map(markup),), data.rows.map(row => row.map(markup)), data.right),
  step: step,
  verdict: verdict,
  basis: basis,
  printout: printout,
  "break": _ => pagebreak(weak: true),
)

#show: house-style.with(sheet.name)
#show: pad-page.with(sheet)
#show link: set text(accent)
#show math.equation.where(block: true): set block(breakable: true)
#show math.equation.where(block: true): set align(left)
#show raw: code => {
  show regex("\\S{40}"): run => run + sym.zws
  code
}

// Figures in a run would overtake one another if they floated.
#let is-in-a-run(index) = sheet.blocks.slice(calc.max(index - 2, 0), calc.min(index + 3, sheet.blocks.len())).filter(
  data => data.type == "figure",
).len() > 1

// A building's first page stays one page, if shrinking its figure a little will do that.
#let first-page-end = sheet.blocks.position(data => data.type == "break")
#let on-first-page(data) = context {
  let rest = sheet.blocks.slice(0, first-page-end).filter(each => each.type != "figure")
  let words = { for each in rest { writers.at(each.type)(each) }; captioned(data, 0.01) }
  let room = papers.at(sheet.paper).last() - foot - edge.top - 2 * row-height - padding - 4mm
  let factor = (room - measure(words, width: width).height) / (data.height * 1pt)
  captioned(data, if factor < least-first-figure { 1 } else { calc.min(1, factor) })
}

#for (index, data) in sheet.blocks.enumerate() {
  if data.type != "figure" {
    writers.at(data.type)(data)
  } else if first-page-end != none and index < first-page-end {
    on-first-page(data)
  } else if is-in-a-run(index) { captioned(data, 1) } else { drawing(data) }
}
