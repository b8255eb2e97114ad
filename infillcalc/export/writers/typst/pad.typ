// The calculation pad: paper, title block, ruled margin and footer. All text here arrives as plain strings.

#let ink = rgb("#1b1f24")
#let grey = rgb("#59616d")
#let accent = rgb("#1f4e79")
#let tint = rgb("#eef2f6")
#let hairline = 0.4pt + rgb("#b4bcc6")
#let rule = 0.7pt + ink
#let sans = "DejaVu Sans"

#let papers = (a4: (210mm, 297mm), letter: (8.5in, 11in))
#let edge = (left: 16mm, right: 10mm, top: 11mm, bottom: 15mm)
#let padding = 3.5mm
#let margin-column = 25mm
#let row-height = 9mm
#let foot = edge.bottom + 2.5mm

#let frame-width(paper) = papers.at(paper).first() - edge.left - edge.right
#let text-width(paper) = frame-width(paper) - margin-column - 2 * padding

#let breakable(words, from: 13) = words.replace(
  regex("\\S{" + str(from) + ",}"),
  word => word.text.clusters().join("\u{200B}"),
)

// One line if a little shrinking will do, otherwise as many as it takes.
#let squeezed(words, width, height, size) = context {
  let natural = measure(text(size, words)).width
  if natural * 0.85 <= width { return text(size * calc.min(1, 0.99 * width / calc.max(natural, 1pt)), words) }
  let wrapped(size) = block(width: width, text(size, par(leading: 0.38em, breakable(words))))
  let size = size * 0.95
  while measure(wrapped(size)).height > height { size *= 0.92 }
  wrapped(size)
}

#let field(name, value, width, strong: false) = box(width: width, height: row-height, inset: (x: 1.5mm), {
  place(top, dy: 1.1mm, text(5.2pt, grey, upper(name)))
  set text(weight: if strong { "bold" } else { "regular" })
  place(horizon, dy: 1.3mm, if type(value) == str { squeezed(value, width - 3mm, 5.2mm, 8.5pt) } else { value })
})

#let title-block(sheet, front) = {
  let (logo-width, narrow) = (if sheet.logo == none { 0mm } else { 30mm }, 22mm)
  let wide = frame-width(sheet.paper) - logo-width - 2 * narrow - margin-column
  let entry(key, width, ..style) = field(sheet.labels.at(key), sheet.fields.at(key), width, ..style)
  let element = calc.max(0.27 * wide, 24mm)
  let number = context text(8.5pt, {
    if front { numbering("i", here().page() + sheet.opening) } else [#here().page() of #counter(page).final().first()]
  })
  set text(font: sans)
  grid(
    columns: (logo-width, element, wide - element, narrow, narrow, margin-column),
    stroke: (x, y) => (left: if x > 0 { hairline }, top: if y > 0 { hairline }),
    grid.cell(rowspan: 2, align: center + horizon, if sheet.logo != none {
      image(bytes(sheet.logo), format: "svg", width: logo-width - 4mm, height: 2 * row-height - 4mm, fit: "contain")
    }),
    grid.cell(colspan: 2, entry("project", wide, strong: true)),
    entry("by", narrow), entry("date", narrow), entry("job", margin-column),
    entry("id", element, strong: true), entry("title", wide - element),
    entry("checked", narrow), entry("revision", narrow),
    field(if front { "Page" } else { "Sheet" }, number, margin-column),
  )
}

#let furniture(sheet, front) = {
  let width = frame-width(sheet.paper)
  let height = papers.at(sheet.paper).last() - edge.top - edge.bottom
  place(top + left, dx: edge.left, dy: edge.top, box(width: width, height: height, {
    if not front {
      place(right + bottom, rect(width: margin-column, height: height - 2 * row-height, stroke: (left: hairline)))
    }
    place(title-block(sheet, front))
    place(dy: 2 * row-height, line(length: 100%, stroke: rule))
    place(rect(width: 100%, height: 100%, stroke: rule))
    // The right of the footer is kept for the page number of a bound package.
    place(dy: height + 1.8mm, text(font: sans, fill: grey, squeezed(sheet.footer, width - margin-column, 6mm, 6.2pt)))
  }))
}

#let pad-page(sheet, front: false, body) = {
  let (width, height) = papers.at(sheet.paper)
  set page(
    width: width,
    height: height,
    margin: (
      left: edge.left + padding,
      right: edge.right + padding + if front { 0mm } else { margin-column },
      top: edge.top + 2 * row-height + padding,
      bottom: foot,
    ),
    background: furniture(sheet, front),
  )
  body
}

#let house-style(title, body) = {
  set document(title: title, date: none)
  set text(9.5pt, ink, font: ("Libertinus Serif", sans), lang: "en", region: "gb", ligatures: false)
  set smartquote(enabled: false)
  set par(leading: 0.48em, spacing: 0.7em)
  set list(indent: 1mm, spacing: 0.55em)
  show heading: set text(font: sans, fill: accent)
  show heading: set block(above: 1.2em, below: 0.7em)
  show heading: set text(8.2pt)
  show heading.where(level: 1): set text(13pt)
  show heading.where(level: 1): set block(below: 0.65em)
  show heading.where(level: 2): set text(9.5pt)
  show heading.where(level: 2): set block(width: 100%, above: 1.25em, below: 0.6em, inset: (bottom: 3pt), stroke: (bottom: hairline))
  show raw: set text(7.5pt, font: "DejaVu Sans Mono")
  json("signs.json").pairs().fold(body, (rest, (emoji, stand-in)) => {
    show regex(emoji + "\u{FE0F}?"): text(font: sans, stand-in)
    rest
  })
}

// The word, and the weight and dash of the border, carry a verdict without colour.
#let verdict-styles = (
  pass: (colour: rgb("#1e6b41"), solid: false, dash: none),
  fail: (colour: rgb("#a51d16"), solid: true, dash: none),
  error: (colour: ink, solid: true, dash: none),
  review: (colour: rgb("#8a5200"), solid: false, dash: "dashed"),
  unchecked: (colour: grey, solid: false, dash: "dotted"),
)

#let verdict-word(word, size) = {
  let style = verdict-styles.at(word)
  text(size, if style.solid { white } else { style.colour }, font: sans, weight: "bold", upper(word))
}
