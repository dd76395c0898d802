//! Planks on prestressed inverted tees and L beams. No topping acts with a beam.

use super::drawing::Seat;
use super::input::{LedgeInput, OnPrecast};
use super::slab::Plank;
use super::{Bearer, Girder, Site, Steering};
use crate::analysis::tee::{Tee, TeeNames};
use crate::catalog::Strand;
use crate::codes::Aci318;
use crate::codes::aci318::{BAR_YIELD, Band, Bands, BarSize};
use crate::codes::ibc;
use crate::codes::pci::HANDBOOK;
use crate::input::BarLayout;
use crate::members::pretensioned::Stirrups;
use crate::members::pretensioned::{Kind, Loads, Member, Section, Strands};
use crate::plan::GridLine;
use crate::sheet::{CheckKind, Designation, Given, MemberKind, Refusal, Sheet, Term, Text, ToText, max, sum};
use crate::systems::Item;
use crate::systems::girder_line::GirderLine;
use crate::units::*;

/// A 12 in stem with an 8 in ledge on one side or both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LedgeBeam {
    pub ledges: usize,
    /// Counted from 20 in, in steps of 4 in.
    size: usize,
}

const NAMES: [[&str; 11]; 2] = [
    ["20LB20", "20LB24", "20LB28", "20LB32", "20LB36", "20LB40", "20LB44", "20LB48", "20LB52", "20LB56", "20LB60"],
    ["28IT20", "28IT24", "28IT28", "28IT32", "28IT36", "28IT40", "28IT44", "28IT48", "28IT52", "28IT56", "28IT60"],
];

impl ToText for LedgeBeam {
    fn append_to(&self, text: &mut Text) {
        self.name().append_to(text);
    }
}

impl Designation for LedgeBeam {
    fn spelling(&self) -> String {
        self.name().to_owned()
    }
}

impl LedgeBeam {
    pub const STEM: f64 = 12.0;
    pub const LEDGE: f64 = 8.0;

    pub fn all() -> impl Iterator<Item = Self> {
        [2, 1].into_iter().flat_map(|ledges| (0..11).map(move |size| Self { ledges, size }))
    }

    pub fn name(self) -> &'static str {
        NAMES[self.ledges - 1][self.size]
    }

    pub fn depth(self) -> f64 {
        20.0 + 4.0 * self.size as f64
    }

    pub fn soffit_width(self) -> f64 {
        Self::STEM + self.ledges as f64 * Self::LEDGE
    }

    pub fn ledge_height(self) -> f64 {
        match self.size {
            0 => 8.0,
            1..=4 => 12.0,
            _ => 16.0,
        }
    }
}

/// One beam's place under the planks.
struct Setting<'a, 's> {
    site: &'a Site<'a, 's>,
    input: &'a LedgeInput,
    plank: &'a Plank<'s>,
    line: GirderLine<'s>,
    span: Term<'s>,
    /// Line loads: the planks with their topping, all the superimposed dead load, and the live load.
    loads: [Term<'s>; 3],
}

struct Checked<'s> {
    shape: LedgeBeam,
    girder: Girder<'s>,
    depth: Term<'s>,
    area: Term<'s>,
}

pub fn design<'s>(
    sheet: Sheet<'s>,
    site: &Site<'_, 's>,
    input: &OnPrecast,
    plank: &Plank<'s>,
    steering: Steering,
) -> Result<Bearer<'s>, Refusal> {
    let grid = &site.floor.grid;
    let wider = grid.wider_line(site.input.span);
    let edge = grid.bay_lines(site.input.span).into_iter().find(|line| line.far.is_none() && wider.far.is_some());
    if edge.is_none() && input.spandrel.stated {
        return Err(input
            .spandrel
            .key
            .refuse("the typical bay has no edge line besides the girder's", "remove this, or choose a bay at the edge"));
    }
    let main = design_beam(sheet, site, plank, (MemberKind::Girder, "Girders"), &input.girder, wider, steering)?;
    site.floor.warn_of_wider_line(sheet, site.input.span);
    let spandrel = edge
        .map(|line| design_beam(sheet, site, plank, (MemberKind::Spandrel, "Spandrels"), &input.spandrel.value, line, Steering::OwnChecks))
        .transpose()?;
    if spandrel.as_ref().is_some_and(|spandrel| spandrel.depth.above(main.depth).holds) {
        sheet.warn("The spandrel is deeper than the girder, which alone sets the floor's depth here.");
    }
    let has_edge_beam = wider.far.is_none() || spandrel.is_some();
    site.floor.warn_of_facade(sheet, has_edge_beam.then_some("the L beam"));
    if has_edge_beam {
        sheet.unconfirmed("The shape of the 20LB beams is recalled.");
    }
    sheet.not_checked("Ledge and hanger steel, torsion in an L beam, and connections, which are left to the producer.");
    let seat = Seat::Ledge { shape: main.shape, line: wider.index, spandrel: spandrel.map(|spandrel| spandrel.shape) };
    Ok(Bearer { depth: main.depth, girder: Some(main.girder), seat, quantities: vec![(Item::Precast, main.area / main.girder.tributary)] })
}

