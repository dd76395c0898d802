//! Shear in a post-tensioned frame: punching at every column, and one-way shear.

use super::Tendons;
use crate::codes::aci318::{Eccentric, Perimeter, PunchingDemand, SupportPosition, SupportSize, UnbondedSlab};
use crate::input::Axis;
use crate::members::continuous::{Case, envelope, support_sheet};
use crate::members::perimeter::draw_governing;
use crate::sheet::{CheckKind, Placement, Places, Sheet, Term, governing, max, min, row};
use crate::units::*;

/// What the columns of a slab share in punching, and the table that gathers their checks.
pub struct Punching<'s> {
    depth: Term<'s>,
    /// The mean of the two directions, where both have enough for it to count.
    precompression: Option<Term<'s>>,
    places: Places<'s>,
    /// Each with the ratio of its check.
    perimeters: Vec<(f64, Perimeter<'s>)>,
}

pub struct CheckedColumn<'s> {
    pub holds: bool,
    /// The moment that flexure must transfer. There is none where the columns give no restraint.
    pub(super) transfer: Option<Term<'s>>,
}

impl<'s> Punching<'s> {
    /// Records the depth and the precompression of a slab with these `frames`, one along each axis.
    pub fn record(system: Sheet<'s>, frames: &[Tendons<'_, 's>; 2]) -> Self {
        let frame = frames[Axis::X].frame;
        let slab = frame.slab;
        let in_slab =
            system.scope("slab", "").step("d as d_s", "Effective depth of the slab", IN, slab.covers.punching_depth(slab.thickness));
        let depth = slab.band.map_or(in_slab, |band| {
            max(in_slab, min(slab.covers.punching_depth(band.depth), band.width - frame.line.column[band.axis.across()]))
        });
        let depth = system.step("d_punching as d", "Effective depth for two-way shear", IN, depth);
        let x = frames[Axis::X].precompression;
        let y = frames[Axis::Y].precompression;
        let counts = UnbondedSlab::counts_for_punching(min(x, y)).holds;
        let precompression = counts.then(|| system.step("fpc_mean as f_pc", "Average precompression", PSI, (x + y) / 2.0));
        Self { depth, precompression, places: Places::default(), perimeters: Vec::new() }
    }

