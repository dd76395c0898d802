//! A beam cast with its slab: its size, its line in the schedule, and its section.

use super::{BeamInput, BeamSize, Cage, Materials};
use crate::codes::Aci318;
use crate::members::w_beam::warn_if_too_deep;
use crate::sheet::sketch::{Extent, Figure, Length, Material, Section, Sketch, StemSize, Weight, extent, inches, point};
use crate::sheet::{Placement, Refusal, Sheet, Term, Text, ToText, text};
use crate::units::*;

#[derive(Clone, Copy)]
pub struct Stem<'a, 's> {
    pub input: &'a BeamInput,
    pub width: Term<'s>,
    /// With the slab.
    pub depth: Term<'s>,
    /// The slab's thickness.
    pub slab: Term<'s>,
    /// For each unit of length.
    pub weight: Term<'s>,
}

/// Its size: `14 × 24 in`.
impl ToText for Stem<'_, '_> {
    fn append_to(&self, text: &mut Text) {
        BeamSize { width: self.width.to(IN), depth: self.depth.to(IN) }.append_to(text);
    }
}

impl<'a, 's> Stem<'a, 's> {
    pub fn record(
        sheet: Sheet<'s>,
        materials: &Materials<'_, 's>,
        input: &'a BeamInput,
        slab: Term<'s>,
        size: BeamSize,
    ) -> Result<Self, Refusal> {
        let width = sheet.size("width as b_w", "Web width", IN, &input.width, size.width * IN, &[slab]);
        let depth = sheet.size("depth as h_b", "Overall depth, including the slab", IN, &input.depth, size.depth * IN, &[slab]);
        warn_if_too_deep(sheet, "beam", depth, input.max_depth.as_ref());
        if depth.at_most(slab).holds {
            return Err(input
                .depth
                .key
                .refuse(text!("the beam is no deeper than its ", slab, " slab"), "give its whole depth, with the slab"));
        }
        if !at_most(2.0 * input.cover.to(IN) + 3.0, width.base().min(depth.base())) {
            return Err(input.cover.key.refuse("this cover leaves no room for the bars", "lower it, or make the beam larger"));
        }
        let weight = sheet.step("stem_weight as w_stem", "Stem self-weight", KLF, width * (depth - slab) * materials.density);
        Ok(Self { input, width, depth, slab, weight })
    }

    /// How far it stands out below the slab.
    pub fn projection(&self) -> Term<'s> {
        self.depth - self.slab
    }

    pub fn is_searched(&self) -> bool {
        self.input.width.is_designed() || self.input.depth.is_designed()
    }

    /// Adds it to the member schedule, and draws its section.
    pub fn describe(&self, sheet: Sheet<'s>, name: &str, cage: &Cage<'s>, clear_spans: impl IntoIterator<Item = Term<'s>>) {
        if !sheet.is_recording() {
            return;
        }
        sheet.schedule(
            name,
            self,
            text!(cage.top.bars(), " top, ", cage.bottom.bars(), " bottom, stirrups ", cage.stirrups),
            self.is_searched(),
        );
        if clear_spans.into_iter().any(|clear| Aci318::is_deep_beam(clear, self.depth)) {
            sheet.warn(format_args!(
                "{name}: a clear span is under four times the depth, so it acts as a deep beam, which is not designed here."
            ));
        }
        sheet.figure(Placement::Appendix, || Figure::new(format_args!("{name}: section"), Sketch::Section(self.section(cage))));
    }

    pub fn drawn_size(&self) -> StemSize {
        StemSize { width: self.width.into(), depth: self.depth.into() }
    }

    fn section(&self, cage: &Cage<'s>) -> Section {
        let StemSize { width, depth } = self.drawn_size();
        let slab = Length::of(self.slab);
        let stirrup_leg = width / 2.0 - cage.cover.into();
        let outer_bar = stirrup_leg - inches(1.0);
        let mut section = Section {
            widths: vec![Extent::centered(Length::ZERO, width)],
            heights: vec![Extent::below_top(slab), Extent::below_top(depth)],
            ..Section::default()
        };
        section.tee(Material::Concrete, Extent::centered(Length::ZERO, width + inches(18.0)), slab, Some(self.drawn_size()));
        self.draw_bars(&mut section, Length::ZERO, cage);
        section.callout(point(outer_bar, Length::of(cage.top.shape.depth) - depth), text!(cage.top.bars(), " top"));
        section.callout(point(stirrup_leg, -depth / 2.0), text!("Stirrups ", cage.stirrups));
        section.callout(point(outer_bar, -Length::of(cage.bottom.shape.depth)), text!(cage.bottom.bars(), " bottom"));
        section
    }

    /// Draws its stirrup and bars, centered on `middle`.
    pub fn draw_bars(&self, section: &mut Section, middle: Length, cage: &Cage<'s>) {
        let StemSize { width, depth } = self.drawn_size();
        let cover = Length::of(cage.cover);
        let stirrup = Extent::centered(middle, width).inset(cover);
        section.outline(Weight::Light, stirrup, extent(-cover, cover - depth));
        for (layer, y) in [(cage.top, Length::of(cage.top.shape.depth) - depth), (cage.bottom, -Length::of(cage.bottom.shape.depth))] {
            section.bars(stirrup.inset(inches(1.0)), y, layer.count, inches(layer.bar.diameter));
        }
    }
}
