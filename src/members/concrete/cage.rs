//! A beam's reinforcement: one layer of top and of bottom bars, and its stirrups.

use std::sync::LazyLock;

use super::{Materials, Stem};
use crate::catalog::Bar;
use crate::codes::Aci318;
use crate::codes::aci318::{BarRow, BarSize, ConcreteExposure, DEEPEST_WITHOUT_SKIN_BARS, Flange, Shape, ShearSection, Web, phi};
use crate::input::BarLayout;
use crate::sheet::{Sheet, Size, Term, text};
use crate::units::*;

/// A count of one size of bar.
type Bars = (usize, &'static Bar);

/// Top bars run 0.3 of the span from each end.
pub(super) const TOP_BAR_SHARE: f64 = 0.6;
/// The closest stirrups that a search takes, in inches.
const CLOSEST_STIRRUPS: u32 = 3;

/// #5 to #11, from the least area; of two alike, the fewer bars.
static LAYOUTS: LazyLock<Vec<Bars>> = LazyLock::new(|| {
    let mut layouts: Vec<Bars> = (2..=40).flat_map(|count| (5..=11).map(move |size| (count, Bar::number(size)))).collect();
    layouts.sort_by_key(|(count, bar)| (100.0 * *count as f64 * bar.area).round() as u32);
    layouts
});

/// What a beam's bars are designed for.
pub struct Demand<'d, 's> {
    /// The effective width.
    pub flange: Term<'s>,
    pub longest_clear: Term<'s>,
    pub hogging: Term<'s>,
    pub sagging: Term<'s>,
    /// Records `Vu`, for this depth to the bars.
    pub shear: &'d dyn Fn(Sheet<'s>, Term<'s>) -> Term<'s>,
}

/// One layer of bars.
#[derive(Clone, Copy)]
pub struct Layer<'s> {
    pub(super) count: usize,
    pub(super) bar: &'static Bar,
    pub shape: Shape<'s>,
    pub steel: Term<'s>,
    pub required: Term<'s>,
}

#[derive(Clone, Copy)]
pub struct Cage<'s> {
    pub top: Layer<'s>,
    pub bottom: Layer<'s>,
    pub(super) cover: Term<'s>,
    pub(super) stirrups: BarLayout,
    /// For each unit of the beam's length.
    stirrup_volume: Term<'s>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Face {
    Top,
    Bottom,
}

struct Stirrups<'s> {
    /// For each unit of the beam's length.
    volume: Term<'s>,
    is_strong: bool,
}

/// A beam while its bars are chosen.
struct Beam<'b, 's> {
    stem: Stem<'b, 's>,
    materials: &'b Materials<'b, 's>,
    demand: &'b Demand<'b, 's>,
    cover: Term<'s>,
}

impl Layer<'_> {
    pub(super) fn bars(&self) -> BarLayout {
        BarLayout::Count(self.count, self.bar)
    }
}

impl<'s> Cage<'s> {
    /// The steel's volume for each unit of length.
    pub fn volume(&self) -> Term<'s> {
        self.bottom.steel + TOP_BAR_SHARE * self.top.steel + self.stirrup_volume
    }
}

impl<'s> Stem<'_, 's> {
    /// Designs or checks its bars and stirrups.
    pub fn reinforce(&self, sheet: Sheet<'s>, materials: &Materials<'_, 's>, demand: &Demand<'_, 's>) -> Cage<'s> {
        let criteria = materials.basis.criteria;
        let least_cover = criteria.exposure.beam_cover();
        let has_room = ConcreteExposure::has_room(self.width.base().min(self.depth.base()), 2.0 * least_cover);
        let cover = self.input.cover.default_at_least(has_room.then(|| least_cover * IN));
        let cover = sheet.input("cover as c_c", "Clear cover to stirrups", IN, &cover);
        let beam = Beam { stem: *self, materials, demand, cover };
        let stirrup = BarSize::record(sheet, "s", "stirrup", beam.stirrup_size(sheet));
        materials.rc.code.check_cover(sheet, criteria.exposure, cover);
        let top = beam.layer(sheet, Face::Top, stirrup);
        let bottom = beam.layer(sheet, Face::Bottom, stirrup);

        sheet.heading("Shear");
        let web = beam.web(sheet, top);
        let spacing = beam.stirrup_spacing(sheet, &web, stirrup);
        let stirrups = beam.stirrups(sheet, &web, stirrup, spacing);
        if criteria.fire.is_some() && !materials.input.restrained && self.width.below(10.0 * IN).holds {
            criteria.doubt_fire_rating(sheet, "an unrestrained beam under 10 in wide may require more cover, which is not checked");
        }
        if self.depth.above(DEEPEST_WITHOUT_SKIN_BARS).holds {
            sheet.not_checked(text!("Skin reinforcement in a beam over ", DEEPEST_WITHOUT_SKIN_BARS, " deep."));
        }
        Cage { top, bottom, cover, stirrups: BarLayout::Spacing(stirrup.bar, spacing), stirrup_volume: stirrups.volume }
    }
}

