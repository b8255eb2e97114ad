// The cover, contents and summary of a package. joining.py points each `page:` link at its page.

#import "pad.typ": *

#let package = json("data.json")
#let to-page(number, body) = if number == none { body } else { link("page:" + str(number).replace("−", "-"), body) }
#let page-of(place) = if place != none { package.pages.at(place) }
#let caption(words) = text(7pt, grey, font: sans, upper(words))
#let counted(number, noun) = [#number #noun#if number != 1 [s]]

#let badge(word, size) = {
  let style = verdict-styles.at(word)
  let border = (paint: style.colour, thickness: 0.7pt, dash: style.dash)
  box(fill: if style.solid { style.colour }, stroke: border, inset: (x: 0.4 * size), outset: (y: 0.3 * size), {
    verdict-word(word, size)
  })
}

#let fields = package.fields
#let particulars(size) = {
  let label(name) = pad(top: 2pt, caption(name))
  let facts = (
    ..if not package.opened { ("job", "date", "revision").map(key => (package.labels.at(key), fields.at(key))) },
    ("Inputs", package.source),
  ).filter(((_, value)) => value != "")
  grid(
    columns: (28mm, 1fr),
    row-gutter: 4.5mm,
    ..facts.map(((name, value)) => (label(name), squeezed(value, 130mm, 12mm, size))).flatten(),
    ..if package.bases != () { (label("Basis"), text(size, package.bases.join(parbreak()))) },
    ..if package.working != "" { (label("Working"), text(size, package.working)) },
    ..if not package.opened { (label("Verdicts"), grid(
      columns: 2, column-gutter: 4mm, row-gutter: 3.5mm, align: horizon,
      ..package.tally.map(((word, count)) => (badge(word, 8pt), text(size, counted(count, "calculation")))).flatten(),
    )) },
  )
}

#let signatures = {
  set text(font: sans)
  grid(
    columns: (1fr, 1.3fr, 0.7fr), rows: 15mm, inset: 2mm, stroke: hairline,
    ..for (key, name) in (("by", "Calculated by"), ("checked", "Checked by")) {
      let who = block(above: 2mm, squeezed(fields.at(key), 49mm, 7mm, 10pt))
      (caption(name) + who, caption("Signature"), caption("Date"))
    },
  )
}

#let cover = page(paper: if package.paper == "a4" { "a4" } else { "us-letter" }, margin: 25mm, {
  if package.logo != none { box(width: 60mm, height: 24mm, align(left, image(bytes(package.logo), format: "svg"))) }
  v(1fr)
  text(24pt, accent, font: sans, weight: "bold")[Calculation package]
  if fields.project != "" { block(above: 9mm, text(font: sans, squeezed(fields.project, 160mm, 30mm, 17pt))) }
  block(spacing: 8mm, line(length: 100%, stroke: 1.2pt + accent))
  particulars(11pt)
  v(1.6fr)
  signatures
  text(7pt, grey, font: sans)[#package.footer. Every result needs review and approval by a qualified engineer.]
})

#let entry(title, number) = block(spacing: 0.55em)[#title #box(width: 1fr, line(length: 100%, stroke: hairline)) #number]

#let contents = {
  heading[Contents]
  if package.summary != () {
    context {
      let number = locate(<summary>).page()
      to-page(number - locate(<end>).page(), entry(strong[Summary], numbering("i", number + package.opening)))
    }
  }
  for (element, calculations) in package.contents {
    block(breakable: calculations.len() > 9, spacing: 0.9em, grid(
      columns: (32mm, 1fr),
      column-gutter: 2mm,
      to-page(page-of(calculations.first().last()), strong(breakable(element))),
      for (title, place) in calculations {
        to-page(page-of(place), entry(title, page-of(place)))
        for (section, later) in package.sections.at(place) {
          to-page(page-of(place) + later, entry(h(4mm) + section, page-of(place) + later))
        }
      },
    ))
  }
  let last = page-of(package.assumptions)
  if last != none { to-page(last, entry(strong[Assumptions], last)) }
}

// A remark runs under its row. The element's cell spans both, which keeps them on one page.
#let summary-row(row) = {
  let number = page-of(row.place)
  let remarks = if row.remark == "" { () } else {
    (table.cell(colspan: 5 + int(package.scored), inset: (top: 0.1em), text(8pt, grey, breakable(row.remark, from: 40))),)
  }
  (
    table.cell(rowspan: 1 + remarks.len(), to-page(number, strong(breakable(row.element)))),
    row.calculation,
    badge(row.verdict, 6.2pt),
    ..if package.scored { (row.score,) },
    row.utilisation,
    row.governing,
    to-page(number, if row.see != "" { breakable(row.see) } else if number == none [–] else [#number]),
    ..remarks,
    table.hline(stroke: hairline),
  )
}

#let summary = {
  [#heading[Summary] <summary>]
  package.notes.map(note => breakable(note, from: 40)).join(parbreak())
  set text(8.5pt)
  set par(leading: 0.4em)
  set table.cell(breakable: false)
  let scored(each) = if package.scored { (each,) } else { () }
  let score-width = if package.summary.any(row => row.score.len() > 9) { 27mm } else { 15mm }
  table(
    columns: (21mm, 42mm, 21mm, ..scored(score-width), 18mm, 1fr, if package.working == "" { 10mm } else { 20mm }),
    align: (left, left, left, ..scored(right), right, left, right),
    inset: (x, _) => (left: if x == 4 + int(package.scored) { 1.1em } else { 0.45em }, right: 0.45em, y: 0.4em),
    stroke: (_, y) => (bottom: if y == 0 { 0.6pt + ink }),
    fill: (_, y) => if y == 0 { tint },
    table.header(
      ..([Element], [Calculation], [Verdict], ..scored([%NBS]), [Utilisation], [Governing check], [Page]).map(strong),
    ),
    ..package.summary.map(summary-row).flatten(),
  )
  if package.concerns != () {
    heading(level: 2)[Concerns, gravest first]
    list(..package.concerns.map(((whose, words)) => [#strong(breakable(whose, from: 40)) #breakable(words, from: 40)]))
  }
}

#show: house-style.with((package.fields.project, "Calculation package").filter(part => part != "").join(": "))
#if not package.opened { cover }
#show: pad-page.with(package, front: true)
#if package.opened {
  heading[Calculation package]
  particulars(9.5pt)
  v(3mm)
  signatures
}
#contents
#if package.summary.len() > 9 { pagebreak(weak: true) } else { v(5mm) }
#if package.summary != () { summary }
#metadata(none) <end>
