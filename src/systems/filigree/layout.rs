//! The slab and the beam of the typical bay, and what they add up to.

use super::input::Filigree;
use crate::catalog::STEEL_DENSITY;
use crate::catalog::Strand;
use crate::codes::aci318::BAR_YIELD;
use crate::input::Axis;
use crate::members::ServiceDeflection;
use crate::members::filigree::{CarriedSlab, Checked, Materials, Member, MemberInput, Panel, Role, Voided};
use crate::members::prestressed::{ProvidedCover, SlabFire, StrandCover};
use crate::sheet::{Refusal, Sheet, Term, min, text};
use crate::systems::outcome::Bulk;
use crate::systems::{Floor, Item, Outcome, Takeoff};
use crate::units::*;

/// The default panel outdoors, which gives its strand 1 in of cover.
const OUTDOOR_PANEL: Amount = Amount::new(2.5, IN);

pub struct Layout<'a, 's> {
    pub input: &'a Filigree,
    pub floor: &'a Floor<'s>,
    pub column: [Term<'s>; 2],
    pub beam_width: Term<'s>,
    materials: Materials<'s>,
    /// The width of floor on the designed beam.
    tributary: Term<'s>,
}

/// In inches.
#[derive(Clone, Copy, Default)]
pub struct LeastDepths {
    pub slab: f64,
    pub beam: f64,
}

impl<'a, 's> Layout<'a, 's> {
    pub fn record(sheet: Sheet<'s>, input: &'a Filigree, floor: &'a Floor<'s>) -> Result<Self, Refusal> {
        let code = floor.codes.concrete;
        let column = floor.continuous_columns()?;
        sheet.section("Materials");
        let fc = floor.basis().durable_strength(&input.concrete.fc);
        let fc = sheet.input("fc as f'_c", "Specified compressive strength, cast-in-place concrete", KSI, &fc);
        let density = sheet.input("density as w_c", "Concrete unit weight", PCF, &input.concrete.density);
        let panel = record_panel(sheet.scope("precast", ""), input, floor);
        floor.basis().check_durability(sheet, if panel.fc.below(fc).holds { panel.fc } else { fc });

        let beam_width = sheet.scope("beam", "").input("width as b_b", "Beam width", IN, &input.beam.width);
        let tributary = floor.grid.wider_line(input.span).width();
        if beam_width.at_least(floor.grid.bay(input.span)).holds || beam_width.at_least(tributary).holds {
            let remedy = "give a narrower `width`";
            return Err(input.beam.width.key.refuse(text!("beams ", beam_width, " wide leave no slab between them"), remedy));
        }
        floor.warn_of_wider_line(sheet, input.span);
        let tributary = sheet.step("tributary as b_t", "Tributary width of the beam", FT, tributary);

        let modulus = code.concrete_modulus(sheet, "Ec", "Modulus of elasticity of the composite section", fc);
        let beta1 = code.stress_block_factor(sheet, fc);
        let place = sheet.minor().scope("solid", "solid section");
        let lesser = place.step("fc as f'_c", "Lesser of the two compressive strengths", KSI, min(fc, panel.fc));
        let solid = code.reinforced(place, lesser, place.assumed("fy", "Specified yield strength of reinforcement", KSI, BAR_YIELD));
        let materials = Materials { fc, density, modulus, beta1, solid, panel };
        Ok(Self { input, floor, column, beam_width, materials, tributary })
    }

    pub fn design(&self, sheet: Sheet<'s>, least: LeastDepths) -> Result<Outcome<'s>, Refusal> {
        let input = self.input;
        let slab = self.member(&input.slab, input.span, Role::Slab { beam_width: self.beam_width });
        let slab = slab.design(sheet, least.slab)?;
        self.check_fire(sheet, &slab.size);
        let carried = CarriedSlab {
            tributary: self.tributary,
            span: self.floor.grid.bay(input.span),
            depth: slab.size.outline.depth,
            weight: slab.size.weight,
        };
        let beam = self.member(&input.beam, input.span.across(), Role::Beam { width: self.beam_width, slab: carried });
        let beam = beam.design(sheet, least.beam)?;
        Ok(self.outcome(sheet, &slab, &beam))
    }

    /// A member in the typical span along `axis`.
    fn member<'b>(&'b self, input: &'b MemberInput, axis: Axis, role: Role<'s>) -> Member<'b, 's> {
        let floor = self.floor;
        Member {
            basis: floor.basis(),
            materials: &self.materials,
            input,
            role,
            spans: &floor.grid.spans[axis],
            span: floor.grid.typical[axis],
            column_size: self.column[axis],
            columns: floor.columns_along(axis, self.materials.modulus),
            superimposed: floor.superimposed,
            live: floor.live,
        }
    }

    fn check_fire(&self, sheet: Sheet<'s>, slab: &Voided<'_, 's>) {
        let basis = self.floor.basis();
        let aggregate = self.input.concrete.aggregate;
        let cover = ProvidedCover {
            clear: (self.materials.panel.thickness - Strand::THREE_EIGHTHS.diameter * IN) / 2.0,
            required: StrandCover::required(basis, aggregate, self.input.restrained),
        };
        SlabFire { aggregate, thickness: slab.section.area / slab.outline.width, cover: Some(cover), is_advice: true }.check(sheet, basis);
    }

    fn outcome(&self, sheet: Sheet<'s>, slab: &Checked<'_, 's>, beam: &Checked<'_, 's>) -> Outcome<'s> {
        let floor = self.floor;
        let Materials { fc, density, panel, .. } = self.materials;
        sheet.section("Floor system summary");
        let bulk =
            Bulk { weight: beam.size.carried, slab_depth: slab.size.outline.depth, depth: beam.size.outline.depth }.record(sheet, floor);
        let dead = slab.deflection.dead + beam.deflection.dead;
        let live = slab.deflection.live + beam.deflection.live;
        let deflection = ServiceDeflection::with_creep(dead, live).record(sheet);
        self.draw(sheet, slab, beam);
        floor.warn_of_facade(sheet, None);
        sheet.not_checked("Edge beams, shoring, the handling of the panels, and punching at the columns. Camber is ignored.");
        let vibration = floor.concrete_vibration(sheet, bulk.weight, slab.sag + beam.sag);
        let mut takeoff = Takeoff::begin(sheet);
        takeoff.add_precast(panel.thickness, density);
        takeoff.add_concrete(bulk.weight / density - panel.thickness, fc);
        takeoff.add(Item::Rebar, (slab.bar_area / slab.size.outline.width + beam.bar_area / self.tributary) * STEEL_DENSITY);
        Outcome { bulk, deflection, vibration, takeoff }
    }
}

fn record_panel<'s>(sheet: Sheet<'s>, input: &Filigree, floor: &Floor<'s>) -> Panel<'s> {
    let keys = &input.precast;
    let thickness = keys.thickness.default_at_least(floor.criteria.exposure.is_outdoors().then_some(OUTDOOR_PANEL));
    Panel {
        thickness: sheet.input("thickness as t_p", "Panel thickness", IN, &thickness),
        indoor_thickness: keys.thickness.to(IN) * IN,
        fc: sheet.input("fc as f'_cp", "Specified compressive strength, panel", KSI, &keys.fc),
        fci: sheet.input("fci as f'_ci", "Concrete strength at transfer", KSI, &keys.fci),
        stress: sheet.input("fse", "Effective prestress", KSI, &keys.fse),
        strand_area: sheet.cite(Strand::SOURCE).listed("A_strand as A_p1", "Area of a ⅜ in strand", IN2, Strand::THREE_EIGHTHS.area * IN2),
    }
}
