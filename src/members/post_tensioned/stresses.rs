//! The extreme stresses of a frame, at transfer and in service, over its support sections and span stations.

use super::Tendons;
use super::frame::{MomentRange, Station};
use crate::codes::aci318::{Pretensioned, TRANSFER_STRESS, TransferPlace, UnbondedSlab};
use crate::members::continuous::stations;
use crate::members::prestressed::check_stress;
use crate::sheet::{Clause, Placement, Sheet, Table, Term, governing, max, row, text};
use crate::units::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Stage {
    /// Its own weight alone, with the tendons' force before losses.
    Transfer,
    Sustained,
    Service,
}

#[derive(Clone, Copy)]
pub enum Fiber {
    Bottom,
    Top,
}

impl Fiber {
    fn name(self) -> &'static str {
        match self {
            Self::Bottom => "bottom",
            Self::Top => "top",
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Sense {
    Tension,
    Compression,
}

/// One limit on the stresses.
struct Limit<'s> {
    stage: Stage,
    sense: Sense,
    step: &'static str,
    check: &'static str,
    title: &'static str,
    clause: Clause,
    allowed: Term<'s>,
}

/// A fiber at one place, with the moment there.
#[derive(Clone, Copy)]
struct Extreme {
    station: Station,
    fiber: Fiber,
    moment: f64,
}

impl<'s> Tendons<'_, 's> {
    /// The net moment at a place, with the balanced moment.
    pub(super) fn moments(&self, stage: Stage, station: Station) -> MomentRange {
        let frame = self.frame;
        let dead = frame.under_dead.0[station.span].moment(station.x);
        let balanced = self.balanced.0[station.span].moment(station.x);
        let constant = |moment: f64| MomentRange { least: moment, greatest: moment };
        match stage {
            Stage::Transfer => {
                let own_weight = dead * frame.loads.own_weight.base() / frame.loads.dead.base();
                constant(own_weight + balanced * TRANSFER_STRESS.base() / frame.slab.materials.tendon_stress.base())
            }
            Stage::Sustained => constant(dead + balanced),
            Stage::Service => {
                let live = frame.live_moments(station);
                MomentRange { least: dead + live.least + balanced, greatest: dead + live.greatest + balanced }
            }
        }
    }

    /// The stress in a fiber under `moment`, after losses. Tension is positive.
    pub(super) fn service_stress(&self, fiber: Fiber, moment: Term<'s>) -> Term<'s> {
        self.stress(Sense::Tension, fiber, moment, self.precompression)
    }

    /// The stress in a fiber, positive in this `sense`.
    fn stress(&self, sense: Sense, fiber: Fiber, moment: Term<'s>, precompression: Term<'s>) -> Term<'s> {
        let section = &self.frame.section;
        match (sense, fiber) {
            (Sense::Tension, Fiber::Bottom) => moment / section.bottom_modulus - precompression,
            (Sense::Tension, Fiber::Top) => -(moment / section.top_modulus) - precompression,
            (Sense::Compression, Fiber::Bottom) => precompression - moment / section.bottom_modulus,
            (Sense::Compression, Fiber::Top) => precompression + moment / section.top_modulus,
        }
    }

    /// Where the stress that `limit` bounds is greatest: under the most hogging moment, or under the most sagging.
    fn extreme(&self, sheet: Sheet<'s>, limit: &Limit<'s>, precompression: Term<'s>) -> Extreme {
        let frame = self.frame;
        let in_span = |span: usize| {
            let faces = frame.faces(span);
            [faces.left, faces.right].into_iter().chain(stations(frame.line.spans[span].base())).map(move |x| Station { span, x })
        };
        let moments = (0..frame.span_count()).flat_map(in_span).map(|station| (station, self.moments(limit.stage, station)));
        let is_tension = limit.sense == Sense::Tension;

        let least = moments.clone().map(|(station, range)| (station, range.least));
        let (station, moment) = governing(least, |(_, moment)| -moment).unwrap_or_default();
        let hogging = Extreme { station, moment, fiber: if is_tension { Fiber::Top } else { Fiber::Bottom } };

        let greatest = moments.map(|(station, range)| (station, range.greatest));
        let (station, moment) = governing(greatest, |(_, moment)| *moment).unwrap_or_default();
        let sagging = Extreme { station, moment, fiber: if is_tension { Fiber::Bottom } else { Fiber::Top } };

        let stress = |place: &Extreme| self.stress(limit.sense, place.fiber, (place.moment * LB_IN).into(), precompression).base();
        sheet.trial(|_| governing([hogging, sagging], stress)).0.unwrap_or(hogging)
    }

