// Sets a drawing from its marks, which are in points from its top left corner.

#import "style.typ": fills, pens

#let point(at) = (at.at(0) * 1pt, at.at(1) * 1pt)
#let pen(name) = if name != none { pens.at(name) }
#let fill(name) = if name != none { fills.at(name) }

#let paths(mark) = {
  let parts = ()
  for path in mark.paths {
    parts.push(curve.move(point(path.first())))
    parts += path.slice(1).map(at => curve.line(point(at)))
    if mark.closed { parts.push(curve.close(mode: "straight")) }
  }
  // A style that lacks the variant gives the plain pen or fill.
  let preferred(styles, plain) = if mark.variant != none and mark.variant in styles { mark.variant } else { plain }
  place(curve(stroke: pen(preferred(pens, mark.pen)), fill: fill(preferred(fills, mark.fill)), ..parts))
}

// A label sits in a box that is wider than it can be, so that it needs no measuring.
#let caption(mark) = {
  let (x, y) = point(mark.at)
  let body = if mark.math { eval(mark.text, mode: "math") } else if mark.bold { strong(mark.text) } else { mark.text }
  let (shift, side) = (left: (0pt, left), right: (480pt, right)).at(mark.anchor, default: (240pt, center))
  let line = block(width: 480pt, height: 12pt, align(side + horizon, body))
  if mark.anchor == "upward" {
    place(dx: x - 6pt, dy: y + shift, rotate(-90deg, origin: top + left, line))
  } else {
    place(dx: x - shift, dy: y - 6pt, line)
  }
}

#let drawing(data) = block(width: data.width * 1pt, height: data.height * 1pt, breakable: false, {
  set align(top + left)
  set text(size: 8pt)
  set par(justify: false)
  for mark in data.marks {
    if mark.kind == "paths" {
      paths(mark)
    } else if mark.kind == "circle" {
      let ((x, y), radius) = (point(mark.at), mark.radius * 1pt)
      place(dx: x - radius, dy: y - radius, circle(radius: radius, stroke: pen(mark.pen), fill: fill(mark.fill)))
    } else {
      caption(mark)
    }
  }
})