/// The shallowest beam, and for it the fewest strands, that passes.
fn design_beam<'s>(
    sheet: Sheet<'s>,
    site: &Site<'_, 's>,
    plank: &Plank<'s>,
    (kind, title): (MemberKind, &str),
    input: &LedgeInput,
    line: GridLine<'s>,
    steering: Steering,
) -> Result<Checked<'s>, Refusal> {
    let (floor, ledges) = (site.floor, line.sides().count());
    if input.section.given.is_some_and(|given| given.ledges != ledges) {
        let remedy = if ledges == 2 { "give an inverted tee, such as 28IT24" } else { "give an L beam, such as 20LB24" };
        return Err(input.section.key.refuse("this beam needs a ledge on each side that carries planks, and no other", remedy));
    }
    sheet.section(title.trim_end_matches('s'));
    let sheet = sheet.member(kind);
    let (span, line) = (sheet.step("L as L_g", "Span", FT, floor.grid.bay(site.input.span.across())), GirderLine::on(sheet, floor, line));
    let live = floor.codes.loads.reduced_live(sheet, floor.live, 2.0, span * line.tributary);
    let planks = sheet.step("w_floor", "Planks and topping", KLF, plank.weight * line.tributary);
    let superimposed = sheet.step("wsd", "All superimposed dead load", KLF, line.with_facade(planks + floor.superimposed * line.tributary));
    let setting = Setting {
        site,
        input,
        plank,
        line,
        span,
        loads: [planks, superimposed, sheet.step("wL", "Live load on the beam", KLF, live * line.tributary)],
    };

    let fits = |shape: LedgeBeam| {
        shape.size == 0
            || floor.criteria.allows_depth(setting.depth([shape.depth(), shape.ledge_height()].map(|size| (size * IN).into())).base())
    };
    let shapes =
        LedgeBeam::all().filter(|&shape| input.section.given.map_or(shape.ledges == ledges && fits(shape), |given| given == shape));
    let counts =
        |shape: LedgeBeam| input.strands.given.as_ref().map_or(4..=shape.depth() as usize / 2 + 2, |given| given.count()..=given.count());
    let candidates: Vec<_> = shapes.flat_map(|shape| counts(shape).map(move |count| (shape, count))).collect();
    let attempt = |sheet: Sheet<'s>, (shape, count)| {
        let beam = setting.check(sheet, shape, count)?;
        steering.check(sheet, site, plank, Some(beam.girder), beam.depth)
    };
    let found = sheet.first_passing(candidates.iter().copied(), attempt);
    let ((shape, count), passes) = found.ok_or_else(|| input.section.key.refuse("no beam is listed", "give a `section`"))?;
    if !passes && candidates.len() > 1 {
        sheet.warn_of_no_design();
    }
    let (stirrup, spacing) = input.stirrups.value;
    sheet.schedule(
        title,
        shape.name(),
        format_args!("{count} strands of ½ in, stirrups {}", BarLayout::Spacing(stirrup, spacing)),
        candidates.len() > 1,
    );
    setting.check(sheet, shape, count)
}

