//! Along a pretensioned member: the load that its strand's development allows, and that its shear does.

use super::{Force, Kind, Member};
use crate::codes::aci318::{BAR_YIELD, Band, PrestressedStrength};
use crate::sheet::{Sheet, Term, Verdict, governing, max, min};
use crate::units::*;

/// Two legs of Grade 60.
#[derive(Clone, Copy)]
pub struct Stirrups<'s> {
    pub area: Term<'s>,
    pub spacing: Term<'s>,
}

pub struct Stations<'m, 's> {
    member: &'m Member<'m, 's>,
    force: Force<'s>,
    strength: PrestressedStrength<'s>,
    /// The lengths over which the strand reaches fse, and fps.
    transfer: Term<'s>,
    development: Term<'s>,
    depth: Term<'s>,
}

impl<'m, 's> Stations<'m, 's> {
    pub fn new(sheet: Sheet<'s>, member: &'m Member<'m, 's>, force: Force<'s>, strength: PrestressedStrength<'s>) -> Self {
        let (cited, diameter) = (sheet.cite(member.floor.codes.concrete.strand_development()), force.strands.diameter);
        let transfer = cited.step("l1 as l_1", "Length that develops fse", IN, force.stress / (3.0 * KSI) * diameter);
        let development =
            cited.step("ld as l_d", "Development length", IN, transfer + (strength.strand_stress - force.stress).per(KSI) * diameter);
        let depth = sheet.step("dv", "Depth for shear", IN, max(force.depth, 0.8 * member.section.whole_depth));
        Self { member, force, strength, transfer, development, depth }
    }

