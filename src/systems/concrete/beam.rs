//! A beam cast with its slab: its size, one layer of top and of bottom bars, and its stirrups.

use std::sync::LazyLock;

use super::Site;
use super::input::BeamInput;
use crate::catalog::Bar;
use crate::codes::aci318::{BarSize, ConcreteExposure, Shape, Web};
use crate::input::BarLayout;
use crate::members::w_beam::warn_if_too_deep;
use crate::sheet::sketch::{self, Figure, Material, Section, Sketch, Weight};
use crate::sheet::{Placement, Refusal, Sheet, Size, Term, max, min};
use crate::systems::takeoff::STEEL_DENSITY;
use crate::units::*;

type Bars = (usize, &'static Bar);

/// A width and a depth, in inches.
pub type BeamSize = [f64; 2];

/// The sizes that a search tries under a slab of this thickness, from the least stem; of two alike, the shallower.
/// A limit that would leave none is dropped, so that the report can show what fails.
pub fn sizes(site: &Site<'_, '_>, inputs: &[&BeamInput], slab: f64, least_depth: f64) -> Result<Vec<BeamSize>, Refusal> {
    let range = |of: fn(&BeamInput) -> &Size<_>, most: u32| match inputs.iter().all(|input| of(input).given.is_some()) {
        true => (
            inputs.iter().filter_map(|input| of(input).given.as_ref()).take(1).map(|given: &crate::sheet::Given| given.to(IN)).collect(),
            false,
        ),
        false => ((12..=most).step_by(2).map(f64::from).collect::<Vec<_>>(), true),
    };
    let ((widths, designs_width), (mut depths, designs_depth)) = (range(|input| &input.width, 36), range(|input| &input.depth, 48));
    if designs_depth {
        for limit in inputs.iter().filter(|input| input.depth.given.is_none()).filter_map(|input| input.max_depth.as_ref()) {
            depths.retain(|&depth| at_most(depth, limit.to(IN)));
            if depths.is_empty() {
                return Err(limit.key.refuse("the search tries no beam this shallow", "allow at least 12 in, or give the `depth`"));
            }
        }
    }
    let mut sizes: Vec<_> = widths.iter().flat_map(|&width| depths.iter().map(move |&depth| [width, depth])).collect();
    let preferences: [&dyn Fn(&BeamSize) -> bool; 4] = [
        &|[_, depth]| !designs_depth || at_most(slab + 4.0, *depth),
        &|[width, depth]| !(designs_width || designs_depth) || (at_most(width / 2.0, *depth) && at_most(*depth, 2.5 * width)),
        &|[_, depth]| !designs_depth || site.floor.criteria.allows_depth(*depth),
        &|[_, depth]| !designs_depth || at_most(least_depth, *depth),
    ];
    for suits in preferences {
        if sizes.iter().any(suits) {
            sizes.retain(suits);
        }
    }
    sizes.sort_by(|a, b| (a[0] * (a[1] - slab)).total_cmp(&(b[0] * (b[1] - slab))).then(a[1].total_cmp(&b[1])));
    Ok(sizes)
}

/// Those of `sizes` that are at least this deep, or else the deepest.
pub fn at_least(mut sizes: Vec<BeamSize>, least_depth: f64) -> Vec<BeamSize> {
    let deepest = sizes.iter().map(|[_, depth]| *depth).fold(0.0, f64::max);
    sizes.retain(|[_, depth]| at_most(least_depth.min(deepest), *depth));
    sizes
}

#[derive(Clone, Copy)]
pub struct Stem<'a, 's> {
    pub input: &'a BeamInput,
    pub width: Term<'s>,
    pub depth: Term<'s>,
    pub slab: Term<'s>,
    /// For each unit of length.
    pub weight: Term<'s>,
}

/// What a beam's bars are designed for.
pub struct Demand<'d, 's> {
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
    bars: Bars,
    pub shape: Shape<'s>,
    pub steel: Term<'s>,
    pub required: Term<'s>,
}

#[derive(Clone, Copy)]
pub struct Cage<'s> {
    pub top: Layer<'s>,
    pub bottom: Layer<'s>,
    cover: Term<'s>,
    stirrups: BarLayout,
    /// The stirrups' volume, for each unit of the beam's length.
    stirrup_steel: Term<'s>,
}

