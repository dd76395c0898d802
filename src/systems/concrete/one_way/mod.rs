//! A one-way slab on beams, which sit on girders or straight on the columns. Each member is continuous over the whole grid.

mod drawing;
mod loads;
mod outcome;
mod search;

use super::input::InfillInput;
use super::{Site, note_deflection_rules, note_thickness_for_finishes, warn_of_failed_search, warn_of_unmet_deflections};
use crate::input::Axis;
use crate::members::concrete::one_way::{BeamRun, OneWaySlabInput, SlabRun};
use crate::members::concrete::{BeamInput, Common, Slab, Stem};
use crate::plan::Grid;
use crate::sheet::{Input, MemberKind, Notate, Refusal, Sheet, Term, Text, ToText, text};
use crate::systems::options::{self, DesignOption};
use crate::systems::search::{Found, warn_of_unmet_vibration};
use crate::systems::{Floor, FloorSystem, Outcome};
use crate::units::*;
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
    /// Each bay along it.
    bays: Vec<SlabSpans<'s>>,
}

/// How the beams divide one bay.
#[derive(Clone, Copy)]
struct SlabSpans<'s> {
    spaces: Term<'s>,
    spacing: Term<'s>,
}

/// The floor's members, once they are checked.
struct Members<'a, 's> {
    slab: Slab<'s>,
    slab_run: SlabRun<'s>,
    beam: BeamRun<'a, 's>,
    girder: Option<BeamRun<'a, 's>>,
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
        if !self.beam.spaces.is_designed() || self.slab.gives_a_size() || self.beam.beam.gives_a_size() || self.girder.value.gives_a_size()
        {
            return None;
        }
        let fewest = self.fewest_spaces(grid).count();
        let spacing = |spaces: usize| grid.bay(self.axis(grid)).base() / spaces as f64;
        let attempt = |spaces: usize| {
            let name = text!("Beams at ", (spacing(spaces) * IN).feet_and_inches()).to_text();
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
        let name = "spaces as N";
        let title = "Slab spans in the typical bay";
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
        let spacing = place.step("spacing as s_b", "Beam spacing", FT, grid.bay(axis) / spaces);
        let bay = |(index, &length): (usize, &Term<'s>)| {
            if length.base() == grid.bay(axis).base() {
                return SlabSpans { spaces, spacing };
            }
            let place = sheet.scope(format_args!("bay{}", index + 1), format_args!("bay {}", index + 1));
            let count = if spaces.count() == 1 {
                spaces
            } else {
                place.step("spaces as N", format_args!("Slab spans in bay {}", index + 1), NUMBER, (length / spacing).ceil())
            };
            SlabSpans { spaces: count, spacing: place.step("spacing as s_b", "Slab span", FT, length / count) }
        };
        let layout = Self { input, site, axis, bays: grid.spans[axis].iter().enumerate().map(bay).collect() };
        if grid.bay(axis.across()).below(2.0 * spacing).holds {
            sheet.warn(
                "The beams span less than twice the slab's span, so the slab bends both ways. It is designed here as spanning one way.",
            );
        }
        Ok(layout)
    }

    fn typical(&self) -> SlabSpans<'s> {
        self.bays[self.site.floor.grid.typical[self.axis]]
    }

    fn has_girders(&self) -> bool {
        self.typical().spaces.count() > 1
    }

    fn describe(&self, sizes: Sizes) -> Text {
        let girders = self.has_girders().then(|| text!(", ", sizes.girder, " girders").to_text());
        text!(sizes.thickness * IN, " slab, ", sizes.beam, " beams", girders).to_text()
    }

    /// The whole floor at these sizes.
    fn check(&self, sheet: Sheet<'s>, sizes: Sizes) -> Result<Outcome<'s>, Refusal> {
        sheet.section("Sizes");
        let slab_sheet = sheet.member(MemberKind::Slab);
        let beam_sheet = sheet.member(MemberKind::Beam);
        let girder_sheet = sheet.member(MemberKind::Girder);
        let slab = self.slab(slab_sheet.announce(), sizes.thickness);
        let stem = |place: Sheet<'s>, input, size| Stem::record(place.announce(), &self.site.materials, input, slab.thickness, size);
        let beam_stem = stem(beam_sheet, &self.input.beam.beam, sizes.beam)?;
        let girder_stem = self.has_girders().then(|| stem(girder_sheet, &self.input.girder.value, sizes.girder)).transpose()?;

        sheet.section(text!("Slab: ", slab.thickness));
        let slab_run = self.check_slab(slab_sheet, &slab, beam_stem.width)?;
        note_deflection_rules(sheet);
        sheet.section(text!("Beams: ", beam_stem));
        let beam = self.check_beam(beam_sheet, &slab, beam_stem, girder_stem.map(|girder| girder.width))?;
        let girder = girder_stem.map(|stem| {
            sheet.section(text!("Girders: ", stem));
            self.check_girder(girder_sheet, &slab, &beam_stem, stem)
        });
        Ok(self.outcome(sheet, &Members { slab, slab_run, beam, girder: girder.transpose()? }))
    }
}
