//! The buildings that each key is tried in, and the keys that are expected to change no result.

/// The building of every case. The key's own system or column is added as `s`.
pub const BASE: &str = "
project: {name: Keys}
codes: {loads: ASCE 7-16}
grid: {x: [26 ft, 26 ft, 26 ft], y: [24 ft, 24 ft, 24 ft], column: 24 in, story_height: 12 ft}
floor: {superimposed_dead: 15 psf, live: 60 psf}
report: {detail: summary}
";

/// Each pattern with what its keys need in order to matter. Every line that matches applies, in order.
///
/// A line sets dotted keys of the building; those that start with a dot are inside the key's own system or column.
/// `try` lists values in place of the schema's.
pub const CASES: &str = r##"
- [floor.* | grid.* | limits.* | codes.steel | report.include | rates.*, {systems.s: {type: composite-steel, span: y}}]
- [grid.column* | grid.story_height | codes.concrete, {systems.s: {type: flat-plate, method: frame}}]
- ["*grid.typical_bay.*", {grid.x: [26 ft, 25 ft, 24 ft], grid.y: [24 ft, 23 ft, 22 ft], try: [1, 2]}]
- ["*grid.x.N", {try: [26 ft, 28 ft]}]
- ["*grid.y.N", {try: [24 ft, 28 ft]}]
- [systems.*.grid.x.N, {.grid.x: [26 ft, 26 ft, 26 ft]}]
- [systems.*.grid.y.N, {.grid.y: [24 ft, 24 ft, 24 ft]}]
- [floor.facade, {grid.x: [26 ft], grid.y: [24 ft]}]
- [floor.vibration.walking, {floor.vibration.equipment: VC-A}]
- [floor.open_plan, {systems.s: {type: plank-on-walls, span: y}}]
- ["*superimposed_dead* | levels.N.structure* | levels.N.facade* | loads.dead.*", {try: [20 psf, 30 psf]}]

# Loads
- [levels.* | wind.* | seismic.* | columns.* | risk_category | codes.loads, {
    floor.facade: 300 plf,
    levels: [{id: L2, elevation: 14 ft, structure: 80 psf}, {id: R, elevation: 28 ft, structure: 40 psf}]}]
- [levels.N.id, {try: [L2, L3]}]
- [levels.N.elevation, {try: [14 ft, 15 ft]}]
- [levels.N.extra.NAME.*, {levels.N.extra.NAME: {load: 100 plf, length: 10 ft}}]
- [levels.N.extra.NAME.load, {try: [100 plf, 200 plf]}]
- [levels.N.extra.NAME.area, {levels.N.extra.NAME: {load: 10 psf, area: 100 ft^2}}]
- [levels.N.live, {columns.c: {type: steel, at: B2}}]
- [loads.dead.*, {loads.dead.NAME.b: 5 psf}]
- [loads.live.*, {loads.live.NAME: {occupancy: lobby, live: 100 psf}}]
- [snow.* | risk_category | codes.loads, {snow: {ground: 30 psf}}]
- [snow.W2, {codes.loads: ASCE 7-22}]
- [snow.W2 | snow.drifts.*, {snow.drifts.NAME: {height: 8 ft, lower_length: 80 ft}}]
- [wind.*, {wind: {speed: 115 mph, exposure: C}}]
- [wind.frequency* | wind.damping, {wind.frequency: {x: 0.5 Hz, y: 0.5 Hz}}]
- [seismic.*, {seismic: {Ss: 0.5, S1: 0.15, system: steel-special-moment-frame}}]
- [seismic.SM*, {seismic.SMS: 0.6, seismic.SM1: 0.3}]
- [seismic.rock_measured, {seismic.site_class: B}]
- [seismic.procedure, {seismic.Ss: 0.1, seismic.S1: 0.03}]
- [seismic.TL, {levels.2.elevation: 600 ft, try: [4 s, 8 s]}]
- [wind.forces.*, {wind: {forces: {a: 1 kip}}, levels.N.id: a}]
- [seismic.forces.*, {seismic: {forces: {a: 1 kip}}, levels.N.id: a}]

# Columns
- [columns.*, {.at: B2, grid: {x: [26 ft, 26 ft], y: [24 ft, 24 ft]}}]
- [columns.*.at, {try: [B2, A1]}]
- [columns.*.top | columns.*.bottom, {try: [L2]}]
- [columns.*.system, {levels.N: {id: L2, elevation: 14 ft}, try: [a, b],
    systems: {a: {type: composite-steel, span: y}, b: {type: plank-on-walls, span: y}}}]
- [columns.tied.face_bars, {.bars: "12 #8", try: [3, 5]}]
- [columns.*.bars, {try: ["8 #8", "8 #9"]}]

