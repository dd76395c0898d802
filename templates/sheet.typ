// The lines of a calculation sheet. The program's own element, `sheet-lines`, sets them in the text styles of style.typ.
#import "style.typ": *

#let spacings = (
  beside: (above: 7.5pt, below: 7.5pt),
  below: (above: 5.5pt, below: 7.5pt),
  choice: (above: 9pt, below: 9pt, sticky: true),
  check: (above: 7.5pt, below: 7.5pt),
  table: (above: 8pt, below: 10pt),
)
#let changed = (stroke: (left: changed-pen), outset: (left: 9pt))
#let sheet-style = voices + (changed: changed-pen, table-head: 0.5pt + black, table-foot: 0.3pt + rule)

#let lines(item) = {
  let body = sheet-lines(item.lines)
  if item.verdict != none {
    let (ink, tint) = verdicts.at(item.verdict)
    body = block(width: 100%, fill: tint, stroke: (left: 2pt + ink), inset: (x: 7pt, y: 4.5pt), body)
  }
  block(width: 100%, breakable: false, ..spacings.at(item.role), ..if item.changed { changed }, body)
}
