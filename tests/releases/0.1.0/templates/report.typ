// The report's pages. The program hands over the whole document as data, and these templates only lay it out.

#import "blocks.typ": *
#import "front.typ": contents, cover, letter
#import "sheet.typ": sheet-style

#let report = json("/document.json")
#let about = report.about
#let side = (if report.paper == "a4" { 210mm } else { 8.5in } - text-width) / 2

#set document(
  title: about.name + ": " + about.title,
  author: if about.author == none { () } else { about.author },
  date: if about.day != none { datetime(year: about.day.at(0), month: about.day.at(1), day: about.day.at(2)) },
)
#set page(paper: report.paper, margin: (x: side, top: 74pt, bottom: 62pt))
#set text(font: text-font, size: text-size, lang: "en", region: "us")
#set par(justify: true, leading: 0.62em, spacing: 1em)
#set sheet-lines(style: sheet-style)
#set list(indent: 4pt, spacing: 0.75em)
#set enum(indent: 4pt, spacing: 0.75em)
#show heading: set text(fill: accent, hyphenate: false)
#show heading: set par(justify: false)
#show heading.where(level: 1): set text(size: 17pt)
#show heading.where(level: 1): set block(above: 26pt, below: 13pt)
#show heading.where(level: 2): set text(size: 12.5pt)
#show heading.where(level: 2): set block(above: 19pt, below: 9pt)

#let clipped(words, most) = if words.clusters().len() > most { words.clusters().slice(0, most).join() + "…" } else { words }

#let running-head = {
  set text(size: 8.5pt, fill: quiet)
  set par(justify: false)
  let issue = (clipped(about.title, 50), if about.revision != none { "Revision " + clipped(about.revision, 12) }).filter(part => part != none)
  block(width: 100%, stroke: (bottom: 0.4pt + rule), inset: (bottom: 5pt), clipped(about.name, 55) + h(1fr) + issue.join(", "))
}

#let title-block(part) = {
  let sheet = context part.letter + "-" + str(counter(page).get().first()) + " of " + str(counter(page).at(label("end-" + part.letter)).first())
  let fields = (
    ("Project", clipped(about.name, 64), 3fr),
    ("Subject", clipped(part.subject, 64), 3fr),
    ("By", if about.author != none { clipped(about.author, 24) }, 1.4fr),
    ("Reviewed", if about.reviewer != none { clipped(about.reviewer, 24) }, 1.4fr),
    ("Rev.", if about.revision != none { clipped(about.revision, 14) }, 0.8fr),
    ("Date", about.date, 54pt),
    ("Sheet", none, 62pt),
  ).filter(field => field.at(0) != "Date" or about.date != none)
  set text(size: 8pt)
  set par(justify: false, leading: 0.45em)
  // The number is placed by itself, so that the rest is laid out once for all the sheets.
  place(bottom + right, dy: -4pt, box(width: 58pt, align(left, sheet)))
  block(breakable: false, grid(
    columns: fields.map(field => field.at(2)),
    stroke: 0.4pt + luma(110),
    align: top + left,
    inset: 4pt,
    ..fields.map(field => text(size: 6pt, fill: quiet, upper(field.at(0))) + linebreak() + field.at(1)),
  ))
}

// Inside a block and a context, a part is read only when its pages are laid out: beside the other parts, and not again while it is unchanged.
#let blocks-of(index) = block(width: 100%, context blocks(json("/parts/" + str(index) + ".json")))

#let folio = context align(center, text(size: 9pt, counter(page).display()))
#let first-body = report.parts.position(part => part.kind == "body")

#for (index, part) in report.parts.enumerate() {
  if part.kind == "letter" {
    page(letter(about, part))
  } else if part.kind == "cover" {
    page(cover(about))
  } else if part.kind == "contents" {
    page(numbering: "i", footer: folio, counter(page).update(1) + contents(part))
  } else if part.kind == "body" {
    // A unit is never broken at its slash.
    show regex("(USD|kgCO₂e)/ft²"): box
    page(numbering: "1", header: running-head, footer: folio, if index == first-body { counter(page).update(1) } + blocks-of(index))
  } else {
    // The count starts again between two pages, so that the first sheet's title block already has it.
    pagebreak(weak: true)
    counter(page).update(1)
    let numbering = (sheet, ..) => part.letter + "-" + str(sheet)
    page(numbering: numbering, header: title-block(part), header-ascent: 14pt, footer: none, margin: (top: 88pt, bottom: 50pt), {
      set text(size: sheet-size)
      set par(justify: false, leading: 0.55em)
      blocks-of(index)
      [#metadata(none)#label("end-" + part.letter)]
    })
  }
}
