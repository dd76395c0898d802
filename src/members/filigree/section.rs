//! A filigree member at one size: its voided section and its weight.

use super::search::{Candidate, DEEPEST_BEAM, TopBarsFor};
use super::{Member, MemberInput, Role};
use crate::sheet::{Clause, Refusal, Sheet, Term, min, text};
use crate::units::*;

/// The concrete over the voids.
pub const FLANGE: Amount = Amount::new(2.25, IN);

#[derive(Clone, Copy)]
pub struct Voided<'a, 's> {
    pub member: &'a Member<'a, 's>,
    pub outline: Outline<'s>,
    pub section: Properties<'s>,
    /// Its own, as a pressure.
    pub weight: Term<'s>,
    /// The mean weight of the structure that it carries, with its own.
    pub carried: Term<'s>,
    /// From the column's face, or in the slab from the beam's edge, to the first void.
    pub solid_end: Term<'s>,
    pub(super) top_bars_for: TopBarsFor,
}

#[derive(Clone, Copy)]
pub struct Outline<'s> {
    pub width: Term<'s>,
    pub depth: Term<'s>,
    /// The width of all the concrete between the voids.
    pub ribs: Term<'s>,
}

/// Of the solid rectangle, less the voids.
#[derive(Clone, Copy)]
pub struct Properties<'s> {
    pub void_height: Term<'s>,
    pub area: Term<'s>,
    /// Above the soffit.
    pub centroid: Term<'s>,
    pub inertia: Term<'s>,
}

impl<'a, 's> Voided<'a, 's> {
    pub(super) fn record(sheet: Sheet<'s>, member: &'a Member<'a, 's>, candidate: Candidate) -> Result<Self, Refusal> {
        let input = member.input;
        let outline = Outline::record(sheet, member, candidate.depth);
        outline.ensure_buildable(member)?;
        let Outline { width: b, depth: h, ribs } = outline;
        let section = Properties::record(sheet, outline, member.materials.panel.thickness);

        let solid_end = sheet.size("solid_end as l_s", "Solid end length", FT, &input.solid_end, candidate.solid_end * IN, &[ribs, h]);
        let length = match member.role {
            Role::Slab { beam_width } => member.length() - beam_width,
            Role::Beam { .. } => member.length(),
        };
        let solid = solid_share(sheet, input, section.area / (b * h), solid_end, length);
        let weight = sheet.step("weight as q_0", "Self-weight", PSF, solid * h * member.materials.density);
        let carried = match member.role {
            Role::Slab { .. } => weight,
            Role::Beam { slab, .. } => {
                let mean = (weight * b + slab.weight * (slab.tributary - b)) / slab.tributary;
                sheet.step("floor_weight as q_sw", "Average self-weight of beam and slab", PSF, mean)
            }
        };
        Ok(Self { member, outline, section, weight, carried, solid_end, top_bars_for: candidate.top_bars })
    }

