//! Stresses at transfer and in service.

use super::{Force, Kind, Member, Moments};
use crate::members::prestressed::check_stress;
use crate::sheet::sketch::{Figure, Graph, GraphAxis, Series, Sketch};
use crate::sheet::{Notate, Placement, Sheet, Term, ToText, max, min};
use crate::units::*;

impl<'s> Member<'_, 's> {
    pub(super) fn check_transfer(&self, sheet: Sheet<'s>, force: &Force<'s>, moments: &Moments<'s>) {
        let (code, fci, p) = (self.floor.codes.concrete, self.concrete.fci, force.initial);
        sheet.heading("Stresses at transfer");
        let (cited, top_modulus) = (sheet.cite(code.transfer_stresses()), force.top_modulus);
        let x = sheet.step("lt as l_t", "Transfer length", IN, min(50.0 * force.strands.diameter, self.span / 2.0));
        let at_end = sheet.step("M_end", "Self-weight moment there", KIP_FT, self.loads.own * x * (self.span - x) / 2.0);
        let places = [("", "at the end", at_end, 6.0, code.end_compression_share()), ("_mid", "at midspan", moments.own, 3.0, 0.60)];
        let titles = [
            ["Tension at transfer, end", "Compression at transfer, end"],
            ["Tension at transfer, midspan", "Compression at transfer, midspan"],
        ];
        for ((suffix, place, moment, tension, compression), [tension_title, compression_title]) in places.into_iter().zip(titles) {
            let (axial, bending) = (p / self.section.area, p * force.eccentricity - moment);
            let top = sheet.step(
                format_args!("ft_transfer{suffix} as f_ti"),
                format_args!("Top tension {place}"),
                PSI,
                max(0.0, bending / top_modulus - axial),
            );
            let bottom = sheet.step(
                format_args!("fc_transfer{suffix} as f_ci"),
                format_args!("Bottom compression {place}"),
                PSI,
                max(0.0, axial + bending / force.moduli[0]),
            );
            let [tension_name, compression_name] = if suffix.is_empty() {
                ["transfer_tension", "transfer_compression"]
            } else {
                ["transfer_tension_mid", "transfer_compression_mid"]
            };
            match self.kind {
                Kind::Plank => _ = check_stress(cited, tension_name, tension_title, top, tension * fci.sqrt_psi()),
                Kind::Beam { .. } if suffix.is_empty() => {
                    let height = sheet.step("y_tension as y_t", "Depth of the tension zone", IN, self.section.depth * top / (top + bottom));
                    cited.step("As_top", "Top bars that take its force", IN2, 0.5 * top * height * self.section.web / (30.0 * KSI));
                }
                Kind::Beam { .. } => {}
            }
            check_stress(cited, compression_name, compression_title, bottom, compression * fci);
        }
    }

    /// Gives the bottom stress, and the cracking moment.
    pub(super) fn check_service(&self, sheet: Sheet<'s>, force: &Force<'s>, moments: &Moments<'s>) -> (Term<'s>, Term<'s>) {
        let (code, fc, section, [bare, topped]) = (self.floor.codes.concrete, self.concrete.fc, self.section, force.moduli);
        let (axial, bending) = (force.effective / section.area, force.effective * force.eccentricity);
        sheet.heading("Stresses in service");
        let precompression = sheet.step("fpe", "Precompression at the bottom", PSI, axial + bending / bare);
        let bottom = sheet.step(
            "f_bot",
            "Bottom stress, tension positive",
            PSI,
            moments.bare / bare + (moments.superimposed + moments.live) / topped - precompression,
        );
        let tension = sheet.minor().step("ft_service as f_t", "Bottom tension", PSI, max(0.0, bottom));
        check_stress(
            sheet.cite(code.service_tension()),
            "service_tension",
            "Tension in service",
            tension,
            force.strands.tension_limit * fc.sqrt_psi(),
        );
        let on_top = |later: Term<'s>| {
            max(
                0.0,
                axial
                    + (moments.bare - bending) / force.top_modulus
                    + later * (section.depth - section.whole_centroid) / section.whole_inertia,
            )
        };
        let (cited, top) = (
            sheet.cite(code.service_compression()),
            sheet.step("fc_service as f_c", "Top compression", PSI, on_top(moments.superimposed + moments.live)),
        );
        check_stress(cited, "service_compression", "Compression in service", top, 0.60 * fc);
        let sustained = sheet.step("fc_sustained as f_cs", "Top compression, without live load", PSI, on_top(moments.superimposed));
        check_stress(cited, "sustained_compression", "Sustained compression", sustained, 0.45 * fc);
        sheet.figure(Placement::Appendix, || self.stress_diagram(sheet, force, moments, [top, bottom]));
        (
            bottom,
            sheet.step(
                "Mcr",
                "Cracking moment",
                KIP_FT,
                topped * (7.5 * fc.sqrt_psi() + precompression - moments.bare / bare) + moments.bare,
            ),
        )
    }

    fn stress_diagram(&self, sheet: Sheet<'s>, force: &Force<'s>, moments: &Moments<'s>, [top, bottom]: [Term<'s>; 2]) -> Figure {
        let (axial, bending) = (force.initial / self.section.area, force.initial * force.eccentricity - moments.own);
        let at_transfer = sheet.trial(|_| [bending / force.top_modulus - axial, -axial - bending / force.moduli[0]].map(Term::base)).0;
        let lines = [("At transfer", at_transfer), ("In service", [-top.base(), bottom.base()])]
            .map(|(name, [top, bottom])| (name, [[top, self.section.depth.base()], [bottom, 0.0]]));
        let marks = lines.iter().flat_map(|(_, ends)| ends.map(|end| (end, (end[0] * PSI).to_places(0).to_text()))).collect();
        let series = lines.map(|(name, ends)| Series { name: name.to_owned(), points: ends.into(), filled: false }).into();
        let (x, y) = (
            GraphAxis { title: "Stress, tension positive".to_owned(), unit: PSI },
            GraphAxis { title: "Height above the soffit".to_owned(), unit: IN },
        );
        Figure::new("Stresses in the precast section at midspan", Sketch::Graph(Graph { x, y, series, stations: vec![], marks }))
    }
}
