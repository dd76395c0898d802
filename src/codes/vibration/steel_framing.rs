//! Chapters 3 and 4: the stiffness and the panels of a slab on beams or joists, and girders.

use super::{FREQUENCY, WALKING};
use crate::sheet::{Sheet, Term, max, min, sum};
use crate::units::*;

const PANEL_WIDTH: &str = "Effective panel width";
const PANEL_WEIGHT: &str = "Effective panel weight";

/// What spans between the girders.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Infill {
    /// They frame into the girder's web.
    Beams,
    /// They sit on the girder, on their seats.
    Joists,
}

/// Records `nv`. Concrete is stiffer under a quick load.
pub fn modular_ratio<'s>(sheet: Sheet<'s>, steel: Term<'s>, concrete: Term<'s>) -> Term<'s> {
    sheet.cite(FREQUENCY).step("nv", "Dynamic modular ratio", NUMBER, steel / (1.35 * concrete))
}

/// The width of slab that acts with a beam or joist.
pub fn infill_slab_width<'s>(span: Term<'s>, spacing: Term<'s>) -> Term<'s> {
    min(spacing, 0.4 * span)
}

/// Records `bg`, for a girder with these spans of floor `beside` it.
pub fn girder_slab_width<'s>(sheet: Sheet<'s>, span: Term<'s>, beside: impl Iterator<Item = Term<'s>>) -> Term<'s> {
    sheet.cite(FREQUENCY).step("bg", "Effective slab width", IN, sum(beside.map(|side| min(0.2 * span, side / 2.0))))
}

/// A member's moment of inertia, alone and rigidly joined to its slab.
#[derive(Clone, Copy)]
pub struct Inertias<'s> {
    pub bare: Term<'s>,
    pub rigid: Term<'s>,
}

impl<'s> Inertias<'s> {
    /// Records `Ij` of a joist, whose web deforms in shear.
    pub fn with_open_web(self, sheet: Sheet<'s>, span: Term<'s>, depth: Term<'s>) -> Term<'s> {
        let sheet = sheet.cite(FREQUENCY);
        let web = sheet.step("Cr", "Joist web shear reduction factor", NUMBER, 0.8455 * (1.0 - (-(0.28 * span / depth)).exp()).pow(2.8));
        sheet.step("Ij", "Effective moment of inertia", IN4, 1.0 / ((1.0 / web - 1.0) / self.bare + 1.0 / self.rigid))
    }

    /// Records `Ig` of a girder that only joist seats join to the slab.
    pub fn under_joist_seats(self, sheet: Sheet<'s>) -> Term<'s> {
        sheet.cite(FREQUENCY).step("Ig", "Effective moment of inertia, under joist seats", IN4, self.bare + (self.rigid - self.bare) / 4.0)
    }
}

/// Records `delta_g`, from the deflection under a `uniform` load of a girder that its beams divide into `spaces`.
pub fn girder_deflection<'s>(sheet: Sheet<'s>, uniform: Term<'s>, spaces: usize) -> Term<'s> {
    match spaces {
        2 => sheet.cite(FREQUENCY).step("delta_g", "Girder deflection, increased for a single beam at midspan", IN, 1.3 * uniform),
        _ => sheet.step("delta_g", "Midspan deflection under the supported weight", IN, uniform),
    }
}

/// Records `Ds`.
pub fn slab_stiffness<'s>(sheet: Sheet<'s>, mean_depth: Term<'s>, modular_ratio: Term<'s>) -> Term<'s> {
    sheet.cite(WALKING).step(
        "Ds",
        "Transformed slab moment of inertia per unit width",
        IN4_PER_FT,
        mean_depth.pow(3) / (12.0 * modular_ratio),
    )
}

