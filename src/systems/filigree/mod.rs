//! Filigree: thin pretensioned panels, shored, with voids and top bars placed on them and concrete cast over all.
//!
//! A one-way slab spans between wide, shallow beams. Each is designed in the typical span. Sagging moments are positive.

mod actions;
mod drawing;
mod flexure;
mod input;
mod member;
mod shear;

pub use input::filigree;

use super::outcome::Bulk;
use super::search::warn_of_unmet_vibration;
use super::takeoff::STEEL_DENSITY;
use super::{Floor, FloorSystem, Item, Outcome, Takeoff};
use crate::catalog::Strand;
use crate::codes::aci318::{BAR_YIELD, Reinforced};
use crate::input::Axis;
use crate::members::ServiceDeflection;
use crate::members::prestressed::{ProvidedCover, SlabFire, StrandCover};
use crate::sheet::{CheckKind, MemberKind, Refusal, Sheet, Term, min, text};
use crate::units::*;
use input::{Filigree, MemberInput};
use member::{Candidate, Checked, Member, Role};

/// The concrete over the voids.
const FLANGE: Amount = Amount::new(2.25, IN);
/// The default panel outdoors, which gives its strand 1 in of cover.
const OUTDOOR_PANEL: Amount = Amount::new(2.5, IN);

struct Site<'a, 's> {
    input: &'a Filigree,
    floor: &'a Floor<'s>,
    column: [Term<'s>; 2],
    /// The concrete that is cast in place.
    fc: Term<'s>,
    density: Term<'s>,
    modulus: Term<'s>,
    beta1: Term<'s>,
    /// A solid section under hogging, with the lesser of the two strengths.
    solid: Reinforced<'s>,
    panel: Panel<'s>,
    beam_width: Term<'s>,
    /// The width of floor on the designed beam.
    line_width: Term<'s>,
}

#[derive(Clone, Copy)]
struct Panel<'s> {
    thickness: Term<'s>,
    fc: Term<'s>,
    fci: Term<'s>,
    /// fse.
    stress: Term<'s>,
    strand_area: Term<'s>,
}

impl FloorSystem for Filigree {
    fn calculate<'s>(&self, sheet: Sheet<'s>, floor: &Floor<'s>) -> Result<Outcome<'s>, Refusal> {
        let site = Site::record(sheet, self, floor)?;
        let mut least = LeastDepths::default();
        if floor.criteria.vibration.binds && (self.slab.depth.given.is_none() || self.beam.depth.given.is_none()) {
            match self.stiffen(sheet, &site) {
                Some(stiffer) => least = stiffer,
                None => warn_of_unmet_vibration(sheet),
            }
        }
        self.design(sheet, &site, least)
    }
}

/// In inches.
#[derive(Clone, Copy, Default)]
struct LeastDepths {
    slab: f64,
    beam: f64,
}