    pub fn shear_depth(&self) -> Term<'s> {
        self.depth
    }

    /// Records, as `name`, the station where `allowed` is least: half the depth from the end, or a fortieth point beyond it.
    fn weakest(&self, sheet: Sheet<'s>, name: &str, allowed: impl Fn(Sheet<'s>, Term<'s>) -> Term<'s>) -> Term<'s> {
        let (span, depth) = (self.member.span, self.member.section.whole_depth);
        let first = depth.base() / 2.0;
        let stations = [first].into_iter().chain((1..20).map(|part| span.base() * f64::from(part) / 40.0).filter(|&x| !at_most(x, first)));
        let x = sheet.trial(|sheet| governing(stations, |&x| -allowed(sheet, (x * IN).into()).base())).0.unwrap_or(first);
        sheet.solved(name, "The station that governs", IN, x * IN, &[span, depth, self.force.effective])
    }

    /// The design moment at `x`, where the strand may not be fully developed. Its steps end in `suffix`.
    fn moment_at(&self, sheet: Sheet<'s>, suffix: &str, x: Term<'s>) -> Term<'s> {
        let (PrestressedStrength { strand_stress: fps, nominal, factor }, Force { stress: fse, strands, depth, .. }) =
            (self.strength, self.force);
        let (is_short, is_in_transfer) = (x.below(self.development), x.at_most(self.transfer));
        if !is_short.holds {
            return self.strength.design();
        }
        let beyond = (x - self.transfer) / (self.development - self.transfer);
        let (stress, rising) = if is_in_transfer.holds {
            (fse * (x / self.transfer), 0.75.into())
        } else {
            (fse + (fps - fse) * beyond, 0.75 + 0.15 * beyond)
        };
        let stress = sheet.because(is_short).step(format_args!("fx{suffix}"), "Stress that the strand develops there", KSI, stress);
        let cited = sheet.cite(self.member.floor.codes.concrete.either("§9.3.2.7", "§21.2.3"));
        let moment =
            cited.step(format_args!("phi_x{suffix}"), "Strength factor there", NUMBER, min(rising, factor)) * nominal * (stress / fps);
        if !matches!(self.member.kind, Kind::Plank) {
            return moment;
        }
        let Band { width, fc, .. } = self.member.section.compression.face();
        let tension = sheet.step(
            format_args!("Tx{suffix}"),
            "Strand force, taken to rise in a straight line",
            KIP,
            strands.area * fps * (x / self.development),
        );
        min(moment, 0.9 * tension * (depth - tension / (1.7 * fc * width)))
    }

    pub fn midspan_strength(&self, sheet: Sheet<'s>) -> Term<'s> {
        sheet.step("phiMn", "Design moment", KIP_FT, self.moment_at(sheet, "_mid", self.member.span / 2.0))
    }

    /// Gives the factored load that development allows.
    pub fn check_development(&self, sheet: Sheet<'s>, load: Term<'s>) -> Term<'s> {
        sheet.heading("Development of the strand");
        let allowed = |sheet: Sheet<'s>, x: Term<'s>| {
            let moment = sheet.step("phiMn_x", "Design moment there", KIP_FT, self.moment_at(sheet, "", x));
            sheet.step("wu_development as w_dev", "Factored load that it allows", KLF, 2.0 * moment / (x * (self.member.span - x)))
        };
        let allowed = allowed(sheet, self.weakest(sheet, "x_development as x", allowed));
        sheet.cite(self.member.floor.codes.concrete.strand_development()).check("development", "Development of the strand", load, allowed);
        if matches!(self.member.kind, Kind::Plank) {
            sheet.unconfirmed("The straight-line limit on a plank's strand force is not ACI's. It is inferred from the PCI load tables.");
        }
        allowed
    }

    /// At `x`: the prestress, the unfactored moment of the bare section's load, and the web-shear strength. Its steps end in `suffix`.
    fn web_shear(&self, sheet: Sheet<'s>, suffix: &str, x: Term<'s>) -> [Term<'s>; 3] {
        let (member, section, e) = (self.member, self.member.section, self.force.eccentricity);
        let force = sheet.step(
            format_args!("Px{suffix}"),
            "Prestress there",
            KIP,
            self.force.effective * min(1.0, x / (50.0 * self.force.strands.diameter)),
        );
        let moment = sheet.step(
            format_args!("Md{suffix}"),
            "Moment on the bare section there",
            KIP_FT,
            member.bare_load() * x * (member.span - x) / 2.0,
        );
        let from_bending =
            member.loads.topping.map(|_| (moment - force * e) * (section.whole_centroid - section.centroid) / section.inertia);
        let stress = sheet.step(
            format_args!("fpc{suffix}"),
            "Compression at the centroid",
            PSI,
            from_bending.map_or(force / section.area, |bending| force / section.area + bending),
        );
        let strength = (3.5 * member.concrete.fc.sqrt_psi() + 0.3 * stress) * section.web * self.depth;
        let (title, strength) = match matches!(member.kind, Kind::Plank) && section.depth.above(12.5 * IN).holds {
            true => ("Web-shear strength, halved for a plank over 12.5 in deep", 0.5 * strength),
            false => ("Web-shear strength", strength),
        };
        [force, moment, sheet.cite(member.floor.codes.concrete.prestressed_shear()).step(format_args!("Vcw{suffix}"), title, KIP, strength)]
    }

    fn allowed_by_shear(&self, sheet: Sheet<'s>, x: Term<'s>) -> Term<'s> {
        let (member, code, [bare, topped]) = (self.member, self.member.floor.codes.concrete, self.force.moduli);
        let (cited, span, root) = (sheet.cite(code.prestressed_shear()), member.span, member.concrete.fc.sqrt_psi());
        let ([force, moment, web_shear], unit) = (self.web_shear(sheet, "", x), root * member.section.web * self.depth);
        let cracking = cited.step(
            "Mcre",
            "Further moment that cracks it",
            KIP_FT,
            topped * (6.0 * root + force / member.section.area + (force * self.force.eccentricity - moment) / bare),
        );
        let flexure_shear = 0.6 * unit + member.bare_load() * (span / 2.0 - x) + cracking * (span - 2.0 * x) / (x * (span - x));
        let mut strength = min(
            web_shear,
            cited.step("Vci", "Flexure-shear strength", KIP, max(flexure_shear, code.least_flexure_shear(self.force.stress) * unit)),
        );
        if let Kind::Beam { stirrups, .. } = member.kind {
            // Above 4√f'c·bw·d the code halves the greatest spacing.
            let is_close = stirrups.spacing.at_most(min(0.375 * member.section.depth, 12.0 * IN));
            let carried = min(stirrups.area * BAR_YIELD * self.depth / stirrups.spacing, if is_close.holds { 8.0 } else { 4.0 } * unit);
            strength = strength + sheet.because(is_close).step("Vs", "Shear on the stirrups", KIP, carried);
        }
        sheet.step("wu_shear as w_V", "Factored load that shear allows", KLF, 0.75 * strength / (span / 2.0 - x))
    }

    /// Gives the shear at half the depth from the end, the factored load that shear allows, and the verdict.
    pub fn check_shear(&self, sheet: Sheet<'s>, load: Term<'s>) -> (Term<'s>, Term<'s>, Verdict) {
        sheet.heading("Shear");
        let allowed = self.allowed_by_shear(sheet, self.weakest(sheet, "x_shear as x", |sheet, x| self.allowed_by_shear(sheet, x)));
        let verdict = sheet.cite(self.member.floor.codes.concrete.prestressed_shear()).check("shear", "Shear", load, allowed);
        let near_end = self.member.section.whole_depth / 2.0;
        sheet.minor().step(
            "phiVcw",
            "Design web shear, at half the depth from the end",
            KIP,
            0.75 * self.web_shear(sheet.minor(), "_end", near_end)[2],
        );
        (sheet.step("Vu", "Shear at half the depth from the end", KIP, load * (self.member.span / 2.0 - near_end)), allowed, verdict)
    }
}
