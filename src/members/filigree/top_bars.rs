//! A filigree member in bending: top bars at its supports, and the panel's strands in its span.

use super::FLANGE;
use super::actions::Actions;
use super::member::Member;
use crate::catalog::Bar;
use crate::codes::aci318::{Band, Bands, BarSize, MildSteel, MomentStrength, Prestress, Shape, TRANSFER_STRESS};
use crate::input::BarLayout;
use crate::members::continuous::bar_count;
use crate::members::prestressed::check_stress;
use crate::sheet::{Sheet, Size, Term, max, min};
use crate::units::*;

#[derive(Clone, Copy)]
pub struct TopBars<'s> {
    pub layout: BarLayout,
    pub steel: Term<'s>,
    pub depth: Term<'s>,
}

impl<'s> Member<'_, 's> {
    /// Records `As` for bars in its width, and gives it with their diameter and their number.
    fn bar_area<T>(&self, sheet: Sheet<'s>, size: &Size<T>, layout: BarLayout, moment: Term<'s>) -> [Term<'s>; 3] {
        sheet.designation("bars", "Bars", &layout);
        let (bar, count) = (BarSize::record(sheet, "", "bar", layout.bar()), bar_count(sheet, size, layout, self.width, moment));
        [sheet.step("As", "Area of the bars", IN2, count * bar.area), bar.diameter, count]
    }

    /// The given bars at one end, or else the fewest that are strong and close enough.
    pub fn top_bars(&self, sheet: Sheet<'s>, end: usize, size: &Size<BarLayout>, cover: Term<'s>, actions: &Actions<'s>) -> TopBars<'s> {
        let check = |sheet: Sheet<'s>, layout: BarLayout| self.check_top_bars(sheet, end, (size, layout), cover, actions.hogging[end]);
        let suffices = |sheet: Sheet<'s>, layout: BarLayout| {
            let bars = check(sheet, layout);
            if self.adds_bars_for_shear {
                self.check_solid_shear(sheet, actions, end, bars);
            }
        };
        let designed = || {
            let (layout, most) =
                (|count| BarLayout::Count(count, Bar::number(if self.is_slab { 5 } else { 9 })), (self.width.base() / 2.0) as usize);
            layout((1..most).find(|&count| sheet.passes(|sheet| suffices(sheet, layout(count)))).unwrap_or(most))
        };
        check(sheet, size.given.unwrap_or_else(designed))
    }

    fn check_top_bars(
        &self,
        sheet: Sheet<'s>,
        end: usize,
        (size, layout): (&Size<BarLayout>, BarLayout),
        cover: Term<'s>,
        moment: Term<'s>,
    ) -> TopBars<'s> {
        let (rc, name, unit) = (&self.site.solid, ["left", "right"][end], self.units()[1]);
        let lines = sheet.scope(name, ["left support", "right support"][end]).announce();
        let [steel, diameter, count] = self.bar_area(lines, size, layout, moment);
        let depth = lines.step("d", "Depth to the bars", IN, self.depth - cover - diameter / 2.0);
        let MomentStrength { design: strength, neutral_axis } = rc.design_moment(lines, "", Shape::rectangle(self.width, depth), steel);
        let strength =
            if self.is_slab { sheet } else { sheet.minor() }.step(format_args!("phiMn_{name}"), "Design moment", unit, self.each(strength));
        let titles =
            [["Flexure, left support", "Least steel, left support"], ["Flexure, right support", "Least steel, right support"]][end];
        sheet.cite(rc.code.flexure()).check(format_args!("flexure_{name}"), titles[0], moment, strength);
        let rule = sheet.detailing().cite(rc.code.either("§10.5", "§7.6.1, §9.6.1"));
        let least = match self.is_slab {
            true => 0.0018 * self.width * self.depth,
            false => min(rc.least_beam_steel(self.width, depth), 4.0 / 3.0 * steel * (moment / strength).abs()),
        };
        rule.check(format_args!("min_steel_{name}"), titles[1], rule.step(format_args!("As_min_{name}"), "Least steel", IN2, least), steel);
        let place = lines.minor();
        rc.check_ductility(place, neutral_axis, depth);
        let rule = place.detailing().cite(rc.code.either("§10.6.4", "§24.3.2"));
        let widest = rule.step("s_max", "Greatest spacing", IN, rc.crack_spacing(cover));
        rule.check("spacing", "Spacing of the top bars", place.step("s", "Spacing of the bars", IN, self.width / count), widest);
        TopBars { layout, steel, depth }
    }

    /// The given strands, or else the fewest even number that passes. Gives them with the area of any bottom bars.
    pub fn strands(&self, sheet: Sheet<'s>, actions: &Actions<'s>, shear_ratio: f64) -> (Term<'s>, Option<Term<'s>>) {
        sheet.heading("Stresses");
        let moduli = [
            sheet.step("Sb", "Bottom section modulus", IN3, self.inertia / self.centroid),
            sheet.step("St", "Top section modulus", IN3, self.inertia / (self.depth - self.centroid)),
        ];
        let service = sheet.step(
            "M_service as M_s",
            "Service moment on the whole width",
            KIP_FT,
            self.whole(actions.service[0] + actions.service[1]),
        );
        let top = sheet.step("fc_service as f_c", "Top compression", PSI, max(0.0, service / moduli[1]));
        check_stress(
            sheet.cite(self.site.floor.codes.concrete.service_compression()),
            "service_compression",
            "Compression in service",
            top,
            0.45 * self.site.fc,
        );
        let check = |sheet: Sheet<'s>, count: usize| self.check_strands(sheet, actions, [service, moduli[0]], shear_ratio, count);
        let most = 2 * (self.width.base() / 4.0) as usize;
        let passes = |&count: &usize| self.input.strands.given.is_some() || sheet.passes(|sheet| check(sheet, count));
        check(sheet, (4..most).step_by(2).find(passes).unwrap_or(most))
    }

    fn check_strands(
        &self,
        sheet: Sheet<'s>,
        actions: &Actions<'s>,
        [service, modulus]: [Term<'s>; 2],
        shear_ratio: f64,
        count: usize,
    ) -> (Term<'s>, Option<Term<'s>>) {
        let (site, panel, code, unit) = (self.site, self.site.panel, self.site.floor.codes.concrete, self.units()[1]);
        let count = sheet.size("strands as n", "Strands", NUMBER, &self.input.strands, count as f64, &[service, actions.sagging]);
        let area = sheet.step("Aps", "Area of the prestressing steel", IN2, count * panel.strand_area);
        let (force, panel_area) = (sheet.step("P", "Prestressing force", KIP, area * panel.stress), self.width * panel.thickness);
        let at_transfer =
            sheet.step("fc_transfer as f_ci", "Compression in the panel at transfer", PSI, area * TRANSFER_STRESS / panel_area);
        check_stress(
            sheet.cite(code.transfer_stresses()),
            "transfer_compression",
            "Compression at transfer",
            at_transfer,
            0.60 * panel.fci,
        );
        let after_creep = force / self.area + force * (self.centroid - panel.thickness / 2.0) / modulus;
        let precompression =
            sheet.step("fpe", "Precompression: as built, or after creep if that is less", PSI, min(force / panel_area, after_creep));
        let bottom = sheet.step("f_bot", "Bottom stress, tension positive", PSI, service / modulus - precompression);
        let (tension, rupture) =
            (sheet.minor().step("ft_service as f_t", "Bottom tension", PSI, max(0.0, bottom)), 7.5 * panel.fc.sqrt_psi());
        check_stress(sheet.cite(code.service_tension()), "service_tension", "Tension in service", tension, rupture);

        sheet.heading("Sagging strength");
        let bars = self.input.bottom_bars.given.flatten().map(|layout| {
            let lines = sheet.scope("bottom", "bottom bars");
            let [area, diameter, _] = self.bar_area(lines, &self.input.bottom_bars, layout, actions.sagging);
            MildSteel { area, depth: lines.step("d", "Depth to the bars on the panel", IN, self.depth - panel.thickness - diameter / 2.0) }
        });
        let bands = vec![
            Band { thickness: FLANGE.into(), width: self.width, fc: site.fc },
            Band { thickness: self.voids, width: self.ribs, fc: site.fc },
            Band { thickness: panel.thickness, width: self.width, fc: panel.fc },
        ];
        let strand = Prestress {
            area,
            depth: sheet.step("dp", "Depth to the strand", IN, self.depth - panel.thickness / 2.0),
            stress: panel.stress,
        };
        let strength = code.bonded_strength(sheet, &Bands { bands, beta1: site.beta1 }, strand, bars);
        let strength = sheet.step("phiMn_pos", "Design moment", unit, self.each(strength.design()));
        let flexure = sheet.cite(code.prestressed_flexure()).check("flexure_pos", "Flexure, in the span", actions.sagging, strength);
        let cracking = sheet.step("Mcr", "Cracking moment", unit, self.each(modulus * (rupture + precompression)));
        if !at_most(flexure.ratio.max(shear_ratio), 0.5) {
            let cited = sheet.cite(code.cracking_strength());
            cited.check(
                "min_strength",
                "Strength beyond cracking",
                cited.step("Mcr_min as M_min", "Least design moment", unit, 1.2 * cracking),
                strength,
            );
        }
        (count, bars.map(|bars| bars.area))
    }
}
