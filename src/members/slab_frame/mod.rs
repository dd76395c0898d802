//! A two-way slab along one line of columns, as a frame.
//!
//! A [`FrameLayout`] is taken through these stages, in the order of the calculation:
//! its [`Sections`], its loaded spans ([`LoadedFrame`]), its moments ([`Frame`]) and its bars ([`ReinforcedFrame`]).
//! Its supports or its beam, and then its deflection, are checked last. The frames of one slab share the tables of each stage.

mod beam;
mod deflection;
mod equivalent;
mod input;
mod moments;
mod reactions;
mod sections;
mod slab_shear;
mod spans;
mod strips;
mod supports;

pub use beam::FlangedBeam;
pub use deflection::{Sag, record_sags};
pub use input::FrameBars;
pub use moments::{Frame, FrameMethod, MomentTable};
pub use sections::Sections;
pub use slab_shear::SlabShear;
pub use spans::{LoadedFrame, load_spans};
pub use strips::{ReinforcedFrame, StripDesigner};
pub use supports::{FrameSupport, check_supports};

use super::Basis;
use super::concrete::Stem;
use super::drop_panel::DropPanel;
use crate::catalog::Bar;
use crate::codes::aci318::direct_design::Framing;
use crate::codes::aci318::{Reinforced, SupportPosition, SupportSize};
use crate::codes::asce7::LiveLoad;
use crate::input::Axis;
use crate::sheet::{MemberKind, Sheet, Term};

/// All that a frame is given. It has at least two spans, and the slab stops at its two end columns.
#[derive(Clone, Copy)]
pub struct FrameLayout<'a, 's> {
    pub basis: Basis<'a, 's>,
    pub rc: &'a Reinforced<'s>,
    /// The direction of its spans.
    pub axis: Axis,
    pub spans: &'a [Term<'s>],
    /// l2.
    pub width: Term<'s>,
    pub transverse: TransverseSpans<'s>,
    pub slab: FrameSlab<'s>,
    pub columns: FrameColumns<'s>,
    pub drop: Option<DropPanel<'s>>,
    pub beams: Option<FrameBeams<'a, 's>>,
    pub loads: FrameLoads<'s>,
    pub bars: &'a FrameBars,
}

/// The spans that cross the frame, on its two sides.
#[derive(Clone, Copy)]
pub struct TransverseSpans<'s> {
    pub near: Term<'s>,
    /// None where there is no slab on that side.
    pub far: Option<Term<'s>>,
}

#[derive(Clone, Copy)]
pub struct FrameSlab<'s> {
    pub thickness: Term<'s>,
    pub weight: Term<'s>,
    /// To the bars along the frame.
    pub depth: Term<'s>,
    /// The mean of the two layers, which shear takes.
    pub mean_depth: Term<'s>,
    /// The bar that the strips are designed with.
    pub bar: &'static Bar,
}

/// The columns above and below, which are alike at every support.
#[derive(Clone, Copy)]
pub struct FrameColumns<'s> {
    pub size: SupportSize<'s>,
    /// The side of the square that stands for a capital.
    pub capital: Option<Term<'s>>,
    pub modulus: Term<'s>,
    pub story_height: Term<'s>,
}

#[derive(Clone, Copy)]
pub struct FrameBeams<'a, 's> {
    /// The beam along the frame.
    pub stem: Stem<'a, 's>,
    /// Its width with its flanges.
    pub flange: Term<'s>,
    /// Its αf.
    pub stiffness: Term<'s>,
    pub across: ParallelBeams<'s>,
}

/// The beams of one direction.
#[derive(Clone, Copy)]
pub struct ParallelBeams<'s> {
    pub interior: BeamOutline<'s>,
    pub edge: BeamOutline<'s>,
}

#[derive(Clone, Copy)]
pub struct BeamOutline<'s> {
    pub width: Term<'s>,
    /// With the slab.
    pub depth: Term<'s>,
}

/// Service loads, beside the frame's own weight.
#[derive(Clone, Copy)]
pub struct FrameLoads<'s> {
    pub superimposed: Term<'s>,
    pub live: LiveLoad<'s>,
    /// Along the slab's edge, at both ends of the frame. It counts only in punching shear.
    pub facade: Term<'s>,
}

pub fn frame_sheet(sheet: Sheet<'_>, axis: Axis) -> Sheet<'_> {
    sheet.named_member(MemberKind::Frame, axis, format_args!("{axis} frame"))
}

impl<'s> TransverseSpans<'s> {
    fn each(self) -> impl Iterator<Item = Term<'s>> {
        std::iter::once(self.near).chain(self.far)
    }
}

impl<'s> ParallelBeams<'s> {
    pub fn at(&self, position: SupportPosition) -> BeamOutline<'s> {
        match position {
            SupportPosition::Interior => self.interior,
            SupportPosition::Edge => self.edge,
        }
    }
}

impl<'a, 's> FrameLayout<'a, 's> {
    /// The column, or the square that stands for its capital.
    fn support(&self) -> SupportSize<'s> {
        self.columns.capital.map_or(self.columns.size, |side| SupportSize { along: side, across: side })
    }

    fn position(&self, support: usize) -> SupportPosition {
        SupportPosition::of(support, self.spans.len())
    }

    fn stem(&self) -> Option<&Stem<'a, 's>> {
        self.beams.as_ref().map(|beams| &beams.stem)
    }

    fn framing(&self) -> Framing {
        if self.beams.is_some() { Framing::WithBeams } else { Framing::WithoutBeams }
    }

    /// The slab, with any drop panel.
    fn thickness_at_column(&self) -> Term<'s> {
        self.drop.map_or(self.slab.thickness, |drop| self.slab.thickness + drop.projection)
    }
}