impl Filigree {
    /// The depths that binding vibration requires, by steps of 1 in on the slab and 2 in on the beam. None if no step meets it.
    fn stiffen<'s>(&self, sheet: Sheet<'s>, site: &Site<'_, 's>) -> Option<LeastDepths> {
        let attempt = |least: LeastDepths| sheet.trial(|sheet| self.design(sheet, site, least));
        let first = match attempt(LeastDepths::default()) {
            (Ok(outcome), verdict) if verdict.failing.contains(CheckKind::Vibration) => outcome.bulk,
            _ => return Some(LeastDepths::default()),
        };
        let mut steps =
            (1..=12).map(f64::from).map(|step| LeastDepths { slab: first.slab_depth.base() + step, beam: first.depth.base() + 2.0 * step });
        steps.find(|&least| matches!(attempt(least), (Ok(_), verdict) if verdict.ok))
    }

    fn design<'s>(&self, sheet: Sheet<'s>, site: &Site<'_, 's>, least: LeastDepths) -> Result<Outcome<'s>, Refusal> {
        let floor = site.floor;
        let thinnest = round_up(floor.grid.bay(self.span).base() / 32.0).clamp(6.0, 14.0);
        let depths = (0..).map(|step| thinnest + f64::from(step)).take_while(|&depth| depth <= 14.0);
        let slab = site.design(sheet, Role::Slab, depths, least.slab)?;
        let (aggregate, cover) = (self.concrete.aggregate, (site.panel.thickness - Strand::THREE_EIGHTHS.diameter * IN) / 2.0);
        let cover = Some(ProvidedCover { clear: cover, required: StrandCover::required(floor.basis(), aggregate, self.restrained) });
        SlabFire { aggregate, thickness: slab.member.area / slab.member.width, cover, is_advice: true }.check(sheet, floor.basis());
        let shallowest = (slab.member.depth.base() + 4.0).min(24.0);
        let role = Role::Beam { slab_weight: slab.member.weight, slab_depth: slab.member.depth };
        let depths = (0..).map(|step| shallowest + 2.0 * f64::from(step)).take_while(|&depth| at_most(depth, 24.0));
        let beam = site.design(sheet, role, depths, least.beam)?;

        sheet.section("The floor as a whole");
        let bulk = Bulk { weight: beam.member.carried, slab_depth: slab.member.depth, depth: beam.member.depth }.record(sheet, floor);
        let [dead, live] = [0, 1].map(|load| slab.deflections[load] + beam.deflections[load]);
        let deflection = ServiceDeflection::with_creep(dead, live).record(sheet);
        drawing::draw(sheet, site, &slab, &beam);
        floor.warn_of_facade(sheet, None);
        sheet.not_checked("Edge beams, shoring, the handling of the panels, and punching at the columns. Camber is ignored.");
        let vibration = floor.concrete_vibration(sheet, bulk.weight, slab.sag + beam.sag);
        let mut takeoff = Takeoff::begin(sheet);
        takeoff.add_precast(site.panel.thickness, site.density);
        takeoff.add_concrete(bulk.weight / site.density - site.panel.thickness, site.fc);
        takeoff.add(Item::Rebar, (slab.bars / slab.member.width + beam.bars / site.line_width) * STEEL_DENSITY);
        Ok(Outcome { bulk, deflection, vibration, takeoff })
    }
}

impl<'a, 's> Site<'a, 's> {
    fn record(sheet: Sheet<'s>, input: &'a Filigree, floor: &'a Floor<'s>) -> Result<Self, Refusal> {
        let (code, column, place) = (floor.codes.concrete, floor.continuous_columns()?, sheet.scope("precast", ""));
        sheet.section("Materials");
        let fc =
            sheet.input("fc as f'_c", "Strength of the concrete cast in place", KSI, &floor.basis().durable_strength(&input.concrete.fc));
        let density = sheet.input("density as w_c", "Unit weight of the concrete", PCF, &input.concrete.density);
        let thickness = input.precast.thickness.default_at_least(floor.criteria.exposure.is_outdoors().then_some(OUTDOOR_PANEL));
        let panel = Panel {
            thickness: place.input("thickness as t_p", "Thickness of a panel", IN, &thickness),
            fc: place.input("fc as f'_cp", "Strength of a panel", KSI, &input.precast.fc),
            fci: place.input("fci as f'_ci", "Strength at release", KSI, &input.precast.fci),
            stress: place.input("fse", "Stress in its strand, after losses", KSI, &input.precast.fse),
            strand_area: place.cite(Strand::SOURCE).listed(
                "A_strand as A_p1",
                "Area of a ⅜ in strand",
                IN2,
                Strand::THREE_EIGHTHS.area * IN2,
            ),
        };
        floor.basis().check_durability(sheet, if panel.fc.below(fc).holds { panel.fc } else { fc });
        let beam_width = sheet.scope("beam", "").input("width as b_b", "Width of a beam", IN, &input.beam.width);
        if beam_width.at_least(floor.grid.bay(input.span)).holds || beam_width.at_least(floor.grid.wider_line(input.span).width()).holds {
            return Err(input
                .beam
                .width
                .key
                .refuse(format!("beams {beam_width} wide leave no slab between them"), "give a narrower `width`"));
        }
        floor.warn_of_wider_line(sheet, input.span);
        let line_width =
            sheet.step("tributary as b_t", "Width of floor on the designed beam", FT, floor.grid.wider_line(input.span).width());
        let (modulus, beta1) =
            (code.concrete_modulus(sheet, "Ec", "Modulus of the whole section", fc), code.stress_block_factor(sheet, fc));
        let lesser = sheet.minor().scope("solid", "solid section");
        let solid = code.reinforced(
            lesser,
            lesser.step("fc as f'_c", "The lesser strength", KSI, min(fc, panel.fc)),
            lesser.assumed("fy", "Yield stress of the bars", KSI, BAR_YIELD),
        );
        Ok(Self { input, floor, column, fc, density, modulus, beta1, solid, panel, beam_width, line_width })
    }

