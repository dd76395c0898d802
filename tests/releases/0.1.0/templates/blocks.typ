// Sets the blocks of a part: headings, prose, tables and figures.

#import "drawing.typ": drawing
#import "inline.typ": *
#import "sheet.typ": lines

#let labelled(body, name) = if name == none { body } else [#body#label(name)]

#let caption(kind, data) = {
  set text(size: 9pt)
  set par(justify: false)
  labelled(block(text(fill: accent, weight: "bold", kind + " " + data.number) + h(6pt) + inlines(data.body)), data.label)
}

// `report-table` is the program's own element.
#let table-of(item) = {
  let cells(row) = {
    let cells = row.cells.map(inlines)
    if row.emphasized { cells = cells.map(strong) }
    if row.group { cells = (text(fill: accent, weight: "bold", cells.first()),) }
    if row.changed { cells.at(0) = block(stroke: (left: changed-pen), outset: (left: 12pt, y: 2pt), cells.first()) }
    cells
  }
  set text(size: if item.dense { 8pt } else { 9pt })
  set par(justify: false, leading: 0.5em)
  report-table(
    (item.columns.map(column => strong(inlines(column.head))), ..item.rows.map(cells)),
    shares: item.columns.map(column => column.share * 1fr),
    aligns: item.columns.map(column => (left: left, center: center, right: right).at(column.align)),
    inset-x: if item.dense { 3pt } else { 5.5pt },
    inset-y: 3.5pt,
    rules: (0.8pt, 0.5pt, 0.25pt + luma(215)),
    tint: luma(242),
  )
}

#let figure-of(body, data) = block(width: 100%, breakable: false, above: 14pt, below: 14pt, align(center, {
  body
  if data != none { v(1pt) + caption("Figure", data) }
}))

// A picture keeps its own size, unless it is wider than the text or taller than half the page.
#let picture(data) = layout(room => {
  let natural = measure(image(data.path, format: data.format))
  let scale = calc.min(1, room.width / natural.width, 380pt / natural.height)
  image(data.path, format: data.format, width: scale * natural.width)
})

// Only an equation in a line of text can break at its operators.
#let equation(body) = layout(room => {
  let whole = math.equation(block: true, body)
  if measure(whole).width <= room.width { return block(width: 100%, whole) }
  set par(justify: false, leading: 0.8em)
  set text(top-edge: "bounds", bottom-edge: "bounds")
  pad(left: 14pt, par(hanging-indent: 24pt, math.equation(math.display(body))))
})

#let blocks(items) = for item in items {
  let kind = item.kind
  if kind == "lines" { lines(item) }
  else if kind == "subhead" { block(sticky: true, above: 13pt, below: 7pt, text(size: 10.5pt, weight: "bold", fill: accent, item.text)) }
  else if kind == "paragraph" { par(inlines(item.body)) }
  else if kind == "heading" {
    let number = item.number
    labelled(heading(level: item.level, numbering: if number != none { (..) => number + "\u{2002}" }, inlines(item.body)), item.label)
  } else if kind == "table" {
    block(width: 100%, above: 13pt, below: 13pt, breakable: item.rows.len() > 12, {
      if item.caption != none { block(sticky: true, below: 6pt, caption("Table", item.caption)) }
      table-of(item)
    })
  }
  else if kind == "drawing" { figure-of(drawing(item.drawing), item.caption) }
  else if kind == "picture" { figure-of(picture(item.picture), item.caption) }
  else if kind == "note" { block(above: 8pt, text(size: 8.5pt, style: "italic", item.text)) }
  else if kind == "warning" {
    let style = verdicts.advisory
    block(width: 100%, breakable: false, fill: style.tint, stroke: (left: 2pt + style.ink), inset: 7pt, strong("Warning. ") + item.text)
  } else if kind == "list" {
    let entries = item.items.map(blocks)
    if item.start == none { list(..entries) } else { enum(start: item.start, ..entries) }
  } else if kind == "beside" {
    set par(justify: false)
    block(breakable: false, above: 14pt, grid(columns: (1fr,) * item.cells.len(), column-gutter: 16pt, ..item.cells.map(blocks)))
  }
  else if kind == "equation" { equation(math-of(item.math).body) }
  else if kind == "quote" { block(inset: (left: 12pt, y: 2pt), stroke: (left: 1.5pt + rule), blocks(item.blocks)) }
  else if kind == "code" { block(width: 100%, fill: luma(246), inset: 7pt, raw(item.text, block: true)) }
  else if kind == "rule" { line(length: 100%, stroke: 0.5pt + rule) }
}
