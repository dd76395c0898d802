//! Stresses at transfer and in service.

use super::{Force, Kind, Member, Moments};
use crate::codes::aci318::{Pretensioned, TransferPlace};
use crate::members::prestressed::check_stress;
use crate::sheet::sketch::{Figure, Graph, GraphAxis, GraphPoint, Series, Sketch};
use crate::sheet::{Notate, Placement, Sheet, Term, max, min};
use crate::units::*;

/// What the later checks need of the stresses in service.
pub(super) struct Service<'s> {
    /// Tension is positive.
    pub bottom_stress: Term<'s>,
    pub cracking_moment: Term<'s>,
}

/// The stresses on the faces of the precast section, in base units. Tension is positive.
struct FaceStresses {
    top: f64,
    bottom: f64,
}

/// What the steps and checks at one place are called.
struct TransferNames {
    suffix: &'static str,
    place: &'static str,
    tension_check: &'static str,
    tension_title: &'static str,
    compression_check: &'static str,
    compression_title: &'static str,
}

impl TransferNames {
    fn at(place: TransferPlace) -> Self {
        match place {
            TransferPlace::End => Self {
                suffix: "",
                place: "at the end",
                tension_check: "transfer_tension",
                tension_title: "Tension at transfer, end",
                compression_check: "transfer_compression",
                compression_title: "Compression at transfer, end",
            },
            TransferPlace::Midspan => Self {
                suffix: "_mid",
                place: "at midspan",
                tension_check: "transfer_tension_mid",
                tension_title: "Tension at transfer, midspan",
                compression_check: "transfer_compression_mid",
                compression_title: "Compression at transfer, midspan",
            },
        }
    }
}

impl<'s> Member<'_, 's> {
    pub(super) fn check_transfer(&self, sheet: Sheet<'s>, force: &Force<'s>, moments: &Moments<'s>) {
        sheet.heading("Stresses at transfer");
        let x = sheet.step("lt as l_t", "Transfer length", IN, min(Pretensioned::transfer_length(force.strands.diameter), self.span / 2.0));
        let at_end = sheet.step("M_end", "Self-weight moment at the transfer length", KIP_FT, self.loads.own * x * (self.span - x) / 2.0);
        self.check_transfer_at(sheet, TransferPlace::End, force, at_end);
        self.check_transfer_at(sheet, TransferPlace::Midspan, force, moments.own);
    }

    /// `moment` is that of the member's own weight at the `place`.
    fn check_transfer_at(&self, sheet: Sheet<'s>, place: TransferPlace, force: &Force<'s>, moment: Term<'s>) {
        let code = self.basis.codes.concrete;
        let cited = sheet.cite(code.transfer_stresses());
        let fci = self.concrete.fci;
        let names = TransferNames::at(place);
        let axial = force.initial / self.section.area;
        let bending = force.initial * force.eccentricity - moment;

        let top = max(0.0, bending / force.moduli.top - axial);
        let top = sheet.step(format_args!("ft_transfer{} as f_ti", names.suffix), format_args!("Top tension {}", names.place), PSI, top);
        let bottom = sheet.step(
            format_args!("fc_transfer{} as f_ci", names.suffix),
            format_args!("Bottom compression {}", names.place),
            PSI,
            max(0.0, axial + bending / force.moduli.bottom),
        );
        match (self.kind, place) {
            (Kind::Plank, _) => {
                check_stress(cited, names.tension_check, names.tension_title, top, Pretensioned::transfer_tension_limit(place, fci));
            }
            (Kind::Beam { .. }, TransferPlace::End) => {
                let height = sheet.step("y_tension as y_t", "Depth of the tension zone", IN, self.section.depth * top / (top + bottom));
                let tension = 0.5 * top * height * self.section.web;
                cited.step("As_top", "Top reinforcement for the tension force", IN2, Pretensioned::transfer_bars(tension));
            }
            // A beam's top bars are sized at the end, where the tension is greatest.
            (Kind::Beam { .. }, TransferPlace::Midspan) => {}
        }
        let limit = code.pretensioned().transfer_compression_limit(place, fci);
        check_stress(cited, names.compression_check, names.compression_title, bottom, limit);
    }

    pub(super) fn check_service(&self, sheet: Sheet<'s>, force: &Force<'s>, moments: &Moments<'s>) -> Service<'s> {
        let code = self.basis.codes.concrete;
        let fc = self.concrete.fc;
        let section = self.section;
        let moduli = force.moduli;
        let axial = force.effective / section.area;
        let bending = force.effective * force.eccentricity;

        sheet.heading("Service load stresses");
        let precompression = sheet.step("fpe", "Precompression at the bottom", PSI, axial + bending / moduli.bottom);
        let bottom = moments.bare / moduli.bottom + (moments.superimposed + moments.live) / moduli.topped_bottom - precompression;
        let bottom = sheet.step("f_bot", "Bottom stress, tension positive", PSI, bottom);
        let tension = sheet.minor().step("ft_service as f_t", "Bottom tension", PSI, max(0.0, bottom));
        let limit = force.strands.tension_limit * fc.sqrt_psi();
        check_stress(sheet.cite(code.service_tension()), "service_tension", "Tension at service load", tension, limit);

        let on_top = |later: Term<'s>| {
            let when_bare = axial + (moments.bare - bending) / moduli.top;
            max(0.0, when_bare + later * (section.depth - section.whole_centroid) / section.whole_inertia)
        };
        let cited = sheet.cite(code.service_compression());
        let top = sheet.step("fc_service as f_c", "Top compression", PSI, on_top(moments.superimposed + moments.live));
        check_stress(cited, "service_compression", "Compression at service load", top, Pretensioned::total_compression_limit(fc));
        let sustained = sheet.step("fc_sustained as f_cs", "Top compression, without live load", PSI, on_top(moments.superimposed));
        check_stress(cited, "sustained_compression", "Sustained compression", sustained, Pretensioned::sustained_compression_limit(fc));
        sheet.figure(Placement::Appendix, || self.stress_diagram(force, moments, FaceStresses { top: -top.base(), bottom: bottom.base() }));

        let to_crack = Pretensioned::cracking_stress(fc) + precompression - moments.bare / moduli.bottom;
        let cracking_moment = sheet.step("Mcr", "Cracking moment", KIP_FT, moduli.topped_bottom * to_crack + moments.bare);
        Service { bottom_stress: bottom, cracking_moment }
    }

    fn stress_diagram(&self, force: &Force<'s>, moments: &Moments<'s>, in_service: FaceStresses) -> Figure {
        let axial = force.initial / self.section.area;
        let bending = force.initial * force.eccentricity - moments.own;
        let at_transfer =
            FaceStresses { top: (bending / force.moduli.top - axial).base(), bottom: (-axial - bending / force.moduli.bottom).base() };
        let line = |name: &str, stresses: FaceStresses| Series {
            name: name.into(),
            points: vec![GraphPoint { x: stresses.top, y: self.section.depth.base() }, GraphPoint { x: stresses.bottom, y: 0.0 }],
            filled: false,
        };
        let series = vec![line("At transfer", at_transfer), line("In service", in_service)];
        let marks = series.iter().flat_map(|line| &line.points).map(|end| end.labeled((end.x * PSI).to_places(0))).collect();
        let x = GraphAxis { title: "Stress, tension positive".into(), unit: PSI };
        let y = GraphAxis { title: "Height above the soffit".into(), unit: IN };
        Figure::new("Stresses in the precast section at midspan", Sketch::Graph(Graph { x, y, series, stations: vec![], marks }))
    }
}
