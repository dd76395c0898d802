//! A prestressed inverted tee or L beam under planks, on a simple span. No topping acts with it.

use super::Basis;
use super::hollow_core::{Girder, GirderLoads, Plank};
use super::pretensioned::{Kind, Loads, Member, Precast, Section, Strands};
use crate::analysis::tee::{Tee, TeeNames};
use crate::catalog::{Bar, LedgeShape, Ledges, Strand};
use crate::codes::aci318::{Band, Bands, BarSize, Pretensioned, Stirrups};
use crate::codes::{ibc, pci};
use crate::input::*;
use crate::sheet::{CheckKind, Given, Input, Refusal, Sheet, Size, Term, max, text};
use crate::units::*;

/// The jacking stress, over fpu.
const JACKING: f64 = 0.75;

block! {
    #[derive(Debug)]
    pub struct LedgeInput {
        /// 28IT20 to 28IT60, or 20LB20 to 20LB60, in steps of 4 in.
        section: Size<LedgeShape> = word(LedgeShape::all().map(|beam| (beam.name(), beam))).or_designed(),
        /// The number of ½ in strands.
        strands: Size<Given> = count(1, 80).or_designed(),
        /// The height of their centroid; by default 1 in, and 1/6 in for each strand, but at least 2 in and enough for the minimum cover.
        strand_height: Option<Given> = measure(IN, 1.0, 60.0).optional(),
        /// The stirrups, which have two legs.
        stirrups: Input<(&'static Bar, f64)> = bar_spacing().or("#4 @ 12 in").keyed(),
    }
}

/// A beam to check or design.
pub struct LedgeBeam<'a, 's> {
    pub basis: Basis<'a, 's>,
    pub input: &'a LedgeInput,
    pub concrete: Precast<'s>,
    /// Against expansion in a fire.
    pub restrained: bool,
    /// One for each side that carries planks.
    pub ledges: Ledges,
    pub span: Term<'s>,
    pub plank: &'a Plank<'s>,
    pub loads: GirderLoads<'s>,
}

pub struct CheckedLedgeBeam<'s> {
    pub shape: LedgeShape,
    pub girder: Girder<'s>,
    pub area: Term<'s>,
}

#[derive(Clone, Copy)]
struct LineLoads<'s> {
    /// With their topping.
    planks: Term<'s>,
    /// All the dead load but the beam's own weight.
    superimposed: Term<'s>,
    live: Term<'s>,
}

#[derive(Clone, Copy)]
struct Candidate {
    shape: LedgeShape,
    strands: usize,
}

struct LedgeSection<'s> {
    section: Section<'s>,
    ledge_height: Term<'s>,
}

