//! Along a pretensioned member: the load that its strand's development allows, and that its shear does.

use super::{Force, Kind, Member};
use crate::codes::aci318::{PrestressedStrength, PrestressedWeb, Pretensioned, StrandDevelopment, phi};
use crate::codes::{Aci318, pci};
use crate::sheet::{Sheet, Term, Verdict, governing, min};
use crate::units::*;

pub(super) struct Stations<'m, 's> {
    member: &'m Member<'m, 's>,
    code: Aci318,
    force: Force<'s>,
    strength: PrestressedStrength<'s>,
    development: StrandDevelopment<'s>,
    web: PrestressedWeb<'s>,
}

/// One station, at a distance from the end.
struct Station<'s> {
    prestress: Term<'s>,
    /// Of the load on the bare section, unfactored.
    moment: Term<'s>,
    web_shear: Term<'s>,
}

pub(super) struct Shear<'s> {
    /// The factored shear at half the depth from the end.
    pub near_end: Term<'s>,
    /// The factored line load that shear allows.
    pub allowed_load: Term<'s>,
    pub verdict: Verdict,
}

impl<'m, 's> Stations<'m, 's> {
    pub fn new(sheet: Sheet<'s>, member: &'m Member<'m, 's>, force: Force<'s>, strength: PrestressedStrength<'s>) -> Self {
        let code = member.basis.codes.concrete;
        let development = code.pretensioned().development(sheet, force.prestress(), force.strands.diameter, strength);
        let depth = sheet.step("dv", "Effective depth for shear", IN, Pretensioned::shear_depth(force.depth, member.section.whole_depth));
        let web = PrestressedWeb { fc: member.concrete.fc, width: member.section.web, depth };
        Self { member, code, force, strength, development, web }
    }

