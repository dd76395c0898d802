//! A one-way slab on beams, which sit on girders or straight on the columns. Each member is continuous over the whole grid.

mod drawing;
mod members;
mod run;
mod search;

use super::input::{InfillInput, OneWaySlabInput};
use super::{Site, note_deflection_rules, note_thickness_for_finishes, warn_of_failed_search, warn_of_unmet_deflections};
use crate::input::Axis;
use crate::members::ServiceDeflection;
use crate::members::concrete::{BeamInput, BeamSize, Common, Slab, Stem};
use crate::plan::Grid;
use crate::sheet::{Input, MemberKind, Refusal, Sheet, Term, governing, greatest, sum, text};
use crate::systems::options::{self, DesignOption};
use crate::systems::outcome::Bulk;
use crate::systems::search::{Found, warn_of_unmet_vibration};
use crate::systems::takeoff::STEEL_DENSITY;
use crate::systems::{Floor, FloorSystem, Item, Outcome, Takeoff};
use crate::units::*;
use members::{BeamRun, SlabRun};
use search::Sizes;

#[derive(Debug)]
pub struct OneWay {
    pub span: Option<Axis>,
    pub common: Common,
    pub slab: OneWaySlabInput,
    pub beam: InfillInput,
    pub girder: Input<BeamInput>,
}

/// The floor's layout, before any size is known.
struct Layout<'a, 's> {
    input: &'a OneWay,
    site: Site<'a, 's>,
    /// The slab's direction, and the girders'.
    axis: Axis,
    /// For each bay along it, the number of slab spans and their length.
    bays: Vec<(Term<'s>, Term<'s>)>,
}

impl FloorSystem for OneWay {
    fn calculate<'s>(&self, sheet: Sheet<'s>, floor: &Floor<'s>) -> Result<Outcome<'s>, Refusal> {
        let site = Site::record(sheet, &self.common, floor)?;
        let layout = Layout::record(sheet, self, site, self.cheapest_spaces(sheet, site))?;
        let sizes = layout.search(sheet)?;
        let outcome = layout.check(sheet, sizes)?;
        sheet.section("Slab thickness");
        warn_of_unmet_deflections(sheet);
        match sizes.found {
            Found::Design => {}
            Found::WithoutVibration => warn_of_unmet_vibration(sheet),
            Found::Nothing => warn_of_failed_search(sheet),
        }
        if let Some(thinner) = layout.thickness_without_finishes(sheet, sizes.beam.width) {
            note_thickness_for_finishes(sheet, thinner);
        }
        Ok(outcome)
    }
}

impl OneWay {
    /// The slab's direction.
    fn axis(&self, grid: &Grid<'_>) -> Axis {
        self.span.unwrap_or(if grid.bay(Axis::X).at_most(grid.bay(Axis::Y)).holds { Axis::X } else { Axis::Y })
    }

    /// The fewest slab spans of 15 ft or less.
    fn fewest_spaces<'s>(&self, grid: &Grid<'s>) -> Term<'s> {
        (grid.bay(self.axis(grid)) / (15.0 * FT)).ceil()
    }

    /// Where every size is left out, the number of slab spans that costs least, if that is more than the fewest.
    fn cheapest_spaces<'s>(&self, sheet: Sheet<'s>, site: Site<'_, 's>) -> Option<usize> {
        let grid = &site.floor.grid;
        if self.beam.spaces.given.is_some() || self.slab.gives_a_size() || self.beam.beam.gives_a_size() || self.girder.value.gives_a_size()
        {
            return None;
        }
        let fewest = self.fewest_spaces(grid).count();
        let spacing = |spaces: usize| grid.bay(self.axis(grid)).base() / spaces as f64;
        let attempt = |spaces: usize| {
            let name = format!("Beams at {}", print::feet_and_inches(spacing(spaces)));
            DesignOption::attempt(sheet, site.floor.default_rates, spaces, name, |sheet| {
                let layout = Layout::record(sheet, self, site, Some(spaces))?;
                let sizes = layout.search(sheet)?;
                Ok((layout.check(sheet, sizes)?, layout.describe(sizes)))
            })
        };
        let counts = (fewest..=fewest + 2).filter(|&spaces| spaces == fewest || at_most((6.0 * FT).base(), spacing(spaces)));
        let caption = "Beam spacings, compared at the built-in placeholder rates";
        options::choose(sheet, caption, counts.map(attempt).collect(), 1.0).filter(|&spaces| spaces > fewest)
    }
}

impl<'a, 's> Layout<'a, 's> {
    /// `spaces` is what a search chose in place of the fewest.
    fn record(sheet: Sheet<'s>, input: &'a OneWay, site: Site<'a, 's>, spaces: Option<usize>) -> Result<Self, Refusal> {
        let grid = &site.floor.grid;
        let axis = input.axis(grid);
        sheet.heading("Layout");
        let place = sheet.scope("beam", "");
        let (name, title) = ("spaces as N", "Slab spans in the typical bay");
        let spaces = match spaces {
            Some(count) => place.size(name, title, NUMBER, &input.beam.spaces, count as f64, &[grid.bay(axis)]),
            None => place.size_or(name, title, NUMBER, &input.beam.spaces, input.fewest_spaces(grid)),
        };
        if spaces.count() == 1 && input.girder.stated {
            return Err(input
                .girder
                .key
                .refuse("with one slab span to a bay, the beams sit on the columns", "remove `girder`, or raise `beam.spaces`"));
        }
        let spacing = place.step("spacing as s_b", "Spacing of the beams", FT, grid.bay(axis) / spaces);
        let bay = |(index, &length): (usize, &Term<'s>)| {
            if length.base() == grid.bay(axis).base() {
                return (spaces, spacing);
            }
            let place = sheet.scope(format_args!("bay{}", index + 1), format_args!("bay {}", index + 1));
            let count = if spaces.count() == 1 {
                spaces
            } else {
                place.step("spaces as N", format_args!("Slab spans in bay {}", index + 1), NUMBER, (length / spacing).ceil())
            };
            (count, place.step("spacing as s_b", "Length of a slab span", FT, length / count))
        };
        let layout = Self { input, site, axis, bays: grid.spans[axis].iter().enumerate().map(bay).collect() };
        if grid.bay(axis.across()).below(2.0 * spacing).holds {
            sheet.warn(
                "The beams span less than twice the slab's span, so the slab bends both ways. It is designed here as spanning one way.",
            );
        }
        Ok(layout)
    }

