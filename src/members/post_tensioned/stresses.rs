//! The extreme stresses of a frame, at transfer and in service, over its support sections and span stations.

use super::tendons::Tendons;
use crate::codes::aci318::TRANSFER_STRESS;
use crate::members::continuous::{diagram, stations, trace};
use crate::members::prestressed::check_stress;
use crate::sheet::sketch::{Figure, Series, Sketch};
use crate::sheet::{Placement, Sheet, Table, Term, governing, max, row};
use crate::units::*;

#[derive(Clone, Copy)]
pub enum Stage {
    /// Its own weight alone, with the tendons' force before losses.
    Transfer,
    Sustained,
    Service,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Fibre {
    Bottom,
    Top,
}

impl<'s> Tendons<'_, 's> {
    fn transfer_factor(&self) -> Term<'s> {
        TRANSFER_STRESS / self.frame.site.tendon_stress
    }

    /// The least and the greatest moment at a place, with the balanced moment.
    pub fn moments(&self, stage: Stage, span: usize, x: f64) -> [f64; 2] {
        let (frame, dead, balanced) = (self.frame, self.frame.under_dead.0[span].moment(x), self.balanced.0[span].moment(x));
        match stage {
            Stage::Transfer => {
                [dead * frame.own_weight.base() / frame.dead.base() + balanced * TRANSFER_STRESS.base() / frame.site.tendon_stress.base();
                    2]
            }
            Stage::Sustained => [dead + balanced; 2],
            Stage::Service => frame.live_moments(span, x).map(|live| dead + live + balanced),
        }
    }

    /// The stress in a fibre under `moment`, with `precompression`.
    pub fn stress(&self, fibre: Fibre, moment: Term<'s>, precompression: Term<'s>) -> Term<'s> {
        let bending = moment / self.frame.moduli[fibre as usize];
        if fibre == Fibre::Bottom { bending - precompression } else { -bending - precompression }
    }

    /// What a moment of the frame depends on.
    pub fn uses(&self, span: usize) -> [Term<'s>; 5] {
        [self.frame.lengths[span], self.frame.dead, self.frame.live[span], self.spans[span].load, self.frame.spring]
    }

    /// Records the greatest tension, or compression, anywhere at a stage. Gives it, with where it is.
    fn extreme(&self, sheet: Sheet<'s>, name: &str, stage: Stage, is_tension: bool, precompression: Term<'s>) -> (Term<'s>, Place) {
        let frame = self.frame;
        let places = (0..frame.lengths.len())
            .flat_map(|span| frame.faces(span).into_iter().chain(stations(frame.lengths[span].base())).map(move |x| (span, x)));
        // Sagging pulls the bottom and presses the top.
        let [least, most] = [0, 1].map(|side| {
            let found = places.clone().map(|(span, x)| (span, x, self.moments(stage, span, x)[side]));
            (
                governing(found, |(.., moment)| if side == 0 { -moment } else { *moment }).unwrap_or_default(),
                if (side == 1) == is_tension { Fibre::Bottom } else { Fibre::Top },
            )
        });
        let size = |fibre: Fibre, moment: Term<'s>| {
            if is_tension { self.stress(fibre, moment, precompression) } else { -self.stress(fibre, moment, precompression) }
        };
        let worst = sheet.trial(|_| governing([least, most], |((.., moment), fibre)| size(*fibre, (*moment * LB_IN).into()).base())).0;
        let ((span, x, moment), fibre) = worst.unwrap_or(least);
        let (place, symbol) = (Place { span, x, fibre }, if is_tension { "f_t" } else { "f_c" });
        let moment = sheet.solved(
            format_args!("M_{name} as M"),
            format_args!("Net moment in span {}, at {}", span + 1, x / 12.0 * FT),
            KIP_FT,
            moment * LB_IN,
            &self.uses(span),
        );
        let bending = moment / frame.moduli[fibre as usize];
        let formula = match (is_tension, fibre) {
            (true, _) => self.stress(fibre, moment, precompression),
            (false, Fibre::Top) => precompression + bending,
            (false, Fibre::Bottom) => precompression - bending,
        };
        let title = format_args!("{} at the {} there", if is_tension { "Tension" } else { "Compression" }, place.face());
        (sheet.step(format_args!("{name} as {symbol}"), title, PSI, max(0.0, formula)), place)
    }
}