    pub fn shear_depth(&self) -> Term<'s> {
        self.web.depth
    }

    /// Records, as `name`, the station where `allowed` is least: half the depth from the end, or a fortieth point beyond it.
    fn weakest(&self, sheet: Sheet<'s>, name: &str, allowed: impl Fn(Sheet<'s>, Term<'s>) -> Term<'s>) -> Term<'s> {
        let span = self.member.span;
        let depth = self.member.section.whole_depth;
        let first = depth.base() / 2.0;
        let stations = [first].into_iter().chain((1..20).map(|part| span.base() * f64::from(part) / 40.0).filter(|&x| !at_most(x, first)));
        let x = sheet.trial(|sheet| governing(stations, |&x| -allowed(sheet, (x * IN).into()).base())).0.unwrap_or(first);
        sheet.solved(name, "Governing section, from the end", IN, x * IN, &[span, depth, self.force.effective])
    }

    /// The design moment at `x`, where the strand may not be fully developed. Its steps end in `suffix`.
    fn moment_at(&self, sheet: Sheet<'s>, suffix: &str, x: Term<'s>) -> Term<'s> {
        let Some(moment) = self.development.reduced_moment(sheet, suffix, x) else { return self.strength.design() };
        if !matches!(self.member.kind, Kind::Plank) {
            return moment;
        }
        let tension = self.force.strands.area * self.strength.strand_stress * (x / self.development.length);
        let tension = sheet.step(format_args!("Tx{suffix}"), "Strand force, with linear development", KIP, tension);
        min(moment, pci::undeveloped_moment(tension, self.force.depth, self.member.section.compression.face()))
    }

    pub fn midspan_strength(&self, sheet: Sheet<'s>) -> Term<'s> {
        sheet.step("phiMn", "Design flexural strength", KIP_FT, self.moment_at(sheet, "_mid", self.member.span / 2.0))
    }

    /// Gives the factored load that development allows.
    pub fn check_development(&self, sheet: Sheet<'s>, load: Term<'s>) -> Term<'s> {
        sheet.heading("Strand development");
        let allowed = |sheet: Sheet<'s>, x: Term<'s>| {
            let moment = sheet.step("phiMn_x", "Design flexural strength at the section", KIP_FT, self.moment_at(sheet, "", x));
            sheet.step("wu_development as w_dev", "Maximum factored load for flexure", KLF, 2.0 * moment / (x * (self.member.span - x)))
        };
        let allowed = allowed(sheet, self.weakest(sheet, "x_development as x", allowed));
        sheet.cite(self.code.strand_development()).check("development", "Strand development", load, allowed);
        if matches!(self.member.kind, Kind::Plank) {
            sheet.unconfirmed("The straight-line limit on a plank's strand force is not ACI's. It is inferred from the PCI load tables.");
        }
        allowed
    }

    /// Its steps end in `suffix`.
    fn station(&self, sheet: Sheet<'s>, suffix: &str, x: Term<'s>) -> Station<'s> {
        let member = self.member;
        let section = member.section;
        let prestress = self.force.effective * min(1.0, x / Pretensioned::transfer_length(self.force.strands.diameter));
        let prestress = sheet.step(format_args!("Px{suffix}"), "Prestress force at the section", KIP, prestress);
        let moment = member.bare_load() * x * (member.span - x) / 2.0;
        let moment = sheet.step(format_args!("Md{suffix}"), "Noncomposite moment at the section", KIP_FT, moment);

        let mut stress = prestress / section.area;
        if member.loads.topping.is_some() {
            stress =
                stress + (moment - prestress * self.force.eccentricity) * (section.whole_centroid - section.centroid) / section.inertia;
        }
        let stress = sheet.step(format_args!("fpc{suffix}"), "Compressive stress at the centroid", PSI, stress);

        let strength = Pretensioned::web_shear(self.web, stress);
        let cited = sheet.cite(self.code.prestressed_shear());
        let record = |title: &str, strength| cited.step(format_args!("Vcw{suffix}"), title, KIP, strength);
        let web_shear = if matches!(member.kind, Kind::Plank) && section.depth.above(Pretensioned::DEEP_HOLLOW_CORE).holds {
            record("Web-shear strength, halved for a plank over 12.5 in deep", Pretensioned::deep_hollow_core_shear(strength))
        } else {
            record("Web-shear strength", strength)
        };
        Station { prestress, moment, web_shear }
    }

    fn allowed_by_shear(&self, sheet: Sheet<'s>, x: Term<'s>) -> Term<'s> {
        let member = self.member;
        let span = member.span;
        let Force { eccentricity, moduli, stress: fse, .. } = self.force;
        let Station { prestress, moment, web_shear } = self.station(sheet, "", x);
        let to_crack = Pretensioned::shear_cracking_stress(self.web.fc)
            + prestress / member.section.area
            + (prestress * eccentricity - moment) / moduli.bottom;
        let cited = sheet.cite(self.code.prestressed_shear());
        let cracking = cited.step("Mcre", "Moment causing flexural cracking due to applied loads", KIP_FT, moduli.topped_bottom * to_crack);
        let dead_shear = member.bare_load() * (span / 2.0 - x);
        let at_cracking = cracking * (span - 2.0 * x) / (x * (span - x));
        let mut strength = min(web_shear, self.code.pretensioned().flexure_shear(sheet, self.web, fse, dead_shear, at_cracking));
        if let Kind::Beam { stirrups, .. } = member.kind {
            strength = strength + Pretensioned::stirrup_shear(sheet, self.web, stirrups, member.section.depth);
        }
        sheet.step("wu_shear as w_V", "Maximum factored load for shear", KLF, phi::SHEAR * strength / (span / 2.0 - x))
    }

    pub fn check_shear(&self, sheet: Sheet<'s>, load: Term<'s>) -> Shear<'s> {
        sheet.heading("Shear");
        let allowed_load = self.allowed_by_shear(sheet, self.weakest(sheet, "x_shear as x", |sheet, x| self.allowed_by_shear(sheet, x)));
        let verdict = sheet.cite(self.code.prestressed_shear()).check("shear", "Shear", load, allowed_load);
        let x = self.member.section.whole_depth / 2.0;
        let web_shear = self.station(sheet.minor(), "_end", x).web_shear;
        sheet.minor().step("phiVcw", "Design web-shear strength at h/2 from the end", KIP, phi::SHEAR * web_shear);
        let near_end = sheet.step("Vu", "Factored shear at h/2 from the end", KIP, load * (self.member.span / 2.0 - x));
        Shear { near_end, allowed_load, verdict }
    }
}