# Systems
- [systems.*-steel.* | systems.steel-joists.* | systems.plank-* | systems.pt-band-beams.* | systems.filigree.*, {.span: y}]
- [systems.*.existing, {systems: {a: {type: plank-on-walls, span: x}}, levels: [{id: R, elevation: 14 ft}]}]
- ["*.aggregate | *.restrained | *.fire_assembly", {floor.fire_rating: 3 h}]
- ["*.deck.capacity", {.deck.type: 1.5C20}]
- [systems.composite-steel.deck.capacity, {.deck.type: 2VLI20}]
- [systems.composite-steel.deck.type, {try: [2VLI20, 3VLI18]}]
- [systems.composite-steel.*.studs, {.beam.section: W16x31, .girder.section: W21x50}]
- ["*.plank.section.*", {.plank: {strands: 76-S, section: {depth: 8 in, area: 215 in^2, inertia: 1666 in^4, web: 12 in}}}]
- ["*.plank.load_table.*", {.plank: {section: 4HC8, load_table: [{span: 25 ft, load: 200 psf}, {span: 30 ft, load: 80 psf}]}}]
- [systems.plank-on-walls.grid.x.N | systems.plank-on-walls.grid.typical_bay.x, {.span: x}]
- [systems.flat-*.grid.story_height | systems.*-slab*.grid.story_height, {.method: frame}]
- [systems.one-way-slab.slab.top | systems.one-way-slab.slab.bottom | *.stirrups, {try: ["#4 @ 6 in", "#4 @ 8 in"]}]
- ["*.angle.*", {.seat: shelf-angles}]
- [systems.plank-on-precast.spandrel.*, {grid.typical_bay: {y: 1}}]

# Rates and ranking
- [rates.*.joists, {systems.s: {type: steel-joists, span: y}}]
- [rates.*.fireproofing, {floor.fire_rating: 2 h}]
- [rates.*.formwork | rates.*.strand, {systems.s: {type: pt-flat-plate}}]
- [rates.*.plank | rates.*.precast, {systems.s: {type: plank-on-precast, span: y}}]
- [compare.*, {compare.weights: {cost: 1, depth: 1},
    systems: {a: {type: composite-steel, span: y}, b: {type: plank-on-walls, span: y}}}]

# Keys that only print
- ["*.date", {try: [2026-03-02, 2026-04-02]}]
- [report.include, {report.detail: standard, systems.t: {type: plank-on-walls, span: y}, try: [t]}]
- ["*.notes.feasibility", {.feasible: false}]
"##;

/// Keys that change the report alone.
pub const PRINTED: &[&str] =
    &["project.*", "report.*", "materials.*", "*.name", "loads.live.NAME.note", "systems.*.notes.*", "seismic.Cd", "seismic.Omega0"];

/// Keys that are refused with any value.
pub const REFUSED: &[&str] = &[
    "systems.noncomposite-steel.*.studs",
    "systems.steel-joists.girder.studs",
    "systems.two-way-slab-on-beams.transfer_bars*",
    "columns.spiral.size*",
    "columns.steel.moment",
];

/// Keys that ask for nothing in the context of their line, and so get no warning. Any other key without effect must get one.
/// The lines are written as in `CASES`, and apply after those.
pub const HARMLESS: &str = r##"
# The warning names `column` whole, and `WARNED` tests that
- [systems.*steel*.grid.column.* | systems.plank-*.grid.column.*, {}]
# Any grade but 60 is refused
- [systems.pt-*.rebar.fy | systems.filigree.rebar.fy, {}]
# It only starts a search, and `--as-built` leaves it beside the tendons that the search found
- [systems.pt-flat-plate.balance, {.slab.thickness: 8 in, .x.tendons: 20, .y.tendons: 20}]
# They describe the floor for a fire rating, and none is required
- ["*.aggregate | *.restrained", {floor: {live: 60 psf}}]
# The Direct Design Method takes no stiffness from the columns
- [systems.flat-plate.grid.story_height, {.method: auto}]
"##;

/// Keys in a context where the calculation drops them, which must bring a warning. The lines apply after those of `CASES`.
pub const WARNED: &str = r##"
- [systems.*steel*.grid.column | systems.plank-*.grid.story_height, {}]
- [systems.noncomposite-steel.construction_live | systems.steel-joists.construction_live, {}]
- [systems.*steel*.girder.max_depth, {.girder.section: W24x76, try: [12 in]}]
- [systems.*composite-steel.beam.max_depth, {.beam.section: W18x35, try: [12 in]}]
- [systems.steel-joists.joist.max_depth, {.joist.section: 24K7, try: [12 in]}]
- [systems.one-way-slab.girder.max_depth, {.girder.depth: 28 in, try: [14 in]}]
- [systems.*.beam_*.max_depth, {.beam_x.depth: 24 in, .beam_y.depth: 24 in, try: [14 in]}]
- [systems.plank-*.plank.strand_height | systems.plank-*.plank.jacking | systems.plank-*.plank.tension_limit,
    {.plank: {section: 4HC8, load_table: [{span: 30 ft, load: 150 psf}]}}]
- [floor.vibration.walking, {floor.vibration: {use: office}}]
- [limits.* | floor.fire_rating | floor.vibration.use | floor.exposure, {systems: {}}]
- [floor.facade, {grid: &inner {x: [26 ft, 26 ft, 26 ft], y: [24 ft, 24 ft, 24 ft], column: 24 in, story_height: 12 ft,
    typical_bay: {x: 2, y: 2}}, systems.s: {type: composite-steel, span: y}}]
- [floor.facade, {grid: *inner, systems.s: {type: plank-on-precast, span: y}}]
- [floor.facade, {systems.s: {type: plank-on-walls, span: y}}]
- [floor.facade, {grid: *inner, systems.s: {type: one-way-slab}}]
- [floor.facade, {grid: *inner, systems.s: {type: two-way-slab-on-beams}}]
- [floor.facade, {grid: *inner, systems.s: {type: filigree, span: y}}]
"##;