    /// Checks each column of a frame.
    pub fn check(&mut self, system: Sheet<'s>, tendons: &Tendons<'_, 's>) -> Vec<CheckedColumn<'s>> {
        let sheet = tendons.frame.sheet(system);
        (0..=tendons.spans.len()).map(|support| self.check_column(support_sheet(sheet, support).announce(), tendons, support)).collect()
    }

    fn check_column(&mut self, sheet: Sheet<'s>, tendons: &Tendons<'_, 's>, support: usize) -> CheckedColumn<'s> {
        let frame = tendons.frame;
        let line = &frame.line;
        let code = frame.slab.basis.codes.concrete;
        let fc = frame.slab.materials.fc;
        let column = SupportSize { along: line.column[line.axis], across: line.column[line.axis.across()] };
        let perimeter = code.perimeter(sheet, column, self.depth, SupportPosition::of(support, frame.span_count()));
        let joint = Joint { tendons, support, eccentric: perimeter.eccentric(sheet) };
        let PunchingDemand { shear, moment, stress } = joint.demand(sheet, joint.worst_case(sheet, |demand| demand.stress));
        let strength = match self.precompression.filter(|_| !frame.is_edge(support)) {
            Some(precompression) => perimeter.prestressed_strength(sheet, fc, precompression),
            None => perimeter.strength(sheet, fc).stress,
        };
        let verdict = sheet.about(CheckKind::Punching).cite(code.punching()).check("punching", "Punching shear", stress, strength);
        self.places.add_of_kind(perimeter.position as usize, sheet, verdict.ratio, || {
            row![perimeter.length, shear, moment, stress, strength, verdict]
        });
        if sheet.is_recording() {
            self.perimeters.push((verdict.ratio, perimeter));
        }
        CheckedColumn { holds: at_most(verdict.ratio, 1.0), transfer: frame.has_columns().then(|| joint.transferred(sheet.minor())) }
    }

    /// Records the table, and a plan of the perimeter that governs.
    pub fn finish(self, system: Sheet<'s>) {
        if let Some((_, perimeter)) = governing(self.perimeters, |(ratio, _)| *ratio) {
            draw_governing(system, &perimeter);
        }
        self.places.finish(system, Placement::Appendix, "Punching shear", &["Perimeter", "Shear", "Moment", "Stress", "Strength", "Check"]);
    }
}

impl<'s> Tendons<'_, 's> {
    pub fn check_one_way_shear(&self, system: Sheet<'s>) {
        let frame = self.frame;
        let sheet = frame.sheet(system);
        sheet.heading(format_args!("One-way shear, {} frame", frame.line.axis));
        let in_span = |span: usize| envelope(&self.cases, span, |forces| forces.shear(0.0).abs().max(forces.shear(forces.length).abs()));
        let span = governing(0..self.spans.len(), |&span| in_span(span)).unwrap_or(0);
        let shear = sheet.solved("Vu", "Maximum factored shear at a column centerline", KIP, in_span(span) * LB, &self.uses(span));
        frame.slab.rules().check_one_way_shear(sheet, shear, frame.slab.materials.fc, frame.section.area);
    }
}

/// The slab at one column.
struct Joint<'a, 's> {
    tendons: &'a Tendons<'a, 's>,
    support: usize,
    eccentric: Eccentric<'s>,
}

impl<'s> Joint<'_, 's> {
    fn uses(&self) -> [Term<'s>; 5] {
        self.tendons.uses(self.support.min(self.tendons.spans.len() - 1))
    }

    /// Records `Vu`, `Msc` and `vu` for one load case. The shear is the whole reaction.
    fn demand(&self, sheet: Sheet<'s>, case: &Case) -> PunchingDemand<'s> {
        let frame = self.tendons.frame;
        let facade = frame.line.facade;
        let reaction = case.solution.reaction(self.support) * LB;
        let reaction = sheet.solved("R", "Column reaction in the governing load case", KIP, reaction, &self.uses());
        let carries_facade = frame.is_edge(self.support) && facade.base() > 0.0;
        let shear = if carries_facade { reaction + case.dead_factor * facade * frame.line.width } else { reaction };
        let shear = sheet.step("Vu", "Factored shear", KIP, shear);
        let moment = frame.has_columns().then(|| {
            let unbalanced = case.solution.transferred(self.support) * LB_IN;
            let unbalanced =
                sheet.solved("M_centre as M_cl", "Unbalanced moment at the column centerline", KIP_FT, unbalanced, &self.uses());
            self.eccentric.about_centroid(unbalanced, shear)
        });
        self.eccentric.record_stress(sheet, shear, moment.unwrap_or(0.0.into()))
    }

    /// The case with the greatest of one `effect`.
    fn worst_case(&self, sheet: Sheet<'s>, effect: impl Fn(PunchingDemand<'s>) -> Term<'s>) -> &Case {
        let cases = &self.tendons.cases;
        sheet.trial(|sheet| governing(cases, |case| effect(self.demand(sheet, case)).base())).0.unwrap_or(&cases[0])
    }

    /// The part of the greatest unbalanced moment that flexure transfers.
    fn transferred(&self, sheet: Sheet<'s>) -> Term<'s> {
        let (greatest, _) = sheet.trial(|sheet| self.demand(sheet, self.worst_case(sheet, |demand| demand.moment)).moment);
        let greatest = sheet.solved("Msc_max", "Maximum unbalanced moment of all load cases", KIP_FT, greatest, &self.uses());
        self.eccentric.by_flexure(greatest)
    }
}