    /// The direction in which the slab, or else the beam, spans.
    fn axis(&self, is_slab: bool) -> Axis {
        if is_slab { self.input.span } else { self.input.span.across() }
    }

    /// The lengths of solid end that a search tries, in inches: by 6 in, up to a quarter of the span.
    fn solid_ends(&self, is_slab: bool) -> impl Iterator<Item = f64> {
        (0..=round_down(self.floor.grid.bay(self.axis(is_slab)).base() / 24.0) as u32).map(|step| 6.0 * f64::from(step))
    }

    /// The given depth, or else the first of `depths` that passes, from `least` or from the last.
    fn design(&self, sheet: Sheet<'s>, role: Role<'s>, depths: impl Iterator<Item = f64>, least: f64) -> Result<Checked<'_, 's>, Refusal> {
        let (kind, input) =
            if matches!(role, Role::Slab) { (MemberKind::Slab, &self.input.slab) } else { (MemberKind::Beam, &self.input.beam) };
        let within_limit =
            depths.enumerate().filter(|&(index, depth)| index == 0 || self.floor.criteria.allows_depth(depth)).map(|(_, depth)| depth);
        let mut depths: Vec<_> = input.depth.given.as_ref().map_or_else(|| within_limit.collect(), |given| vec![given.to(IN)]);
        depths.drain(..depths.iter().filter(|&&depth| !at_most(least, depth)).count().min(depths.len().saturating_sub(1)));
        let member = |sheet: Sheet<'s>, candidate| Member::record(sheet, self, input, role, candidate);
        let search = |adds_bars_for_shear: bool| {
            let candidates = depths.iter().map(|&depth| Candidate { depth, solid_end: 0.0, adds_bars_for_shear });
            let with_ends = |bare| if input.solid_end.given.is_some() { bare } else { self.with_solid_ends(sheet, input, role, bare) };
            sheet.first_passing(candidates.map(with_ends), |sheet, candidate| member(sheet, candidate)?.check(sheet))
        };
        let usual = search(false).ok_or_else(|| input.depth.key.refuse("there is no depth to try", "give one"))?;
        let (candidate, passes) = if usual.1 { usual } else { search(true).filter(|(_, passes)| *passes).unwrap_or(usual) };
        if !passes && (depths.len() > 1 || input.strands.given.is_none() || input.top_bars.given.is_none()) {
            sheet.warn_of_no_design();
        }
        sheet.section(text!(kind, ": ", candidate.depth * IN, " deep"));
        let place = sheet.member(kind);
        member(place, candidate)?.check(place)
    }

    /// The shortest solid ends that pass without added ties; or else the shortest whose ribs hold; or else the longest.
    /// They add weight, which may call for longer ones, so each search goes on until they stop growing.
    fn with_solid_ends(&self, sheet: Sheet<'s>, input: &MemberInput, role: Role<'s>, bare: Candidate) -> Candidate {
        let settled = |may_add_ties: bool| {
            let mut candidate = bare;
            loop {
                let solid_end =
                    sheet.trial(|sheet| Member::record(sheet, self, input, role, candidate).ok()?.shortest_end(sheet, may_add_ties)).0?;
                if at_most(solid_end, candidate.solid_end) {
                    return Some(candidate);
                }
                candidate.solid_end = solid_end;
            }
        };
        let longest = || self.solid_ends(matches!(role, Role::Slab)).last().unwrap_or(0.0);
        settled(false).or_else(|| settled(true)).unwrap_or_else(|| Candidate { solid_end: longest(), ..bare })
    }
}
