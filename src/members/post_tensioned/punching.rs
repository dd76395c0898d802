//! Shear in a post-tensioned floor: punching at every column of both frames, and one-way shear.

use super::tendons::Tendons;
use crate::codes::aci318::{Eccentric, Perimeter, SupportPosition, SupportSize};
use crate::input::Axis;
use crate::members::continuous::{Case, envelope, support_sheet};
use crate::members::perimeter::draw_governing;
use crate::sheet::{CheckKind, Placement, Places, Sheet, Term, governing, max, min, row};
use crate::systems::search::FrameSupport;
use crate::units::*;

pub struct Punched<'s> {
    /// For each support of each frame, the moment that flexure must transfer. There is none where the columns give no restraint.
    pub transfers: [Vec<Option<Term<'s>>>; 2],
    pub failing: Vec<FrameSupport>,
}

pub fn check<'s>(system: Sheet<'s>, frames: &[Tendons<'_, 's>; 2]) -> Punched<'s> {
    let (slab, site) = (frames[0].frame.slab, frames[0].frame.site);
    system.section("Shear");
    let in_slab = system.scope("slab", "").step("d as d_s", "Effective depth of the slab", IN, slab.covers.punching_depth(slab.thickness));
    let depth = slab
        .band
        .map_or(in_slab, |band| max(in_slab, min(slab.covers.punching_depth(band.depth), band.width - site.column[band.axis.across()])));
    let depth = system.step("d_punching as d", "Depth for punching", IN, depth);
    let [x, y] = frames.each_ref().map(|tendons| tendons.precompression);
    let mean = min(x, y).at_least(125.0 * PSI).holds.then(|| system.step("fpc_mean as f_pc", "Mean precompression", PSI, (x + y) / 2.0));

    let (mut places, mut perimeters) = (Places::default(), Vec::new());
    let mut failing = Vec::new();
    let transfers = Axis::BOTH.map(|axis| {
        let (tendons, sheet) = (&frames[axis], frames[axis].frame.sheet(system));
        let at_support = |index: usize| {
            let place = support_sheet(sheet, index).announce();
            let perimeter = site.floor.codes.concrete.perimeter(
                place,
                SupportSize { along: site.column[axis], across: site.column[axis.across()] },
                depth,
                SupportPosition::of(index, tendons.spans.len()),
            );
            let joint = Joint { tendons, index, perimeter, eccentric: perimeter.eccentric(place) };
            let ratio = joint.check(place, mean, &mut places);
            failing.extend((!at_most(ratio, 1.0)).then_some(FrameSupport { axis, support: index }));
            perimeters.push((ratio, perimeter));
            site.input.has_columns.then(|| joint.transferred(place.minor()))
        };
        (0..=tendons.spans.len()).map(at_support).collect()
    });
    if let Some((_, perimeter)) = governing(perimeters, |(ratio, _)| *ratio) {
        draw_governing(system, &perimeter);
    }
    places.finish(system, Placement::Appendix, "Punching shear", &["Perimeter", "Shear", "Moment", "Stress", "Strength", "Check"]);
    frames.iter().for_each(|tendons| check_one_way(tendons.frame.sheet(system), tendons));
    Punched { transfers, failing }
}

fn check_one_way<'s>(sheet: Sheet<'s>, tendons: &Tendons<'_, 's>) {
    let (frame, code) = (tendons.frame, tendons.frame.site.floor.codes.concrete);
    sheet.heading(format_args!("One-way shear, {} frame", frame.axis));
    let in_span = |span: usize| envelope(&tendons.cases, span, |forces| forces.shear(0.0).abs().max(forces.shear(forces.length).abs()));
    let span = governing(0..tendons.spans.len(), |&span| in_span(span)).unwrap_or(0);
    let shear = sheet.solved("Vu", "Greatest shear on a centreline", KIP, in_span(span) * LB, &tendons.uses(span));
    let cited = sheet.cite(code.clause(["§11.4.2", "§11.3.2", "§11.3.2", "§22.5.8", "§22.5.6"]));
    cited.check(
        "shear",
        "One-way shear",
        shear,
        cited.step("phiVc", "Design shear", KIP, 0.75 * (2.0 * frame.site.fc.sqrt_psi() * (0.8 * frame.area))),
    );
}

struct Joint<'a, 's> {
    tendons: &'a Tendons<'a, 's>,
    index: usize,
    perimeter: Perimeter<'s>,
    eccentric: Eccentric<'s>,
}

impl<'s> Joint<'_, 's> {
    fn uses(&self) -> [Term<'s>; 5] {
        self.tendons.uses(self.index.min(self.tendons.spans.len() - 1))
    }

    /// Records `Vu`, `Msc` and `vu` for one load case. The shear is the whole reaction.
    fn effects(&self, sheet: Sheet<'s>, case: &Case) -> [Term<'s>; 3] {
        let (frame, facade) = (self.tendons.frame, self.tendons.frame.site.floor.facade);
        let reaction =
            sheet.solved("R", "Reaction, in the governing load case", KIP, case.solution.reaction(self.index) * LB, &self.uses());
        let shear = sheet.step(
            "Vu",
            "Shear",
            KIP,
            if self.perimeter.is_edge() && facade.base() > 0.0 { reaction + case.dead_factor * facade * frame.width } else { reaction },
        );
        let moment = frame.site.input.has_columns.then(|| {
            let unbalanced = sheet.solved(
                "M_centre as M_cl",
                "Unbalanced moment on the centreline",
                KIP_FT,
                case.solution.transferred(self.index) * LB_IN,
                &self.uses(),
            );
            self.eccentric.about_centroid(unbalanced, shear)
        });
        let demand = self.eccentric.record_stress(sheet, shear, moment.unwrap_or(0.0.into()));
        [shear, demand.moment, demand.stress]
    }

    /// The case with the greatest of one of those effects.
    fn worst_case(&self, sheet: Sheet<'s>, effect: usize) -> &Case {
        let cases = &self.tendons.cases;
        sheet.trial(|sheet| governing(cases, |case| self.effects(sheet, case)[effect].base())).0.unwrap_or(&cases[0])
    }

    /// Gives the ratio. `precompression` counts at an interior column, where both frames have enough of it.
    fn check(&self, sheet: Sheet<'s>, precompression: Option<Term<'s>>, places: &mut Places<'s>) -> f64 {
        let (site, [shear, moment, stress]) = (self.tendons.frame.site, self.effects(sheet, self.worst_case(sheet, 2)));
        let strength = match precompression.filter(|_| !self.perimeter.is_edge()) {
            Some(precompression) => self.perimeter.prestressed_strength(sheet, site.fc, precompression),
            None => self.perimeter.strength(sheet, site.fc).stress,
        };
        let verdict = sheet.about(CheckKind::Punching).cite(site.floor.codes.concrete.punching()).check(
            "punching",
            "Punching shear",
            stress,
            strength,
        );
        places.add(sheet, verdict.ratio, || row![self.perimeter.length, shear, moment, stress, strength, verdict]);
        verdict.ratio
    }

    fn transferred(&self, sheet: Sheet<'s>) -> Term<'s> {
        let greatest = sheet.trial(|sheet| self.effects(sheet, self.worst_case(sheet, 1))[1]).0;
        (1.0 - self.eccentric.share)
            * sheet.solved("Msc_max", "Greatest transferred moment, in any load case", KIP_FT, greatest, &self.uses())
    }
}