impl<'s> Beam<'_, 's> {
    /// #3, unless the web is wide, or #3 would have to be closer than 5 in.
    fn stirrup_size(&self, sheet: Sheet<'s>) -> &'static Bar {
        let is_enough = |sheet: Sheet<'s>| {
            let stirrup = BarSize::record(sheet, "s", "", Bar::number(3));
            let web = self.web(sheet, self.layer(sheet, Face::Top, stirrup));
            self.stirrups(sheet, &web, stirrup, 5.0).is_strong
        };
        match self.stem.input.stirrups.given {
            Some((bar, _)) => bar,
            None => Bar::number(if self.stem.width.at_most(24.0 * IN).holds && sheet.trial(is_enough).0 { 3 } else { 4 }),
        }
    }

    /// The given spacing, or else the widest whole-inch one that passes.
    fn stirrup_spacing(&self, sheet: Sheet<'s>, web: &Web<'s>, stirrup: BarSize<'s>) -> f64 {
        if let Some((_, spacing)) = self.stem.input.stirrups.given {
            return spacing;
        }
        let widest = (round_down(web.widest_spacing.base()) as u32).max(CLOSEST_STIRRUPS);
        let passes = |&spacing: &f64| sheet.passes(|sheet| self.stirrups(sheet, web, stirrup, spacing));
        (CLOSEST_STIRRUPS..=widest).rev().map(f64::from).find(passes).unwrap_or(CLOSEST_STIRRUPS.into())
    }

    fn web(&self, sheet: Sheet<'s>, top: Layer<'s>) -> Web<'s> {
        let section = ShearSection { width: self.stem.width, depth: top.shape.depth };
        self.materials.rc.web(sheet, section, (self.demand.shear)(sheet, section.depth))
    }

    fn stirrups(&self, sheet: Sheet<'s>, web: &Web<'s>, stirrup: BarSize<'s>, spacing: f64) -> Stirrups<'s> {
        let input = self.stem.input;
        let inside = self.stem.width - 2.0 * self.cover;
        sheet.layout("stirrups", "Stirrups", &input.stirrups, &BarLayout::Spacing(stirrup.bar, spacing));
        let spacing = sheet.part_of("s", "Stirrup spacing", IN, &input.stirrups, spacing * IN, &[web.widest_spacing]);
        let fewest = web.widest_legs.filter(|_| input.stirrups.is_designed()).map_or(2.0.into(), |widest| (inside / widest).ceil() + 1.0);
        let legs = sheet.size_or("legs as n_legs", "Number of stirrup legs", NUMBER, &input.legs, fewest);
        let area = sheet.step("Av", "Area of shear reinforcement", IN2, legs * stirrup.area);
        let is_strong = web.check_stirrups(sheet, area, spacing, inside / (legs - 1.0));
        Stirrups { volume: (area * (self.stem.depth - 2.0 * self.cover) + 2.0 * stirrup.area * inside) / spacing, is_strong }
    }

    fn size(&self, face: Face) -> &Size<Bars> {
        match face {
            Face::Top => &self.stem.input.top,
            Face::Bottom => &self.stem.input.bottom,
        }
    }

    /// The given bars, or else the least area that passes the section's five checks.
    fn layer(&self, sheet: Sheet<'s>, face: Face, stirrup: BarSize<'s>) -> Layer<'s> {
        let (sheet, moment) = match face {
            Face::Top => (sheet.scope("top", "top bars"), self.demand.hogging),
            Face::Bottom => (sheet.scope("bottom", "bottom bars"), self.demand.sagging),
        };
        let sheet = sheet.announce();
        let moment = sheet.step("Mu", "Maximum factored moment", KIP_FT, moment);
        let most = (round_down(self.stem.width.base() / 3.0) as usize).max(2);
        let fitting = || LAYOUTS.iter().copied().filter(|(count, _)| *count <= most);
        // No bars that yield can carry more than this, so lighter ones are not tried.
        let could_carry = |(count, bar): &Bars| {
            phi::TENSION_CONTROLLED * *count as f64 * bar.area * self.materials.rc.fy.base() * self.stem.depth.base() >= moment.base()
        };
        let passes = |&bars: &Bars| sheet.passes(|sheet| self.check_layer(sheet, face, moment, stirrup, bars));
        let designed = || fitting().filter(could_carry).find(passes).or_else(|| fitting().next_back()).unwrap_or((2, Bar::number(5)));
        self.check_layer(sheet, face, moment, stirrup, self.size(face).given.unwrap_or_else(designed))
    }

    fn check_layer(&self, sheet: Sheet<'s>, face: Face, moment: Term<'s>, stirrup: BarSize<'s>, (count, bar): Bars) -> Layer<'s> {
        let rc = &self.materials.rc;
        let Stem { width: web, depth, slab, .. } = self.stem;
        let is_top = face == Face::Top;
        sheet.layout("bars", "Reinforcement", self.size(face), &BarLayout::Count(count, bar));
        let number = sheet.part_of("n", "Number of bars", NUMBER, self.size(face), count as f64, &[moment]);
        let BarSize { diameter, area, .. } = BarSize::record(sheet, "", "bar", bar);
        let row = BarRow { count: number, diameter, clear_cover: self.cover + stirrup.diameter, web };
        let width = sheet.step("b", "Width of compression face", IN, if is_top { web } else { self.demand.flange });
        let d = sheet.step("d", "Effective depth", IN, depth - row.clear_cover - diameter / 2.0);
        let shape = Shape { width, depth: d, tee: (!is_top).then_some(Flange { thickness: slab, web }) };
        let required = rc.required_steel(sheet, moment, shape);
        let steel = sheet.step("As", "Reinforcement provided", IN2, number * area);

        rc.check_flexure(sheet, moment, shape, steel);
        rc.check_least_beam_steel(sheet, rc.least_beam_steel(web, d), required, steel);
        rc.check_crack_control(sheet, row);
        rc.code.check_bar_fit(sheet, row, is_top.then(|| Aci318::tension_flange_width(self.demand.flange, self.demand.longest_clear)));
        Layer { count, bar, shape, steel, required }
    }
}