impl<'s> Setting<'_, 's> {
    fn depth(&self, [beam, ledge]: [Term<'s>; 2]) -> Term<'s> {
        sum([max(beam, ledge + self.plank.section.depth)].into_iter().chain(self.plank.topping.map(|[thickness, _]| thickness)))
    }

    /// The section, and the height of its ledge.
    fn section(&self, sheet: Sheet<'s>, shape: LedgeBeam) -> (Section<'s>, Term<'s>) {
        let (table, fc) = (sheet.cite(HANDBOOK), self.site.concrete.fc);
        let h = table.listed("h", "Depth", IN, shape.depth() * IN);
        let stem = table.listed("bw", "Width of the stem", IN, LedgeBeam::STEM * IN);
        let base = table.listed("b_ledge as b_l", "Width across the ledges", IN, shape.soffit_width() * IN);
        let ledge = table.listed("h_ledge as h_l", "Height of a ledge", IN, shape.ledge_height() * IN);
        // Upside down it is a T, so the depth of that one's centroid is the height of this one's.
        let tee = Tee {
            flange_width: base,
            flange_thickness: ledge,
            stem_width: stem,
            projection: sheet.step("h_stem as h_w", "Height above the ledge", IN, h - ledge),
        };
        let area = sheet.step("A", "Area", IN2, tee.area());
        let gross = tee.record(sheet, TeeNames { centroid: "yb", inertia: "I" }, "Moment of inertia");
        let (centroid, inertia, volume_to_surface) =
            (gross.to_top, gross.inertia, sheet.step("VS as V/S", "Volume over surface", IN, area / (2.0 * (h + base))));
        let compression = Bands {
            bands: vec![Band { thickness: tee.projection, width: stem, fc }, Band { thickness: ledge, width: base, fc }],
            beta1: self.site.floor.codes.concrete.stress_block_factor(sheet, fc),
        };
        (
            Section {
                depth: h,
                area,
                inertia,
                centroid,
                web: stem,
                volume_to_surface,
                whole_depth: h,
                whole_centroid: centroid,
                whole_inertia: inertia,
                compression,
            },
            ledge,
        )
    }

    fn stirrups(&self, sheet: Sheet<'s>, section: &Section<'s>) -> Result<Stirrups<'s>, Refusal> {
        let (input, (bar, spacing)) = (&self.input.stirrups, self.input.stirrups.value);
        let spacing = sheet.input(
            "s",
            "Spacing of the stirrups",
            IN,
            &Given { value: (spacing * IN).into(), key: input.key.clone(), stated: input.stated },
        );
        let area = sheet.step("Av", "Area of their two legs", IN2, 2.0 * BarSize::record(sheet, "s", "stirrup", bar).area);
        if spacing.above(0.75 * section.depth).holds || spacing.above(24.0 * IN).holds {
            return Err(input.key.refuse("the stirrups are farther apart than three quarters of the depth, or 24 in", "space them closer"));
        }
        if (area * BAR_YIELD / (section.web * spacing)).below(Aci318::least_stirrup_stress(self.site.concrete.fc)).holds {
            return Err(input.key.refuse("the stirrups are below the code's minimum", "use larger or closer ones"));
        }
        Ok(Stirrups { area, spacing })
    }

    /// Records `cover_min`, the greater of what the exposure and any fire rating require.
    fn least_cover(&self, sheet: Sheet<'s>) -> Term<'s> {
        let (floor, exposure) = (self.site.floor, self.site.floor.criteria.exposure);
        let for_fire = floor.criteria.fire.map_or(0.0, |rating| rating.beam_strand_cover(self.site.input.restrained));
        let clause = match exposure.is_outdoors() {
            _ if for_fire >= exposure.precast_beam_cover() => ibc::BEAM_STRAND_COVER,
            true => floor.codes.concrete.precast_beam_cover_outdoors(),
            false => ibc::AVERAGE_COVER,
        };
        let least = for_fire.max(exposure.precast_beam_cover());
        sheet.cite(clause).listed("cover_min as c_min", "Minimum average cover to the strands", IN, least * IN)
    }

    /// The strands lie on a 2 in grid. Each row beyond the first puts the lowest one 1 in further below their centroid.
    fn check_cover(&self, sheet: Sheet<'s>, shape: LedgeBeam, count: Term<'s>, strands: &Strands<'s>, required: Term<'s>) {
        sheet.heading("Cover and fire");
        let cited = sheet.about(CheckKind::Fire).detailing().cite(ibc::AVERAGE_COVER);
        let average = sheet.step("cover as c_p", "Average cover to the strands", IN, strands.height - strands.diameter / 2.0);
        cited.check("min_cover", "Average cover to the strands", required, average);

        let per_row = sheet.step("strands_per_row as m", "Strands that fit in one row", NUMBER, shape.soffit_width() / 2.0 - 1.0);
        let lowest = max(0.0, average - max(0.0, count / per_row - 1.0) * (1.0 * IN));
        let lowest = sheet.step("cover_least as c_low", "Cover to the lowest row", IN, lowest);
        let least = cited.step("cover_least_min as c_low,min", "Minimum cover to any strand", IN, max(1.0 * IN, required / 2.0));
        cited.check("strand_fit", "Cover to the lowest row", least, lowest);
        if self.site.floor.criteria.fire.is_some() {
            sheet.note("The outer strands must be farther from the side than from the soffit, since a corner strand counts half its cover. The ledges and bearings are not checked for fire.");
            sheet.not_checked("The fire resistance of the ledges and bearings of precast beams.");
            sheet.unconfirmed("The cover to the strands of a precast beam for a fire rating is recalled from chapter 7 of the IBC.");
        }
    }

    fn check(&self, sheet: Sheet<'s>, shape: LedgeBeam, count: usize) -> Result<Checked<'s>, Refusal> {
        let (input, concrete, [planks, superimposed, live]) = (self.input, self.site.concrete, self.loads);
        sheet.heading("Section and steel");
        sheet.layout("section", "Section", &input.section, &shape);
        let (section, ledge) = self.section(sheet, shape);
        if section.depth.at_least(self.span / 1.5).holds {
            return Err(input.section.key.refuse("the beam is nearly as deep as it is long", "use a shallower one, or a longer span"));
        }
        let stirrups = self.stirrups(sheet, &section)?;
        let count = sheet.size("strands as n", "Strands", NUMBER, &input.strands, count as f64, &[superimposed, live, section.inertia]);
        let least_cover = self.least_cover(sheet);
        let height = sheet.input_or(
            "strand_height as y_s",
            "Height of the strands",
            IN,
            input.strand_height.as_ref(),
            max(max(2.0 * IN, 1.0 * IN + 2.0 * IN2 * count / section.web), least_cover + 0.25 * IN),
        );
        if height.at_least(section.centroid).holds {
            let key = input.strand_height.as_ref().map_or(&input.strands.key, |given| &given.key);
            return Err(
                key.refuse("the strands' centroid is not below that of the beam", "lower it, or use fewer strands or a deeper beam")
            );
        }
        let (table, strand) = (sheet.cite(Strand::SOURCE), Strand::HALF_INCH);
        let (diameter, each) = (
            table.listed("db", "Diameter of a strand", IN, strand.diameter * IN),
            table.listed("A_strand as A_p1", "Area of a strand", IN2, strand.area * IN2),
        );
        let (jacking, tension_limit) = (
            sheet.assumed("jacking as r", "Jacking stress, over fpu", NUMBER, 0.75),
            sheet.assumed("tension_limit as k_t", "Tension allowed, over √f'c", NUMBER, 12.0),
        );
        let strands =
            Strands { area: sheet.step("Aps", "Area of the strands", IN2, count * each), diameter, height, jacking, tension_limit };

        // The default height always passes, so these steer no search.
        sheet.outside_the_search(|sheet| self.check_cover(sheet, shape, count, &strands, least_cover));

        sheet.heading("Loads");
        let own = sheet.step("w0", "Self-weight", KLF, section.area * concrete.density);
        let (loads, kind) = (Loads { own, topping: None, superimposed, live }, Kind::Beam { stirrups, floor: planks });
        let deflection =
            Member { floor: self.site.floor, concrete, section: &section, span: self.span, loads, kind }.check(sheet, strands)?.deflection;
        let girder = Girder {
            span: self.span,
            tributary: self.line.tributary,
            weight: own,
            deflection,
            rigidity: [1.2 * concrete.modulus, section.inertia],
        };
        Ok(Checked { shape, girder, depth: self.depth([section.depth, ledge]), area: section.area })
    }
}
