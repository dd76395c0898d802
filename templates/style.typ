// Colors, pens and type. Copy this file into a book's templates folder to restyle its reports.

#let text-font = "Libertinus Serif"
#let text-size = 10.5pt
#let sheet-size = 9.5pt
// The program fits equations and drawings to this width.
#let text-width = 480pt

#let accent = rgb("#1f3d63")
#let quiet = luma(88)
#let rule = luma(175)
#let changed-pen = 1.8pt + rgb("#c2571a")

#let verdicts = (
  ok: (ink: rgb("#23692f"), tint: rgb("#eef5ee")),
  fails: (ink: rgb("#b3261e"), tint: rgb("#fcecea")),
  advisory: (ink: rgb("#8f5b00"), tint: rgb("#fdf5e3")),
)

// The kinds of type on a calculation sheet. Equations take only the size and the color. The program measures its lines in them.
#let text-style(size, fill: black, weight: "regular", style: "normal") = (font: text-font, size: size, fill: fill, weight: weight, style: style)
#let text-styles = (
  equation: text-style(sheet-size),
  plain: text-style(sheet-size),
  strong: text-style(sheet-size, weight: "bold"),
  title: text-style(8.5pt, fill: quiet),
  clause: text-style(7.5pt, fill: quiet),
  head: text-style(8pt, weight: "bold"),
  cell: text-style(8pt),
  link: text-style(8pt, fill: accent),
  assumed: text-style(8pt, style: "italic"),
  ..verdicts.map(verdict => text-style(sheet-size, fill: verdict.ink, weight: "bold")),
)
// The name that sheet.typ and the program read them by.
#let voices = text-styles

#let pens = (
  heavy: 1.9pt + black,
  medium: 0.95pt + black,
  light: 0.5pt + black,
  thin: 0.35pt + black,
  faint: 0.35pt + luma(185),
  dashed: (paint: rgb("#a23a20"), thickness: 0.65pt, dash: (3pt, 1.5pt)),
  grid: (paint: luma(120), thickness: 0.3pt, dash: (7pt, 2pt, 1pt, 2pt)),
  not-designed: (paint: luma(115), thickness: 1.4pt, dash: (1.4pt, 1.4pt)),
  leader: 0.35pt + accent,
  accent: 0.6pt + accent,
  force: 1.1pt + accent,
  series0: 1.2pt + accent,
  series1: (paint: rgb("#c2571a"), thickness: 1.2pt, dash: (4pt, 1.5pt)),
  series2: (paint: rgb("#2c7f4f"), thickness: 1.2pt, dash: (1.2pt, 1.4pt)),
  series3: (paint: rgb("#7d3c98"), thickness: 1.2pt, dash: (6pt, 1.5pt, 1.2pt, 1.5pt)),
  series4: 1.2pt + rgb("#3f9cc4"),
  series5: (paint: rgb("#a88a00"), thickness: 1.2pt, dash: (8pt, 2pt)),
  series6: 1.2pt + luma(130),
  series7: (paint: rgb("#b3261e"), thickness: 1.2pt, dash: (2.5pt, 2.5pt)),
)

#let fills = (
  concrete: luma(218),
  precast: rgb("#c9cfd8"),
  steel: luma(30),
  masonry: rgb("#e3cdbb"),
  beyond: luma(246),
  paper: white,
  zone: rgb("#d7e3f1"),
  accent: accent,
  // Demand/capacity ratios, from low to failing. Each is darker than the last, so that they read in grayscale.
  ratio0: rgb("#fffbe0"),
  ratio1: rgb("#b5e0a5"),
  ratio2: rgb("#4fb0b8"),
  ratio3: rgb("#2b68ad"),
  ratio4: rgb("#7a0c0c"),
)