/// #5 to #11, from the least area; of two alike, the fewer bars.
static LAYOUTS: LazyLock<Vec<Bars>> = LazyLock::new(|| {
    let mut layouts: Vec<Bars> = (2..=40).flat_map(|count| (5..=11).map(move |size| (count, Bar::number(size)))).collect();
    layouts.sort_by_key(|(count, bar)| (100.0 * *count as f64 * bar.area).round() as u32);
    layouts
});

impl<'a, 's> Stem<'a, 's> {
    pub fn record(
        sheet: Sheet<'s>,
        site: &Site<'_, 's>,
        input: &'a BeamInput,
        slab: Term<'s>,
        [width, depth]: BeamSize,
    ) -> Result<Self, Refusal> {
        let width = sheet.size("width as b_w", "Width of the web", IN, &input.width, width * IN, &[slab]);
        let depth = sheet.size("depth as h_b", "Depth, with the slab", IN, &input.depth, depth * IN, &[slab]);
        warn_if_too_deep(sheet, "beam", depth, input.max_depth.as_ref());
        if depth.at_most(slab).holds {
            return Err(input
                .depth
                .key
                .refuse(format!("the beam is no deeper than its {slab} slab"), "give its whole depth, with the slab"));
        }
        if !at_most(2.0 * input.cover.to(IN) + 3.0, width.base().min(depth.base())) {
            return Err(input.cover.key.refuse("this cover leaves no room for the bars", "lower it, or make the beam larger"));
        }
        Ok(Self {
            input,
            width,
            depth,
            slab,
            weight: sheet.step("stem_weight as w_stem", "Weight of the stem", KLF, width * (depth - slab) * site.density),
        })
    }

    pub fn projection(&self) -> Term<'s> {
        self.depth - self.slab
    }

    pub fn is_searched(&self) -> bool {
        self.input.width.given.is_none() || self.input.depth.given.is_none()
    }

    pub fn label(&self) -> String {
        format!("{} × {}", print::number(self.width.to(IN)), self.depth)
    }

    /// Designs or checks its bars and stirrups.
    pub fn reinforce(&self, sheet: Sheet<'s>, site: &Site<'_, 's>, demand: &Demand<'_, 's>) -> Cage<'s> {
        let exposure = site.floor.criteria.exposure;
        let has_room = ConcreteExposure::has_room(self.width.base().min(self.depth.base()), 2.0 * exposure.beam_cover());
        let cover = self.input.cover.default_at_least(has_room.then(|| exposure.beam_cover() * IN));
        let cover = sheet.input("cover as c_c", "Cover to the stirrups", IN, &cover);
        let beam = Beam { stem: *self, site, demand, cover };
        let stirrup = BarSize::record(sheet, "s", "stirrup", beam.stirrup_size(sheet));
        site.rc.code.check_cover(sheet, exposure, cover);
        let [top, bottom] = [true, false].map(|is_top| beam.layer(sheet, is_top, stirrup));
        sheet.heading("Shear");
        let web = beam.web(sheet, top);
        let widest = (round_down(web.widest_spacing.base()) as u32).max(3);
        let passes = |&spacing: &f64| sheet.passes(|sheet| beam.stirrups(sheet, &web, stirrup, spacing));
        let spacing =
            self.input.stirrups.given.map(|(_, spacing)| spacing).or_else(|| (3..=widest).rev().map(f64::from).find(passes)).unwrap_or(3.0);
        let (stirrup_steel, _) = beam.stirrups(sheet, &web, stirrup, spacing);
        if site.floor.criteria.fire.is_some() && !site.input.restrained && self.width.below(10.0 * IN).holds {
            site.floor
                .criteria
                .doubt_fire_rating(sheet, "an unrestrained beam under 10 in wide may require more cover, which is not checked");
        }
        if self.depth.above(36.0 * IN).holds {
            sheet.not_checked("The skin bars that a beam over 36 in deep needs.");
        }
        Cage { top, bottom, cover, stirrups: BarLayout::Spacing(stirrup.bar, spacing), stirrup_steel }
    }

    /// Adds it to the member schedule, and draws its section.
    pub fn describe(&self, sheet: Sheet<'s>, name: &str, cage: &Cage<'s>, longest_clear: impl IntoIterator<Item = Term<'s>>) {
        if !sheet.is_recording() {
            return;
        }
        let [top, bottom] = [cage.top, cage.bottom].map(|layer| BarLayout::Count(layer.bars.0, layer.bars.1));
        sheet.schedule(name, self.label(), format_args!("{top} top, {bottom} bottom, stirrups {}", cage.stirrups), self.is_searched());
        if longest_clear.into_iter().any(|clear| clear.below(4.0 * self.depth).holds) {
            sheet.warn(format_args!(
                "{name}: a clear span is under four times the depth, so it acts as a deep beam, which is not designed here."
            ));
        }
        let ([width, depth, slab], cover) = ([self.width, self.depth, self.slab].map(Term::base), cage.cover.base());
        let mut section =
            Section { widths: vec![[-width / 2.0, width / 2.0]], heights: vec![[-slab, 0.0], [-depth, 0.0]], ..Section::default() };
        section.tee(Material::Concrete, [-width / 2.0 - 9.0, width / 2.0 + 9.0], slab, Some([width, depth]));
        self.draw_bars(&mut section, 0.0, cage);
        section.callout([width / 2.0 - cover - 1.0, cage.top.shape.depth.base() - depth], format!("{top} top"));
        section.callout([width / 2.0 - cover, -depth / 2.0], format!("Stirrups {}", cage.stirrups));
        section.callout([width / 2.0 - cover - 1.0, -cage.bottom.shape.depth.base()], format!("{bottom} bottom"));
        sheet.figure(Placement::Appendix, || Figure::new(format!("{name}: section"), Sketch::Section(section)));
    }

    /// Draws its stirrup and bars, centred on `middle`.
    pub fn draw_bars(&self, section: &mut Section, middle: f64, cage: &Cage<'s>) {
        let (depth, cover) = (self.depth.base(), cage.cover.base());
        let half = self.width.base() / 2.0 - cover;
        let corners = [[-half, -cover], [half, -cover], [half, cover - depth], [-half, cover - depth], [-half, -cover]];
        section.shapes.push(sketch::Shape::Line(Weight::Light, corners.map(|[x, y]| [middle + x, y]).into()));
        for (layer, y) in [(cage.top, cage.top.shape.depth.base() - depth), (cage.bottom, -cage.bottom.shape.depth.base())] {
            section.bars([middle - half + 1.0, middle + half - 1.0], y, layer.bars.0, layer.bars.1.diameter);
        }
    }
}