impl<'s> LedgeBeam<'_, 's> {
    /// The shallowest beam, and for it the fewest strands, that passes its own checks and any `further_checks`.
    /// The schedule lists it as `name`.
    pub fn design(
        &self,
        sheet: Sheet<'s>,
        name: &str,
        further_checks: impl Fn(Sheet<'s>, Girder<'s>) -> Result<(), Refusal>,
    ) -> Result<CheckedLedgeBeam<'s>, Refusal> {
        self.ensure_ledges()?;
        let loads = self.line_loads(sheet);
        let candidates = self.candidates();
        let attempt = |sheet, candidate| further_checks(sheet, self.check(sheet, loads, candidate)?.girder);
        let found = sheet.first_passing(candidates.iter().copied(), attempt);
        let (chosen, passes) = found.ok_or_else(|| self.input.section.key.refuse("no beam is listed", "give a `section`"))?;
        let is_designed = candidates.len() > 1;
        if !passes && is_designed {
            sheet.warn_of_no_design();
        }
        let (bar, spacing) = self.input.stirrups.value;
        sheet.schedule(
            name,
            chosen.shape,
            text!(chosen.strands, " strands of ½ in, stirrups ", BarLayout::Spacing(bar, spacing)),
            is_designed,
        );
        self.check(sheet, loads, chosen)
    }

    fn ensure_ledges(&self) -> Result<(), Refusal> {
        if self.input.section.given.is_none_or(|given| given.ledges == self.ledges) {
            return Ok(());
        }
        let remedy = match self.ledges {
            Ledges::One => "give an L beam, such as 20LB24",
            Ledges::Two => "give an inverted tee, such as 28IT24",
        };
        Err(self.input.section.key.refuse("this beam needs a ledge on each side that carries planks, and no other", remedy))
    }

    fn line_loads(&self, sheet: Sheet<'s>) -> LineLoads<'s> {
        let GirderLoads { tributary, superimposed, .. } = self.loads;
        let live = self.loads.reduced_live(sheet, self.basis.codes.loads, self.span);
        let planks = sheet.step("w_floor", "Planks and topping", KLF, self.plank.weight * tributary);
        let superimposed =
            sheet.step("wsd", "Total superimposed dead load", KLF, self.loads.with_facade(planks + superimposed * tributary));
        LineLoads { planks, superimposed, live: sheet.step("wL", "Live load on the beam", KLF, live * tributary) }
    }

    fn candidates(&self) -> Vec<Candidate> {
        let fits = |shape: LedgeShape| {
            let depth = self.floor_depth((shape.depth() * IN).into(), (shape.ledge_height() * IN).into());
            shape.is_shallowest() || self.basis.criteria.allows_depth(depth.base())
        };
        let is_tried = |&shape: &LedgeShape| match self.input.section.given {
            Some(given) => given == shape,
            None => shape.ledges == self.ledges && fits(shape),
        };
        let counts = |shape: LedgeShape| match &self.input.strands.given {
            Some(given) => given.count()..=given.count(),
            None => 4..=shape.depth() as usize / 2 + 2,
        };
        LedgeShape::all().filter(is_tried).flat_map(|shape| counts(shape).map(move |strands| Candidate { shape, strands })).collect()
    }

    fn floor_depth(&self, beam_depth: Term<'s>, ledge_height: Term<'s>) -> Term<'s> {
        self.plank.with_topping(max(beam_depth, ledge_height + self.plank.section.depth))
    }

    fn check(&self, sheet: Sheet<'s>, loads: LineLoads<'s>, candidate: Candidate) -> Result<CheckedLedgeBeam<'s>, Refusal> {
        let Self { basis, input, concrete, span, .. } = *self;
        let LineLoads { planks, superimposed, live } = loads;
        let shape = candidate.shape;
        sheet.heading("Section and reinforcement");
        sheet.layout("section", "Section", &input.section, &shape);
        let LedgeSection { section, ledge_height } = self.section(sheet, shape);
        if section.depth.at_least(span / 1.5).holds {
            return Err(input.section.key.refuse("the beam is nearly as deep as it is long", "use a shallower one, or a longer span"));
        }
        let stirrups = self.stirrups(sheet, &section)?;
        let uses = [superimposed, live, section.inertia];
        let count = sheet.size("strands as n", "Strands", NUMBER, &input.strands, candidate.strands as f64, &uses);
        let least_cover = self.least_cover(sheet);
        let strands = self.strands(sheet, &section, count, least_cover)?;
        // The default height always passes, so these steer no search.
        sheet.outside_the_search(|sheet| self.check_cover(sheet, shape, count, &strands, least_cover));

        sheet.heading("Loads");
        let own = sheet.step("w0", "Self-weight", KLF, section.area * concrete.density);
        let loads = Loads { own, topping: None, superimposed, live };
        let member = Member { basis, concrete, section: &section, span, loads, kind: Kind::Beam { stirrups, floor: planks } };
        let girder = Girder {
            span,
            tributary: self.loads.tributary,
            weight: own,
            deflection: member.check(sheet, strands)?.deflection,
            dynamic_modulus: pci::dynamic_modulus(concrete.modulus),
            inertia: section.inertia,
            floor_depth: self.floor_depth(section.depth, ledge_height),
        };
        Ok(CheckedLedgeBeam { shape, girder, area: section.area })
    }

    fn section(&self, sheet: Sheet<'s>, shape: LedgeShape) -> LedgeSection<'s> {
        let table = sheet.cite(pci::HANDBOOK);
        let depth = table.listed("h", "Depth", IN, shape.depth() * IN);
        let stem = table.listed("bw", "Stem width", IN, LedgeShape::STEM * IN);
        let base = table.listed("b_ledge as b_l", "Width across the ledges", IN, shape.soffit_width() * IN);
        let ledge_height = table.listed("h_ledge as h_l", "Ledge height", IN, shape.ledge_height() * IN);
        let projection = sheet.step("h_stem as h_w", "Height above the ledge", IN, depth - ledge_height);
        // Upside down it is a T, so the depth of that one's centroid is the height of this one's.
        let tee = Tee { flange_width: base, flange_thickness: ledge_height, stem_width: stem, projection };
        let area = sheet.step("A", "Area", IN2, tee.area());
        let gross = tee.record(sheet, TeeNames { centroid: "yb", inertia: "I" }, "Moment of inertia");
        let volume_to_surface = sheet.step("VS as V/S", "Volume-to-surface ratio", IN, area / (2.0 * (depth + base)));
        let fc = self.concrete.fc;
        let compression = Bands {
            bands: vec![Band { thickness: projection, width: stem, fc }, Band { thickness: ledge_height, width: base, fc }],
            beta1: self.basis.codes.concrete.stress_block_factor(sheet, fc),
        };
        let section = Section {
            depth,
            area,
            inertia: gross.inertia,
            centroid: gross.to_top,
            web: stem,
            volume_to_surface,
            whole_depth: depth,
            whole_centroid: gross.to_top,
            whole_inertia: gross.inertia,
            compression,
        };
        LedgeSection { section, ledge_height }
    }

    fn stirrups(&self, sheet: Sheet<'s>, section: &Section<'s>) -> Result<Stirrups<'s>, Refusal> {
        let input = &self.input.stirrups;
        let (bar, spacing) = input.value;
        let spacing = Given { value: (spacing * IN).into(), key: input.key.clone(), stated: input.stated };
        let stirrups = Stirrups {
            spacing: sheet.input("s", "Stirrup spacing", IN, &spacing),
            area: sheet.step("Av", "Area of two stirrup legs", IN2, 2.0 * BarSize::record(sheet, "s", "stirrup", bar).area),
        };
        if !Pretensioned::allows_stirrup_spacing(stirrups.spacing, section.depth) {
            return Err(input.key.refuse("the stirrups are farther apart than three quarters of the depth, or 24 in", "space them closer"));
        }
        if !Pretensioned::has_least_stirrups(stirrups, self.concrete.fc, section.web) {
            return Err(input.key.refuse("the stirrups are below the code's minimum", "use larger or closer ones"));
        }
        Ok(stirrups)
    }

    fn strands(&self, sheet: Sheet<'s>, section: &Section<'s>, count: Term<'s>, least_cover: Term<'s>) -> Result<Strands<'s>, Refusal> {
        let given_height = self.input.strand_height.as_ref();
        let usual_height = max(max(2.0 * IN, 1.0 * IN + 2.0 * IN2 * count / section.web), least_cover + 0.25 * IN);
        let height = sheet.input_or("strand_height as y_s", "Strand centroid above the soffit", IN, given_height, usual_height);
        if height.at_least(section.centroid).holds {
            let key = given_height.map_or(&self.input.strands.key, |given| &given.key);
            return Err(
                key.refuse("the strands' centroid is not below that of the beam", "lower it, or use fewer strands or a deeper beam")
            );
        }
        let table = sheet.cite(Strand::SOURCE);
        let diameter = table.listed("db", "Strand diameter", IN, Strand::HALF_INCH.diameter * IN);
        let each = table.listed("A_strand as A_p1", "Area of one strand", IN2, Strand::HALF_INCH.area * IN2);
        let jacking = sheet.assumed("jacking as r", "Jacking stress as a fraction of fpu", NUMBER, JACKING);
        let tension_limit =
            sheet.assumed("tension_limit as k_t", "Allowable tension as a multiple of √f'c", NUMBER, Pretensioned::CLASS_T_TENSION);
        Ok(Strands {
            area: sheet.step("Aps", "Area of prestressing reinforcement", IN2, count * each),
            diameter,
            height,
            jacking,
            tension_limit,
        })
    }

    /// Records `cover_min`, the greater of what the exposure and any fire rating require.
    fn least_cover(&self, sheet: Sheet<'s>) -> Term<'s> {
        let exposure = self.basis.criteria.exposure;
        let for_exposure = exposure.precast_beam_cover();
        let for_fire = self.basis.criteria.fire.map_or(0.0, |rating| rating.beam_strand_cover(self.restrained));
        let clause = if for_fire >= for_exposure {
            ibc::BEAM_STRAND_COVER
        } else if exposure.is_outdoors() {
            self.basis.codes.concrete.precast_beam_cover_outdoors()
        } else {
            ibc::AVERAGE_COVER
        };
        sheet.cite(clause).listed("cover_min as c_min", "Minimum average cover to the strands", IN, for_fire.max(for_exposure) * IN)
    }

    /// The strands lie on a 2 in grid. Each row beyond the first puts the lowest one 1 in further below their centroid.
    fn check_cover(&self, sheet: Sheet<'s>, shape: LedgeShape, count: Term<'s>, strands: &Strands<'s>, required: Term<'s>) {
        sheet.heading("Cover and fire resistance");
        let cited = sheet.about(CheckKind::Fire).detailing().cite(ibc::AVERAGE_COVER);
        let average = sheet.step("cover as c_p", "Average cover to the strands", IN, strands.height - strands.diameter / 2.0);
        cited.check("min_cover", "Average cover to the strands", required, average);

        let per_row = sheet.step("strands_per_row as m", "Maximum number of strands per row", NUMBER, shape.soffit_width() / 2.0 - 1.0);
        let lowest = max(0.0, average - max(0.0, count / per_row - 1.0) * (1.0 * IN));
        let lowest = sheet.step("cover_least as c_low", "Cover to the lowest row", IN, lowest);
        let least = cited.step("cover_least_min as c_low,min", "Minimum cover to any strand", IN, ibc::least_single_cover(required));
        cited.check("strand_fit", "Cover to the lowest row", least, lowest);
        if self.basis.criteria.fire.is_some() {
            sheet.note("The outer strands must be farther from the side than from the soffit, since a corner strand counts half its cover. The ledges and bearings are not checked for fire.");
            sheet.not_checked("The fire resistance of the ledges and bearings of precast beams.");
            sheet.unconfirmed(
                "The cover to the strands of a precast beam for a fire rating was not checked against the published IBC, chapter 7.",
            );
        }
    }
}