    /// The typical bay's number of slab spans, and their length.
    fn typical(&self) -> (Term<'s>, Term<'s>) {
        self.bays[self.site.floor.grid.typical[self.axis]]
    }

    fn has_girders(&self) -> bool {
        self.typical().0.count() > 1
    }

    fn describe(&self, sizes: Sizes) -> String {
        let stem = |BeamSize { width, depth }: BeamSize, name: &str| format!(", {} × {} {name}", print::number(width), depth * IN);
        let girders = if self.has_girders() { stem(sizes.girder, "girders") } else { String::new() };
        format!("{} slab{}{girders}", sizes.thickness * IN, stem(sizes.beam, "beams"))
    }

    /// The whole floor at these sizes.
    fn check(&self, sheet: Sheet<'s>, sizes: Sizes) -> Result<Outcome<'s>, Refusal> {
        sheet.section("Sizes");
        let [slab_sheet, beam_sheet, girder_sheet] =
            [MemberKind::Slab, MemberKind::Beam, MemberKind::Girder].map(|kind| sheet.member(kind));
        let slab = self.slab(slab_sheet.announce(), sizes.thickness);
        let beam = Stem::record(beam_sheet.announce(), &self.site, &self.input.beam.beam, slab.thickness, sizes.beam)?;
        let girder = self
            .has_girders()
            .then(|| Stem::record(girder_sheet.announce(), &self.site, &self.input.girder.value, slab.thickness, sizes.girder))
            .transpose()?;

        sheet.section(format_args!("Slab: {}", slab.thickness));
        let slab_run = self.check_slab(slab_sheet, &slab, beam.width)?;
        note_deflection_rules(sheet);
        sheet.section(text!("Beams: ", beam));
        let beam_run = self.check_beam(beam_sheet, &slab, &beam, girder.map(|girder| girder.width))?;
        let girder_run = girder.map(|girder| {
            sheet.section(text!("Girders: ", girder));
            self.check_girder(girder_sheet, &slab, &beam, &girder)
        });
        Ok(self.finish(sheet, &slab, &slab_run, &beam_run, girder_run.transpose()?.as_ref()))
    }

    fn finish(
        &self,
        sheet: Sheet<'s>,
        slab: &Slab<'s>,
        slab_run: &SlabRun<'s>,
        beam: &BeamRun<'_, 's>,
        girder: Option<&BeamRun<'_, 's>>,
    ) -> Outcome<'s> {
        let (floor, grid) = (self.site.floor, &self.site.floor.grid);
        // Each beam with its spacing in the typical bay, and its own span there.
        let along_beams = (beam, self.typical().1, grid.typical[self.axis.across()]);
        let beams: Vec<_> =
            [along_beams].into_iter().chain(girder.map(|girder| (girder, grid.bay(self.axis.across()), grid.typical[self.axis]))).collect();
        let per_area = |of: &dyn Fn(&BeamRun<'_, 's>) -> Term<'s>| sum(beams.iter().map(|(run, spacing, _)| of(run) / *spacing));
        sheet.section("The floor as a whole");
        let depth = greatest(beams.iter().map(|(run, ..)| run.stem.depth));
        let bulk = Bulk { weight: slab.weight + per_area(&|run| run.stem.weight), slab_depth: slab.thickness, depth }.record(sheet, floor);
        let first: usize = self.bays[..grid.typical[self.axis]].iter().map(|(count, _)| count.count()).sum();
        let in_bay = governing(slab_run.deflections.spans.iter().skip(first).take(self.typical().0.count()), |span| span.total.base());
        let stems = beams.iter().map(|(run, _, span)| run.deflections.spans[*span]);
        let deflection = stems
            .fold(ServiceDeflection::from(*in_bay.unwrap_or(&slab_run.deflections.spans[0])), |sum, stem| sum + stem.into())
            .record(sheet);
        if let Some(girder) = girder {
            if girder.stem.depth.below(beam.stem.depth).holds {
                sheet.warn("The girders are shallower than the beams that they carry.");
            }
            sheet.not_checked("The slab's top bars across the girders, and hanger stirrups where a beam meets a girder.");
        }
        floor.warn_of_facade(sheet, None);
        drawing::draw(sheet, self, slab, slab_run, beam, girder);

        let runs = [&slab_run.deflections].into_iter().chain(beams.iter().map(|(run, ..)| &run.deflections));
        let vibration = floor.concrete_vibration(sheet, bulk.weight, sum(runs.map(|run| run.for_vibration)));
        let mut takeoff = Takeoff::begin(sheet);
        takeoff.add_concrete(bulk.weight / self.site.density, self.site.rc.fc);
        takeoff.add(Item::Rebar, slab_run.steel * STEEL_DENSITY + per_area(&|run| run.cage.volume() * STEEL_DENSITY));
        takeoff.add(Item::Formwork, 1.0 + per_area(&|run| 2.0 * run.stem.projection()));
        Outcome { bulk, deflection, vibration, takeoff }
    }
}
