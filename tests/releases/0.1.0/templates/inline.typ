// Sets a run of inline content. Text arrives as strings, so nothing in it is ever read as markup.

#import "style.typ": *

#let math-of(code) = eval(code, mode: "math")

// Typst finds no label in its first pass. The words must stand even then, or the pages would move and need a third.
#let lead-to(name, body) = context {
  let found = query(label(name))
  if found.len() == 0 { body } else { link(found.first().location(), body) }
}

// The tick stands at a ratio of 1.
#let bar(item) = box(width: 66pt, height: 6pt, {
  place(rect(width: 55pt, height: 6pt, fill: luma(234)))
  place(rect(width: 55pt * calc.min(item.ratio, 1.2), height: 6pt, fill: verdicts.at(item.verdict).ink.lighten(30%)))
  place(dx: 55pt, dy: -1.5pt, line(angle: 90deg, length: 9pt, stroke: 0.6pt))
})

#let inlines(items) = for item in items {
  if type(item) == str { item }
  else if item.kind == "math" { math-of(item.math) }
  else if item.kind == "quiet" { text(fill: quiet, weight: "regular", inlines(item.body)) }
  else if item.kind == "strong" { strong(inlines(item.body)) }
  else if item.kind == "emphasis" { emph(inlines(item.body)) }
  else if item.kind == "reference" { lead-to(item.label, text(fill: accent, inlines(item.body))) }
  else if item.kind == "break" { linebreak() }
  else if item.kind == "verdict" { text(fill: verdicts.at(item.verdict).ink, weight: "bold", item.word) }
  else if item.kind == "bar" { bar(item) }
  else if item.kind == "strike" { strike(inlines(item.body)) }
  else if item.kind == "code" { raw(item.text) }
  else if item.kind == "equation" { math.equation(block: true, math-of(item.math).body) }
  else if item.kind == "link" { link(item.url, text(fill: accent, inlines(item.body))) }
  else if item.kind == "footnote" { footnote(inlines(item.body)) }
}