    fn record_extreme(&self, sheet: Sheet<'s>, limit: &Limit<'s>, extreme: Extreme, precompression: Term<'s>) -> Term<'s> {
        let Station { span, x } = extreme.station;
        let moment = sheet.solved(
            format_args!("M_{} as M", limit.step),
            text!("Net moment in span ", span + 1, ", at ", x / 12.0 * FT),
            KIP_FT,
            extreme.moment * LB_IN,
            &self.uses(span),
        );
        let (symbol, sense) = match limit.sense {
            Sense::Tension => ("f_t", "Tension"),
            Sense::Compression => ("f_c", "Compression"),
        };
        let stress = max(0.0, self.stress(limit.sense, extreme.fiber, moment, precompression));
        sheet.step(format_args!("{} as {symbol}", limit.step), text!(sense, " at the ", extreme.fiber.name(), " fiber"), PSI, stress)
    }

    /// But for tension in service, they are those of a pretensioned member away from its ends.
    fn limits(&self) -> [Limit<'s>; 5] {
        let slab = self.frame.slab;
        let code = slab.basis.codes.concrete;
        let fc = slab.materials.fc;
        let fci = slab.materials.fci;
        [
            Limit {
                stage: Stage::Transfer,
                sense: Sense::Tension,
                step: "ft_transfer",
                check: "transfer_tension",
                title: "Tension at transfer",
                clause: code.transfer_stresses(),
                allowed: Pretensioned::transfer_tension_limit(TransferPlace::Midspan, fci),
            },
            Limit {
                stage: Stage::Transfer,
                sense: Sense::Compression,
                step: "fc_transfer",
                check: "transfer_compression",
                title: "Compression at transfer",
                clause: code.transfer_stresses(),
                allowed: code.pretensioned().transfer_compression_limit(TransferPlace::Midspan, fci),
            },
            Limit {
                stage: Stage::Service,
                sense: Sense::Tension,
                step: "ft_service",
                check: "service_tension",
                title: "Tension at service load",
                clause: slab.rules().service_tension(),
                allowed: UnbondedSlab::service_tension_limit(fc),
            },
            Limit {
                stage: Stage::Service,
                sense: Sense::Compression,
                step: "fc_service",
                check: "service_compression",
                title: "Compression at service load",
                clause: code.service_compression(),
                allowed: Pretensioned::total_compression_limit(fc),
            },
            Limit {
                stage: Stage::Sustained,
                sense: Sense::Compression,
                step: "fc_sustained",
                check: "sustained_compression",
                title: "Sustained compression",
                clause: code.service_compression(),
                allowed: Pretensioned::sustained_compression_limit(fc),
            },
        ]
    }

    pub(super) fn check_stresses(&self, sheet: Sheet<'s>) {
        sheet.heading("Stresses");
        let before_losses = TRANSFER_STRESS / self.frame.slab.materials.tendon_stress;
        let initial = sheet.step("fpc_transfer as f_pci", "Precompression at transfer", PSI, self.precompression * before_losses);
        let mut rows = Vec::new();
        for limit in self.limits() {
            // The table gives them all. Service tension, which usually governs, is worked out too.
            let lines = if limit.stage == Stage::Service && limit.sense == Sense::Tension { sheet } else { sheet.minor() };
            let precompression = if limit.stage == Stage::Transfer { initial } else { self.precompression };
            let extreme = self.extreme(lines, &limit, precompression);
            let stress = self.record_extreme(lines, &limit, extreme, precompression);
            let verdict = check_stress(lines.cite(limit.clause), limit.check, limit.title, stress, limit.allowed);
            if sheet.is_recording() {
                let place = format!("Span {}, {}", extreme.station.span + 1, extreme.fiber.name());
                rows.push(row![limit.title, place, extreme.station.x / 12.0 * FT, stress.amount(), limit.allowed.to(PSI) * PSI, verdict]);
            }
        }
        let columns = ["Stress", "Location", "Distance along the span", "Value", "Limit", "Check"];
        sheet.table(Placement::Appendix, || Table::new("Extreme stresses", &columns, rows));
        sheet.figure(Placement::Appendix, || self.service_moment_figure());
    }
}