    /// A load or its effect, on the whole width. A slab's are given for each unit of its width.
    pub(super) fn on_whole_width(&self, effect: Term<'s>) -> Term<'s> {
        if self.member.is_slab() { effect * self.outline.width } else { effect }
    }

    /// A strength of the whole width, in the units of the effects.
    pub(super) fn as_effect(&self, strength: Term<'s>) -> Term<'s> {
        if self.member.is_slab() { strength / self.outline.width } else { strength }
    }
}

impl<'s> Outline<'s> {
    fn record(sheet: Sheet<'s>, member: &Member<'_, 's>, depth: f64) -> Self {
        let input = member.input;
        let width = match member.role {
            Role::Slab { .. } => sheet.input("width as b", "Panel width", IN, &input.width),
            Role::Beam { width, .. } => width,
        };
        let slab_span = match member.role {
            Role::Slab { .. } => member.length(),
            Role::Beam { slab, .. } => slab.span,
        };
        let depth = sheet.size("depth as h", "Depth", IN, &input.depth, depth * IN, &[slab_span, member.superimposed]);
        let usual_ribs = width / if member.is_slab() { 4.0 } else { 2.0 };
        let ribs = sheet.input_or("ribs as b_r", "Total rib width", IN, input.ribs.as_ref(), usual_ribs);
        Self { width, depth, ribs }
    }

    fn ensure_buildable(self, member: &Member<'_, 's>) -> Result<(), Refusal> {
        let Self { width, depth, ribs } = self;
        let input = member.input;
        let panel = Term::from(member.materials.panel.indoor_thickness);
        let refuse_depth = |cause: &str, remedy: &str| Err(input.depth.key.refuse(cause, remedy));
        if depth.below(panel + FLANGE + 1.0 * IN).holds {
            return refuse_depth("it leaves no room for voids above the panel", "make it at least 3.25 in deeper than the panel");
        }
        if let Role::Beam { slab, .. } = member.role {
            if depth.above(DEEPEST_BEAM * IN).holds || depth.above(width / 2.0).holds {
                return refuse_depth("a beam deeper than 24 in, or than half its width, needs stirrups", "make it shallower or wider");
            }
            if depth.below(slab.depth).holds {
                return refuse_depth("the beam is shallower than the slab", "give its whole depth");
            }
        }
        if let Some(given) = input.ribs.as_ref().filter(|_| ribs.above(width).holds) {
            return Err(given.key.refuse("the ribs are wider than the member", "give the concrete between the voids, in its width"));
        }
        if !at_most(input.cover.to(IN) + 1.5, depth.base() - panel.base()) {
            return Err(input.cover.key.refuse("this cover puts the top bars in the panel", "lower it"));
        }
        Ok(())
    }
}

impl<'s> Properties<'s> {
    fn record(sheet: Sheet<'s>, Outline { width: b, depth: h, ribs }: Outline<'s>, panel: Term<'s>) -> Self {
        let void_height = sheet.step("h_voids as h_v", "Void height", IN, h - panel - FLANGE);
        let void_area = sheet.step("A_voids as A_v", "Void area", IN2, (b - ribs) * void_height);
        let void_center = sheet.step("y_voids as y_v", "Height of the void centroid", IN, panel + void_height / 2.0);
        let area = sheet.step("A", "Area", IN2, b * h - void_area);
        let centroid = sheet.step("yb", "Centroid above the soffit", IN, (b * h.pow(2) / 2.0 - void_area * void_center) / area);
        let of_solid = b * h * (h.pow(2) / 12.0 + (h / 2.0 - centroid).pow(2));
        let of_voids = void_area * (void_height.pow(2) / 12.0 + (void_center - centroid).pow(2));
        Self { void_height, area, centroid, inertia: sheet.step("I", "Moment of inertia", IN4, of_solid - of_voids) }
    }
}

/// Records the member's weight over that of a solid one. That share is `voided` along its `length`, but for its solid ends.
fn solid_share<'s>(sheet: Sheet<'s>, input: &MemberInput, voided: Term<'s>, solid_end: Term<'s>, length: Term<'s>) -> Term<'s> {
    let title = "Fraction of the solid weight";
    let of_shape = if solid_end.base() > 0.0 { voided + (1.0 - voided) * min(1.0, 2.0 * solid_end / length) } else { voided };
    let Some(given) = &input.solid else { return sheet.step("solid as k_s", title, NUMBER, of_shape) };
    let given = sheet.input("solid as k_s", title, NUMBER, given);
    let least = sheet.step("solid_min as k_min", "Fraction of the solid weight, from the voids and solid ends", NUMBER, of_shape);
    if !sheet.cite(Clause::PRACTICE).advisory_if(true).check("solid_weight", "Self-weight of the solid section", least, given).advice_met {
        sheet.warn(text!(
            "The specified fraction of the solid weight, ",
            given,
            ", is less than the member's shape gives. The loads are too low."
        ));
    }
    given
}
