//! A one-way floor as a whole: its weight, its deflection at mid-bay, its vibration and its take-off.

use super::{Layout, Members, drawing};
use crate::catalog::STEEL_DENSITY;
use crate::codes::aci318::Deflections;
use crate::members::ServiceDeflection;
use crate::members::concrete::one_way::{BeamRun, SlabRun};
use crate::sheet::{Sheet, Term, governing, greatest, sum};
use crate::systems::outcome::Bulk;
use crate::systems::{Item, Outcome, Takeoff};

/// The beams or the girders, in the typical bay.
struct Framing<'a, 's> {
    run: &'a BeamRun<'a, 's>,
    spacing: Term<'s>,
    /// Which of the run's spans lies in that bay.
    span: usize,
}

impl<'s> Layout<'_, 's> {
    pub(super) fn outcome(&self, sheet: Sheet<'s>, members: &Members<'_, 's>) -> Outcome<'s> {
        let floor = self.site.floor;
        let materials = &self.site.materials;
        let Members { slab, slab_run, beam, girder } = members;
        let framing = self.framing(members);
        let per_area = |of: &dyn Fn(&BeamRun<'_, 's>) -> Term<'s>| sum(framing.iter().map(|framing| of(framing.run) / framing.spacing));

        sheet.section("Floor system summary");
        let depth = greatest(framing.iter().map(|framing| framing.run.stem.depth));
        let bulk = Bulk { weight: slab.weight + per_area(&|run| run.stem.weight), slab_depth: slab.thickness, depth }.record(sheet, floor);
        let of_stems = framing.iter().map(|framing| ServiceDeflection::from(framing.run.deflections.spans[framing.span]));
        let deflection = of_stems.fold(ServiceDeflection::from(self.slab_deflection(slab_run)), |sum, stem| sum + stem).record(sheet);
        if let Some(girder) = girder {
            if girder.stem.depth.below(beam.stem.depth).holds {
                sheet.warn("The girders are shallower than the beams that they carry.");
            }
            sheet.not_checked("Slab top reinforcement across the girders, and hanger reinforcement where a beam frames into a girder.");
        }
        floor.warn_of_facade(sheet, None);
        drawing::draw(sheet, self, members);

        let runs = [&slab_run.deflections].into_iter().chain(framing.iter().map(|framing| &framing.run.deflections));
        let vibration = floor.concrete_vibration(sheet, bulk.weight, sum(runs.map(|run| run.for_vibration)));
        let mut takeoff = Takeoff::begin(sheet);
        takeoff.add_concrete(bulk.weight / materials.density, materials.rc.fc);
        takeoff.add(Item::Rebar, slab_run.steel * STEEL_DENSITY + per_area(&|run| run.cage.volume() * STEEL_DENSITY));
        takeoff.add(Item::Formwork, 1.0 + per_area(&|run| 2.0 * run.stem.projection()));
        Outcome { bulk, deflection, vibration, takeoff }
    }

    fn framing<'m>(&self, members: &'m Members<'m, 's>) -> Vec<Framing<'m, 's>> {
        let grid = &self.site.floor.grid;
        let beams = Framing { run: &members.beam, spacing: self.typical().spacing, span: grid.typical[self.axis.across()] };
        let girders =
            members.girder.as_ref().map(|run| Framing { run, spacing: grid.bay(self.axis.across()), span: grid.typical[self.axis] });
        [beams].into_iter().chain(girders).collect()
    }

    /// Of the slab's span that sags most in the typical bay.
    fn slab_deflection(&self, slab: &SlabRun<'s>) -> Deflections<'s> {
        let before: usize = self.bays[..self.site.floor.grid.typical[self.axis]].iter().map(|bay| bay.spaces.count()).sum();
        let in_bay = slab.deflections.spans.iter().skip(before).take(self.typical().spaces.count());
        *governing(in_bay, |span| span.total.base()).unwrap_or(&slab.deflections.spans[0])
    }
}