/// The floor that moves with a row of like members.
#[derive(Clone, Copy)]
pub struct Panel<'s> {
    pub span: Term<'s>,
    /// The stiffness of the members, for each unit of width.
    pub stiffness: Term<'s>,
    /// The stiffness of what they carry, likewise.
    pub cross_stiffness: Term<'s>,
    /// The size of the whole floor, across the members.
    pub extent: Term<'s>,
}

impl<'s> Panel<'s> {
    /// Records `Bj`, away from a free edge.
    pub fn infill_width(self, sheet: Sheet<'s>) -> Term<'s> {
        sheet.cite(WALKING).step("Bj", PANEL_WIDTH, FT, self.width(2.0))
    }

    /// Records `Bg` of an interior girder.
    pub fn girder_width(self, sheet: Sheet<'s>, infill: Infill) -> Term<'s> {
        let factor = match infill {
            Infill::Beams => 1.8,
            Infill::Joists => 1.6,
        };
        sheet.cite(WALKING).step("Bg", PANEL_WIDTH, FT, self.width(factor))
    }

    fn width(self, factor: f64) -> Term<'s> {
        min(factor * (self.cross_stiffness / self.stiffness).pow(0.25) * self.span, 2.0 * self.extent / 3.0)
    }
}

/// Records `Bg` of a girder on the edge of the floor.
pub fn edge_girder_width<'s>(sheet: Sheet<'s>, infill_span: Term<'s>) -> Term<'s> {
    sheet.cite(WALKING).step("Bg", "Effective panel width, edge girder", FT, 2.0 * infill_span / 3.0)
}

/// A panel of known width, with the pressure that moves with it.
#[derive(Clone, Copy)]
pub struct PanelMass<'s> {
    pub pressure: Term<'s>,
    pub width: Term<'s>,
    pub span: Term<'s>,
}

impl<'s> PanelMass<'s> {
    /// Records `Wj`. It is half as much again where the members are continuous with a `next_span` of at least 0.7 of their own.
    pub fn infill_weight(self, sheet: Sheet<'s>, next_span: Option<Term<'s>>) -> Term<'s> {
        let Self { pressure, width, span } = self;
        let cited = sheet.cite(WALKING);
        match next_span.map(|next| next.at_least(0.7 * span)) {
            Some(is_long) if is_long.holds => cited.because(is_long).step("Wj", PANEL_WEIGHT, KIP, 1.5 * pressure * width * span),
            Some(is_long) => cited.because(is_long).step("Wj", PANEL_WEIGHT, KIP, pressure * width * span),
            None => cited.step("Wj", PANEL_WEIGHT, KIP, pressure * width * span),
        }
    }

    /// Records `Wg`.
    pub fn girder_weight(self, sheet: Sheet<'s>) -> Term<'s> {
        sheet.cite(WALKING).step("Wg", PANEL_WEIGHT, KIP, self.pressure * self.width * self.span)
    }
}

/// One of the floor's two modes.
#[derive(Clone, Copy)]
pub struct Mode<'s> {
    pub mass: PanelMass<'s>,
    pub weight: Term<'s>,
    pub deflection: Term<'s>,
    pub frequency: Term<'s>,
}

