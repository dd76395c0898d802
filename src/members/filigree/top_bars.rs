//! The top bars over a filigree member's supports, where its section is solid.

use super::Voided;
use super::actions::Actions;
use super::end::End;
use super::search::TopBarsFor;
use crate::catalog::Bar;
use crate::codes::aci318::{BarSize, Composite, ConcreteExposure, MomentStrength, Shape};
use crate::input::BarLayout;
use crate::members::continuous::bar_count;
use crate::sheet::{Sheet, Size, Term};
use crate::units::*;

#[derive(Clone, Copy)]
pub struct TopBars<'s> {
    pub layout: BarLayout,
    pub area: Term<'s>,
    pub depth: Term<'s>,
}

/// The bars in a member's width, as steps.
pub struct BarsInWidth<'s> {
    pub count: Term<'s>,
    pub diameter: Term<'s>,
    pub area: Term<'s>,
}

/// The place of the top bars at one end.
struct Support<'a, 's> {
    end: End,
    size: &'a Size<BarLayout>,
    cover: Term<'s>,
    moment: Term<'s>,
}

impl<'s> Voided<'_, 's> {
    pub(super) fn record_bars<T>(&self, sheet: Sheet<'s>, size: &Size<T>, layout: BarLayout, moment: Term<'s>) -> BarsInWidth<'s> {
        sheet.designation("bars", "Reinforcement", &layout);
        let bar = BarSize::record(sheet, "", "bar", layout.bar());
        let count = bar_count(sheet, size, layout, self.outline.width, moment);
        BarsInWidth { count, diameter: bar.diameter, area: sheet.step("As", "Area of reinforcement", IN2, count * bar.area) }
    }

    fn usual_bar(&self) -> &'static Bar {
        Bar::number(if self.member.is_slab() { 5 } else { 9 })
    }

    /// Records the cover to the top bars, and outdoors checks it as that of a reinforced member.
    pub(super) fn top_cover(&self, sheet: Sheet<'s>) -> Term<'s> {
        let basis = self.member.basis;
        let input = self.member.input;
        let exposure = basis.criteria.exposure;
        let least = if self.member.is_slab() {
            let given_bars = input.top_bars.given.iter().flat_map(|bars| bars.values()).map(|layout| layout.bar());
            exposure.slab_cover(given_bars.max_by_key(|bar| bar.size).unwrap_or(self.usual_bar()))
        } else {
            exposure.beam_cover()
        };
        let has_room = ConcreteExposure::has_room(self.outline.depth.base(), least + exposure.prestressed_bottom_cover());
        let cover = input.cover.default_at_least((exposure.is_outdoors() && has_room).then(|| least * IN));
        let cover = sheet.input("top_cover as c_c", "Clear cover to top reinforcement", IN, &cover);
        if exposure.is_outdoors() {
            let cited = sheet.detailing().cite(basis.codes.concrete.cover_for(exposure));
            let least = cited.listed("top_cover_min as c_t,min", "Minimum top cover", IN, least * IN);
            cited.check("min_top_cover", "Top cover", least, cover);
        }
        cover
    }

    /// The given bars at one end, or else the fewest that are strong and close enough.
    pub(super) fn top_bars(
        &self,
        sheet: Sheet<'s>,
        end: End,
        size: &Size<BarLayout>,
        cover: Term<'s>,
        actions: &Actions<'s>,
    ) -> TopBars<'s> {
        let support = Support { end, size, cover, moment: actions.effects.hogging[end] };
        let attempt = |sheet: Sheet<'s>, layout: BarLayout| {
            let bars = self.check_top_bars(sheet, &support, layout);
            if self.top_bars_for == TopBarsFor::FlexureAndShear {
                self.check_solid_shear(sheet, actions, end, bars);
            }
        };
        let designed = || {
            let layout = |count| BarLayout::Count(count, self.usual_bar());
            let most = (self.outline.width.base() / 2.0) as usize;
            layout((1..most).find(|&count| sheet.passes(|sheet| attempt(sheet, layout(count)))).unwrap_or(most))
        };
        self.check_top_bars(sheet, &support, size.given.unwrap_or_else(designed))
    }

    fn check_top_bars(&self, sheet: Sheet<'s>, support: &Support<'_, 's>, layout: BarLayout) -> TopBars<'s> {
        let &Support { end, size, cover, moment } = support;
        let solid = &self.member.materials.solid;
        let rules = solid.code.composite();
        let width = self.outline.width;
        let name = end.name();
        let lines = sheet.scope(name, format_args!("{name} support")).announce();
        let BarsInWidth { count, diameter, area } = self.record_bars(lines, size, layout, moment);
        let depth = lines.step("d", "Effective depth", IN, self.outline.depth - cover - diameter / 2.0);
        let MomentStrength { design: strength, neutral_axis } = solid.design_moment(lines, "", Shape::rectangle(width, depth), area);
        let shown = if self.member.is_slab() { sheet } else { sheet.minor() };
        let strength =
            shown.step(format_args!("phiMn_{name}"), "Design flexural strength", self.member.units().moment, self.as_effect(strength));
        let title = if end == End::Left { "Flexure, left support" } else { "Flexure, right support" };
        sheet.cite(solid.code.flexure()).check(format_args!("flexure_{name}"), title, moment, strength);

        let least = if self.member.is_slab() {
            Composite::least_slab_steel(width, self.outline.depth)
        } else {
            Composite::least_beam_steel(solid.least_beam_steel(width, depth), area, moment / strength)
        };
        let rule = sheet.detailing().cite(rules.least_steel());
        let least = rule.step(format_args!("As_min_{name}"), "Minimum reinforcement", IN2, least);
        let title = if end == End::Left { "Minimum reinforcement, left support" } else { "Minimum reinforcement, right support" };
        rule.check(format_args!("min_steel_{name}"), title, least, area);

        let details = lines.minor();
        solid.check_ductility(details, neutral_axis, depth);
        let rule = details.detailing().cite(rules.bar_spacing());
        let widest = rule.step("s_max", "Maximum spacing", IN, solid.crack_spacing(cover));
        let spacing = details.step("s", "Bar spacing", IN, width / count);
        rule.check("spacing", "Top bar spacing", spacing, widest);
        TopBars { layout, area, depth }
    }
}
