// One calculation. Its blocks arrive as data, and only text that pandoc has escaped is evaluated.

#import "pad.typ": *
#import "equations.typ": displayed, shrunk, staged
#import "tables.typ": fitted-table

#let sheet = json(bytes(sys.inputs.data))
#let width = text-width(sheet.paper)
#let indent = 6mm

#let own-table = fitted-table.with(width: width, margin: margin-column)
#let picture(svg, width) = image(bytes(svg), format: "svg", width: width * 1pt)
#let scope = (fitted-table: own-table, picture: picture, horizontalrule: line(length: 100%, stroke: hairline))
#let markup(source) = eval(source, mode: "markup", scope: scope)
#let maths(source) = markup(source).body

#let step(block-data) = {
  let (symbol, ..stages) = block-data.equations.map(maths)
  let working = {
    markup(block-data.meaning)
    block(above: 0.5em, inset: (left: indent), {
      staged(symbol, stages, width - indent)
      if block-data.note != "" { block(above: 0.5em, text(8.5pt, grey, markup(block-data.note))) }
    })
  }
  let clause = text(6.6pt, grey, font: sans, par(leading: 0.45em, markup(block-data.clause)))
  block(breakable: false, spacing: 0.85em, pad(right: -margin-column - padding, grid(
    columns: (width, margin-column - 3mm),
    column-gutter: padding + 1.8mm,
    working, pad(top: 1.4pt, clause),
  )))
}

#let verdict(block-data) = {
  let style = verdict-styles.at(block-data.verdict)
  let border = (paint: style.colour, thickness: 1.2pt, dash: style.dash)
  block(spacing: 1.1em, breakable: block-data.lines.len() > 8, stroke: border, grid(
    columns: (auto, 1fr),
    align: horizon,
    inset: (x: 3mm, y: 2.6mm),
    grid.cell(fill: if style.solid { style.colour } else { style.colour.lighten(90%) }, {
      pad(x: 1.5mm, verdict-word(block-data.verdict, 11pt))
    }),
    block-data.lines.map(markup).join(parbreak()),
  ))
}

#let drawing(block-data) = block(width: 100%, breakable: false, spacing: 1em, {
  set align(center)
  picture(block-data.svg, block-data.width)
  if block-data.caption != "" { block(above: 0.5em, text(9pt, grey, block-data.caption)) }
})

#let basis(block-data) = {
  heading(level: 3, markup(block-data.title))
  text(9pt, list(..block-data.items.map(markup)))
}

#let printout(block-data) = context {
  let natural = measure(raw(block-data.text)).width
  show raw: set text(7.5pt * calc.clamp(width / (natural + 1pt), 0.7, 1))
  raw(block-data.text, block: true)
}

#let writers = (
  // Words that lead into what follows stay on its page.
  text: data => if data.leads { block(sticky: true, width: 100%, markup(data.text)) } else { markup(data.text) + parbreak() },
  table: data => own-table((data.header.map(markup),), data.rows.map(row => row.map(markup)), data.right),
  step: step,
  verdict: verdict,
  figure: drawing,
  basis: basis,
  printout: printout,
)

#show: house-style.with(sheet.name)
#show: pad-page.with(sheet)
#show link: set text(accent)
#show math.equation.where(block: true): set block(breakable: true)
#show math.equation.where(block: true): set align(left)
#show math.equation.where(block: true): equation => pad(left: indent, displayed(equation, width - indent))

#for block-data in sheet.blocks { writers.at(block-data.type)(block-data) }