/// Records `W`. A girder that is shorter than the beams' panel is wide stiffens the combined mode.
pub fn combined_weight<'s>(sheet: Sheet<'s>, infill: &Mode<'s>, girder: &Mode<'s>) -> Term<'s> {
    let sheet = sheet.cite(WALKING);
    let reduced = girder.deflection * min(1.0, max(0.5, girder.mass.span / infill.mass.width));
    let reduced = sheet.step("delta_g_reduced as Δ'_g", "Girder deflection for the combined panel weight", IN, reduced);
    let weight = (infill.deflection * infill.weight + reduced * girder.weight) / (infill.deflection + reduced);
    sheet.step("W", "Effective panel weight, combined mode", KIP, weight)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    // Every figure is computed from the guide's formula.

    #[test]
    fn the_slab() {
        with_sheet(|sheet| {
            let ratio = modular_ratio(sheet, given(sheet, "Es", 29_000.0 * KSI), given(sheet, "Ec", 2307.0 * KSI));
            assert_near(ratio, 9.311 * NUMBER, 0.001);
            assert_near(slab_stiffness(sheet, given(sheet, "de", 4.25 * IN), ratio), 8.244 * IN4_PER_FT, 0.001);
        });
    }

    #[test]
    fn widths_of_slab() {
        with_sheet(|sheet| {
            let span = given(sheet, "L", 20.0 * FT);
            assert_near(infill_slab_width(span, given(sheet, "s", 10.0 * FT)), 8.0 * FT, 1e-9);
            assert_near(girder_slab_width(sheet, span, [span, given(sheet, "short", 6.0 * FT)].into_iter()), 7.0 * FT, 1e-9);
        });
    }

    #[test]
    fn joists_and_their_seats_lose_stiffness() {
        with_sheet(|sheet| {
            let inertias = Inertias { bare: given(sheet, "bare", 100.0 * IN4), rigid: given(sheet, "rigid", 300.0 * IN4) };
            assert_near(inertias.with_open_web(sheet, given(sheet, "L", 27.0 * FT), given(sheet, "d", 16.0 * IN)), 189.55 * IN4, 0.001);
            assert_near(inertias.under_joist_seats(sheet), 150.0 * IN4, 1e-9);
        });
    }

    #[test]
    fn a_single_beam_deflects_its_girder_more() {
        with_sheet(|sheet| {
            let uniform = given(sheet, "delta", 0.2 * IN);
            assert_near(girder_deflection(sheet.scope("one", ""), uniform, 2), 0.26 * IN, 1e-9);
            assert_near(girder_deflection(sheet.scope("two", ""), uniform, 3), 0.2 * IN, 1e-9);
        });
    }

    #[test]
    fn widths_of_panels() {
        with_sheet(|sheet| {
            let span = given(sheet, "L", 30.0 * FT);
            let panel = Panel {
                span,
                stiffness: given(sheet, "D", 160.0 * IN4_PER_FT),
                cross_stiffness: given(sheet, "Dc", 10.0 * IN4_PER_FT),
                extent: given(sheet, "B", 150.0 * FT),
            };
            assert_near(panel.infill_width(sheet), 30.0 * FT, 1e-9);
            assert_near(Panel { extent: span, ..panel }.infill_width(sheet.scope("narrow", "")), 20.0 * FT, 1e-9);
            assert_near(panel.girder_width(sheet.scope("beams", ""), Infill::Beams), 27.0 * FT, 1e-9);
            assert_near(panel.girder_width(sheet.scope("joists", ""), Infill::Joists), 24.0 * FT, 1e-9);
            assert_near(edge_girder_width(sheet, span), 20.0 * FT, 1e-9);
        });
    }

    #[test]
    fn weights_of_panels() {
        with_sheet(|sheet| {
            let span = given(sheet, "L", 30.0 * FT);
            let mass = PanelMass { pressure: given(sheet, "w", 50.0 * PSF), width: given(sheet, "B", 40.0 * FT), span };
            let continuous = mass.infill_weight(sheet, Some(span));
            let simple = mass.girder_weight(sheet);
            assert_near(continuous, 90.0 * KIP, 1e-9);
            assert_near(simple, 60.0 * KIP, 1e-9);
            assert_near(mass.infill_weight(sheet.scope("short", ""), Some(0.6 * span)), 60.0 * KIP, 1e-9);

            let infill =
                Mode { mass, weight: continuous, deflection: given(sheet, "delta_j", 0.3 * IN), frequency: given(sheet, "f", 6.0 * HZ) };
            let girder = Mode { weight: simple, deflection: given(sheet, "delta_g", 0.4 * IN), ..infill };
            assert_near(combined_weight(sheet, &infill, &girder), 75.0 * KIP, 1e-9);
        });
    }
}
