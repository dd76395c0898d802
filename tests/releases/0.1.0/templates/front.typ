// The letter of transmittal, the cover and the contents.

#import "blocks.typ": *

#let address(items) = items.join(linebreak())

#let letter(about, part) = {
  set par(justify: false)
  v(30pt)
  if part.from.len() > 0 { par(address(part.from)) }
  if about.date != none { par(about.date) }
  if part.to.len() > 0 { v(8pt) + par(address(part.to)) }
  v(8pt)
  par(strong(about.name + ": " + about.title))
  v(4pt)
  blocks(part.blocks)
  if part.from.len() > 0 { v(26pt) + par(part.from.first()) }
}

#let cover(about) = {
  set par(justify: false)
  set text(hyphenate: false)
  if about.logo != none { box(width: 200pt, height: 56pt, image(about.logo.path, format: about.logo.format, height: 100%, fit: "contain")) }
  if about.organization != none { block(text(size: 13pt, about.organization)) }
  v(1fr)
  if about.series != none { block(below: 16pt, text(size: 12pt, fill: quiet, about.series)) }
  block(below: 18pt, text(size: if about.name.len() > 50 { 22pt } else { 32pt }, weight: "bold", fill: accent, about.name))
  line(length: 100%, stroke: 1.5pt + accent)
  block(above: 16pt, text(size: 18pt, about.title))
  if about.location != none { block(text(size: 13pt, fill: quiet, about.location)) }
  v(1.5fr)
  let rows = (("Project number", about.number), ("Prepared by", about.author), ("Reviewed by", about.reviewer), ("Revision", about.revision), ("Date", about.date))
  grid(columns: (90pt, 1fr), row-gutter: 8pt, ..rows.filter(row => row.at(1) != none).map(row => (text(fill: quiet, row.at(0)), row.at(1))).flatten())
  v(30pt)
  text(size: 8.5pt, fill: quiet, "Calculated and typeset by " + about.maker + ". A preliminary study, for review by the responsible engineer.")
}

// One line, which is much quicker than repeated full stops. It starts from the right, so that its dots stand in columns.
#let leader = box(width: 1fr, inset: (left: 4pt), line(start: (100%, 0pt), end: (0pt, 0pt), stroke: (thickness: 0.8pt, cap: "round", dash: (0pt, 5pt))))

#let page-of(name) = context for found in query(label(name)) {
  counter(page).display(found.location().page-numbering(), at: found.location())
}

#let entry(item, indent: 0pt, room: 18pt, above: 6pt) = {
  let number = if item.number != none { box(width: room, item.number) }
  let line = par(hanging-indent: indent + room, h(indent) + number + inlines(item.title) + leader)
  lead-to(item.label, block(width: 100%, above: above, below: 0pt, breakable: false, inset: (right: 30pt), {
    line
    place(bottom + right, dx: 30pt, page-of(item.label))
  }))
}

#let contents(part) = {
  set text(size: 9.5pt)
  set par(justify: false)
  heading("Contents")
  for item in part.headings {
    if item.is_section { entry(item, indent: 18pt, room: 28pt, above: 5pt) } else { text(weight: "bold", entry(item, above: 9pt)) }
  }
  for (title, items) in (("List of figures", part.figures), ("List of tables", part.tables)) {
    if items.len() > 0 { heading(title) + items.map(entry).join() }
  }
}