impl<'s> Cage<'s> {
    /// The bars' weight for each unit of length. Top bars run 0.3 of the span from each end.
    pub fn weight(&self) -> Term<'s> {
        (self.bottom.steel + 0.6 * self.top.steel + self.stirrup_steel) * STEEL_DENSITY
    }
}

struct Beam<'b, 's> {
    stem: Stem<'b, 's>,
    site: &'b Site<'b, 's>,
    demand: &'b Demand<'b, 's>,
    cover: Term<'s>,
}

impl<'s> Beam<'_, 's> {
    /// #3, unless the web is wide, or #3 would have to be closer than 5 in.
    fn stirrup_size(&self, sheet: Sheet<'s>) -> &'static Bar {
        let is_enough = |sheet: Sheet<'s>| {
            let stirrup = BarSize::record(sheet, "s", "", Bar::number(3));
            self.stirrups(sheet, &self.web(sheet, self.layer(sheet, true, stirrup)), stirrup, 5.0).1
        };
        match self.stem.input.stirrups.given {
            Some((bar, _)) => bar,
            None => Bar::number(if self.stem.width.at_most(24.0 * IN).holds && sheet.trial(is_enough).0 { 3 } else { 4 }),
        }
    }

    fn web(&self, sheet: Sheet<'s>, top: Layer<'s>) -> Web<'s> {
        self.site.rc.web(sheet, [self.stem.width, top.shape.depth], (self.demand.shear)(sheet, top.shape.depth))
    }

    /// Gives the stirrups' volume for each unit of length, and whether they are strong enough.
    fn stirrups(&self, sheet: Sheet<'s>, web: &Web<'s>, stirrup: BarSize<'s>, spacing: f64) -> (Term<'s>, bool) {
        let (input, inside) = (self.stem.input, self.stem.width - 2.0 * self.cover);
        sheet.layout("stirrups", "Stirrups", &input.stirrups, &BarLayout::Spacing(stirrup.bar, spacing));
        let spacing = sheet.part_of("s", "Spacing of the stirrups", IN, &input.stirrups, spacing * IN, &[web.widest_spacing]);
        let fewest = web.widest_legs.filter(|_| input.stirrups.given.is_none()).map_or(2.0.into(), |widest| (inside / widest).ceil() + 1.0);
        let legs = sheet.size_or("legs as n_legs", "Legs of a stirrup", NUMBER, &input.legs, fewest);
        let area = sheet.step("Av", "Area of the legs", IN2, legs * stirrup.area);
        let is_strong = web.check_stirrups(sheet, area, spacing, inside / (legs - 1.0));
        ((area * (self.stem.depth - 2.0 * self.cover) + 2.0 * stirrup.area * inside) / spacing, is_strong)
    }

    /// The given bars, or else the least area that passes the section's five checks.
    fn layer(&self, sheet: Sheet<'s>, is_top: bool, stirrup: BarSize<'s>) -> Layer<'s> {
        let (input, demand) = (self.stem.input, self.demand);
        let (name, label, size, moment) =
            if is_top { ("top", "top bars", &input.top, demand.hogging) } else { ("bottom", "bottom bars", &input.bottom, demand.sagging) };
        let sheet = sheet.scope(name, label).announce();
        let moment = sheet.step("Mu", "Greatest factored moment", KIP_FT, moment);
        let most = (round_down(self.stem.width.base() / 3.0) as usize).max(2);
        let fitting = || LAYOUTS.iter().copied().filter(|(count, _)| *count <= most);
        // No bars that yield can carry more than this, so lighter ones are not tried.
        let could_carry =
            |(count, bar): &Bars| 0.9 * *count as f64 * bar.area * self.site.rc.fy.base() * self.stem.depth.base() >= moment.base();
        let passes = |&bars: &Bars| sheet.passes(|sheet| self.check_layer(sheet, is_top, moment, stirrup, bars));
        let bars = size
            .given
            .or_else(|| fitting().filter(could_carry).find(passes))
            .or_else(|| fitting().next_back())
            .unwrap_or((2, Bar::number(5)));
        self.check_layer(sheet, is_top, moment, stirrup, bars)
    }

    fn check_layer(&self, sheet: Sheet<'s>, is_top: bool, moment: Term<'s>, stirrup: BarSize<'s>, bars: Bars) -> Layer<'s> {
        let (rc, Stem { input, width: web, depth, slab, .. }) = (&self.site.rc, self.stem);
        let size = if is_top { &input.top } else { &input.bottom };
        sheet.layout("bars", "Bars", size, &BarLayout::Count(bars.0, bars.1));
        let count = sheet.part_of("n", "Number of bars", NUMBER, size, bars.0 as f64, &[moment]);
        let (bar, clear_cover) = (BarSize::record(sheet, "", "bar", bars.1), self.cover + stirrup.diameter);
        let width = sheet.step("b", "Width in compression", IN, if is_top { web } else { self.demand.flange });
        let d = sheet.step("d", "Depth to the bars", IN, depth - clear_cover - bar.diameter / 2.0);
        let shape = Shape { width, depth: d, tee: (!is_top).then_some((slab, web)) };
        let (required, steel) = (rc.required_steel(sheet, moment, shape), sheet.step("As", "Steel provided", IN2, count * bar.area));
        rc.check_flexure(sheet, moment, shape, steel);

        let rule = |to_2011, since| sheet.detailing().cite(rc.code.either(to_2011, since));
        let (least, spacing, fit) = (rule("§10.5.1, §10.5.3", "§9.6.1"), rule("§10.6.4", "§24.3.2"), rule("§7.6.1", "§25.2.1"));
        let by_formula = least.step("As_min", "Least steel", IN2, rc.least_beam_steel(web, d));
        least.check(
            "min_steel",
            "Least steel",
            least.step("As_least", "Or a third more than is needed", IN2, min(by_formula, 4.0 / 3.0 * required)),
            steel,
        );
        let apart = sheet.step("s", "Spacing of the bars", IN, (web - 2.0 * clear_cover - bar.diameter) / (count - 1.0));
        spacing.check(
            "spacing",
            "Spacing for crack control",
            apart,
            spacing.step("s_max", "Greatest spacing", IN, rc.crack_spacing(clear_cover)),
        );
        let needed = fit.step(
            "b_needed as b_req",
            "Width that the bars need",
            IN,
            2.0 * clear_cover + count * bar.diameter + (count - 1.0) * max(bar.diameter, 1.0 * IN),
        );
        let room = if is_top {
            fit.step(
                "b_room as b_max",
                "Width that they may spread over",
                IN,
                max(web, min(self.demand.flange, self.demand.longest_clear / 10.0)),
            )
        } else {
            web
        };
        fit.check("bar_fit", "Room for the bars", needed, room);
        Layer { bars, shape, steel, required }
    }
}
