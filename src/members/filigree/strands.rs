//! A filigree member in its span: the stresses and the sagging strength, with the panel's strands.

use super::Voided;
use super::actions::Actions;
use super::section::FLANGE;
use crate::codes::aci318::{Band, Bands, MildSteel, Prestress, Pretensioned, TRANSFER_STRESS, TransferPlace};
use crate::members::prestressed::check_stress;
use crate::sheet::{Sheet, Term, max, min};
use crate::units::*;

pub struct BottomSteel<'s> {
    /// Their number.
    pub strands: Term<'s>,
    /// Of any bars on the panel.
    pub bar_area: Option<Term<'s>>,
}

/// What the strands must meet.
struct Demands<'s> {
    /// On the whole width.
    service: Term<'s>,
    factored: Term<'s>,
    bottom_modulus: Term<'s>,
    /// With the ratio in flexure, it decides whether the strength must exceed the cracking moment.
    shear_ratio: f64,
}

impl<'s> Voided<'_, 's> {
    /// Checks the span with the given strands, or else with the fewest even number that passes.
    pub(super) fn check_span(&self, sheet: Sheet<'s>, actions: &Actions<'s>, shear_ratio: f64) -> BottomSteel<'s> {
        let member = self.member;
        let section = self.section;
        sheet.heading("Stresses");
        let bottom_modulus = sheet.step("Sb", "Bottom section modulus", IN3, section.inertia / section.centroid);
        let top_modulus = sheet.step("St", "Top section modulus", IN3, section.inertia / (self.outline.depth - section.centroid));
        let service = self.on_whole_width(actions.effects.service.dead + actions.effects.service.live);
        let service = sheet.step("M_service as M_s", "Service moment on the full width", KIP_FT, service);
        let top = sheet.step("fc_service as f_c", "Top compression", PSI, max(0.0, service / top_modulus));
        // The whole service load is held to the lower limit, that for sustained load.
        let limit = Pretensioned::sustained_compression_limit(member.materials.fc);
        check_stress(
            sheet.cite(member.basis.codes.concrete.service_compression()),
            "service_compression",
            "Compression at service load",
            top,
            limit,
        );

        let demands = Demands { service, factored: actions.effects.sagging, bottom_modulus, shear_ratio };
        let check = |sheet: Sheet<'s>, count: usize| self.check_strands(sheet, &demands, count);
        let most = 2 * (self.outline.width.base() / 4.0) as usize;
        let passes = |&count: &usize| !member.input.strands.is_designed() || sheet.passes(|sheet| check(sheet, count));
        check(sheet, (4..most).step_by(2).find(passes).unwrap_or(most))
    }

    fn check_strands(&self, sheet: Sheet<'s>, demands: &Demands<'s>, count: usize) -> BottomSteel<'s> {
        let member = self.member;
        let panel = member.materials.panel;
        let code = member.basis.codes.concrete;
        let unit = member.units().moment;
        let strands =
            sheet.size("strands as n", "Strands", NUMBER, &member.input.strands, count as f64, &[demands.service, demands.factored]);
        let area = sheet.step("Aps", "Area of prestressing reinforcement", IN2, strands * panel.strand_area);
        let precompression = self.check_panel_stresses(sheet, demands, area);

        sheet.heading("Positive flexural strength");
        let bars = self.bottom_bars(sheet, demands.factored);
        let depth = sheet.step("dp", "Effective depth to the strand", IN, self.outline.depth - panel.thickness / 2.0);
        let strength = code.bonded_strength(sheet, &self.concrete(), Prestress { area, depth, stress: panel.stress }, bars);
        let strength = sheet.step("phiMn_pos", "Design flexural strength", unit, self.as_effect(strength.design()));
        let flexure = sheet.cite(code.prestressed_flexure()).check("flexure_pos", "Flexure, midspan", demands.factored, strength);
        let cracking = demands.bottom_modulus * (Pretensioned::cracking_stress(panel.fc) + precompression);
        let cracking = sheet.step("Mcr", "Cracking moment", unit, self.as_effect(cracking));
        code.pretensioned().check_least_strength(sheet, unit, cracking, strength, flexure.ratio.max(demands.shear_ratio));
        BottomSteel { strands, bar_area: bars.map(|bars| bars.area) }
    }

    /// Checks the panel at transfer and in service, with this `area` of strand. Gives the precompression at the soffit.
    fn check_panel_stresses(&self, sheet: Sheet<'s>, demands: &Demands<'s>, area: Term<'s>) -> Term<'s> {
        let panel = self.member.materials.panel;
        let code = self.member.basis.codes.concrete;
        let force = sheet.step("P", "Prestressing force", KIP, area * panel.stress);
        let panel_area = self.outline.width * panel.thickness;
        let at_transfer =
            sheet.step("fc_transfer as f_ci", "Compression in the panel at transfer", PSI, area * TRANSFER_STRESS / panel_area);
        let limit = code.pretensioned().transfer_compression_limit(TransferPlace::Midspan, panel.fci);
        check_stress(sheet.cite(code.transfer_stresses()), "transfer_compression", "Compression at transfer", at_transfer, limit);

        let after_creep = force / self.section.area + force * (self.section.centroid - panel.thickness / 2.0) / demands.bottom_modulus;
        let title = "Precompression, the lesser of as-built and after creep";
        let precompression = sheet.step("fpe", title, PSI, min(force / panel_area, after_creep));
        let bottom = sheet.step("f_bot", "Bottom stress, tension positive", PSI, demands.service / demands.bottom_modulus - precompression);
        let tension = sheet.minor().step("ft_service as f_t", "Bottom tension", PSI, max(0.0, bottom));
        let limit = Pretensioned::cracking_stress(panel.fc);
        check_stress(sheet.cite(code.service_tension()), "service_tension", "Tension at service load", tension, limit);
        precompression
    }

    /// Records any bars that are given on the panel.
    fn bottom_bars(&self, sheet: Sheet<'s>, moment: Term<'s>) -> Option<MildSteel<'s>> {
        let size = &self.member.input.bottom_bars;
        let layout = size.given.flatten()?;
        let lines = sheet.scope("bottom", "bottom bars");
        let bars = self.record_bars(lines, size, layout, moment);
        let depth = self.outline.depth - self.member.materials.panel.thickness - bars.diameter / 2.0;
        Some(MildSteel { area: bars.area, depth: lines.step("d", "Effective depth to the reinforcement on the panel", IN, depth) })
    }

    /// From the top down: the flange, the ribs and the panel.
    fn concrete(&self) -> Bands<'s> {
        let materials = self.member.materials;
        let bands = vec![
            Band { thickness: FLANGE.into(), width: self.outline.width, fc: materials.fc },
            Band { thickness: self.section.void_height, width: self.outline.ribs, fc: materials.fc },
            Band { thickness: materials.panel.thickness, width: self.outline.width, fc: materials.panel.fc },
        ];
        Bands { bands, beta1: materials.beta1 }
    }
}
