# A size that is given is checked. A size that is left out is designed.
# Every dimension carries its unit: 30 ft, 30'-0" and 9.144 m are the same.

project:
  name: Office Building
  title: Floor System Study
  date: 2026-12-20
  revision: A

# Without `codes`, the newest editions apply: ASCE 7-22, ACI 318-19 and AISC 360-22.

grid:
  x: [30 ft, 30 ft, 30 ft, 30 ft]   # spans between grid lines 1, 2, 3, 4 and 5
  y: [28 ft, 28 ft, 28 ft]          # spans between grid lines A, B, C and D
  typical_bay: {x: 2, y: 2}         # by span number; by default the largest bay

floor:
  occupancy: office                 # sets the least live load
  live: 50 psf
  partitions: 15 psf                # live load that is never reduced
  superimposed_dead:                # named items are summed
    Ceiling and lights: 5 psf
    Ducts and pipes: 10 psf
  fire_rating: 2 h
  vibration: {use: office}          # makes the walking checks binding

systems:                            # each key is an id, and starts that system's step ids
  steel:
    type: composite-steel
    span: y                         # the direction of the beams
    concrete: {fc: 4 ksi, density: 110 pcf}
    # beam: {spaces: 3, section: W16x26, studs: 14}   # this would be checked instead

  plain:
    type: noncomposite-steel
    span: y

  joists:
    type: steel-joists
    span: y
    deck: {topping: 3.5 in}
    joist: {max_depth: 26 in}       # limits the search