struct Place {
    span: usize,
    x: f64,
    fibre: Fibre,
}

impl Place {
    fn face(&self) -> &'static str {
        if self.fibre == Fibre::Top { "top" } else { "bottom" }
    }
}

pub fn check<'s>(sheet: Sheet<'s>, tendons: &Tendons<'_, 's>) {
    let (site, code, mut rows) = (tendons.frame.site, tendons.frame.site.floor.codes.concrete, Vec::new());
    sheet.heading("Stresses");
    let initial =
        sheet.step("fpc_transfer as f_pci", "Precompression at transfer", PSI, tendons.precompression * tendons.transfer_factor());
    let (at_transfer, compression) = (code.transfer_stresses(), code.service_compression());
    let checks = [
        ("ft_transfer", Stage::Transfer, "transfer_tension", "Tension at transfer", at_transfer, 3.0 * site.fci.sqrt_psi()),
        ("fc_transfer", Stage::Transfer, "transfer_compression", "Compression at transfer", at_transfer, 0.60 * site.fci),
        (
            "ft_service",
            Stage::Service,
            "service_tension",
            "Tension in service",
            code.either("§18.3.3", "§8.3.4.1"),
            6.0 * site.fc.sqrt_psi(),
        ),
        ("fc_service", Stage::Service, "service_compression", "Compression in service", compression, 0.60 * site.fc),
        ("fc_sustained", Stage::Sustained, "sustained_compression", "Sustained compression", compression, 0.45 * site.fc),
    ];
    for (step, stage, name, title, clause, limit) in checks {
        // The table gives them all. Service tension, which usually governs, is worked out too.
        let lines = if name == "service_tension" { sheet } else { sheet.minor() };
        let (stress, place) = tendons.extreme(
            lines,
            step,
            stage,
            step.starts_with("ft"),
            if matches!(stage, Stage::Transfer) { initial } else { tendons.precompression },
        );
        let verdict = check_stress(lines.cite(clause), name, title, stress, limit);
        rows.extend(sheet.is_recording().then(|| {
            row![
                title,
                format!("Span {}, {}", place.span + 1, place.face()),
                place.x / 12.0 * FT,
                stress.amount(),
                limit.to(PSI) * PSI,
                verdict
            ]
        }));
    }
    sheet.table(Placement::Appendix, || {
        Table::new("Extreme stresses", &["Stress", "Place", "Along the span", "Value", "Limit", "Check"], rows)
    });
    sheet.figure(Placement::Appendix, || service_moments(tendons));
}

fn service_moments(tendons: &Tendons<'_, '_>) -> Figure {
    let (frame, lengths): (_, Vec<_>) = (tendons.frame, tendons.frame.lengths.iter().map(|length| length.base()).collect());
    let curve =
        |name: &str, moment: &dyn Fn(usize, f64) -> f64| Series { name: name.to_owned(), points: trace(&lengths, moment), filled: false };
    let series = vec![
        curve("Dead load", &|span, x| frame.under_dead.0[span].moment(x)),
        curve("Balanced load", &|span, x| tendons.balanced.0[span].moment(x)),
        curve("Live load on all spans", &|span, x| frame.under_live[0].0[span].moment(x)),
        curve("Secondary", &|span, x| tendons.secondary(span).moment(x)),
    ];
    Figure::new("Service moments, sagging upward", Sketch::Graph(diagram(&lengths, "Moment", KIP_FT, series)))
}
