//! A drop panel and a capital at a column: their keys, their sizes, and the code's least sizes.

use crate::codes::Aci318;
use crate::codes::aci318::{SupportSize, two_way};
use crate::input::*;
use crate::sheet::{Given, MemberKind, Refusal, Sheet, Size, Term, text};
use crate::units::*;

block! {
    #[derive(Debug)]
    pub struct DropInput {
        /// Its projection below the slab.
        depth: Size<Given> = measure(IN, 0.5, 36.0).or_designed(),
        /// Its overall dimension in the x-direction.
        x: Size<Given> = measure(FT, 1.0, 60.0).or_designed(),
        /// Its overall dimension in the y-direction.
        y: Size<Given> = measure(FT, 1.0, 60.0).or_designed(),
    }
}

/// A designed panel's sides are rounded up to this.
const SIZE_STEP: Amount = Amount::new(6.0, IN);

/// What a drop panel is sized from. Each array is indexed by `Axis`.
pub struct Surroundings<'s> {
    /// The column, or the square that stands for its capital.
    pub support: [Term<'s>; 2],
    pub longest_span: [Term<'s>; 2],
    pub shortest_span: [Term<'s>; 2],
    pub slab_thickness: Term<'s>,
    pub slab_depth: Term<'s>,
    pub density: Term<'s>,
}

#[derive(Clone, Copy)]
pub struct DropPanel<'s> {
    pub projection: Term<'s>,
    /// Indexed by `Axis`.
    pub size: [Term<'s>; 2],
    pub weight: Term<'s>,
    longest_span: [Term<'s>; 2],
}

/// Records a capital of this `diameter`, and gives the side of the square that stands for it.
pub fn record_capital<'s>(sheet: Sheet<'s>, diameter: &Given, column: [Term<'s>; 2]) -> Result<Term<'s>, Refusal> {
    let square = two_way::equivalent_square(sheet.input("capital as D_cap", "Capital diameter", IN, diameter));
    let side = sheet.step("capital_side as c_eq", "Side of the equivalent square support", IN, square);
    if column.iter().any(|column| column.above(side).holds) {
        let cause = text!("its square of equal area, ", side, " wide, is smaller than the column");
        return Err(diameter.key.refuse(cause, "enlarge it, or leave it out"));
    }
    sheet.note("At the edge of the floor the capital is taken as whole, with the slab flush with its outer face.");
    Ok(side)
}

impl<'s> DropPanel<'s> {
    /// `projection`, in inches, is used unless `input` gives one.
    pub fn record(sheet: Sheet<'s>, input: &DropInput, around: &Surroundings<'s>, projection: f64) -> Result<Self, Refusal> {
        let projection =
            sheet.size("depth as h_d", "Projection below the slab", IN, &input.depth, projection * IN, &[around.slab_thickness]);
        let side = |axis: Axis, size: &Size<Given>, title: &str| {
            let usual = (around.longest_span[axis] / (two_way::SPAN_OVER_DROP_SIZE * Term::from(SIZE_STEP))).ceil() * SIZE_STEP;
            let side = sheet.size_or(format_args!("{axis} as l_d{axis}"), title, FT, size, usual);
            if side.below(around.support[axis] + around.slab_depth + projection).holds {
                let cause = text!("a drop panel ", side, " wide is narrower than its support and its own depth");
                return Err(size.key.refuse(cause, "enlarge it"));
            }
            if side.at_least(around.shortest_span[axis] - around.slab_depth).holds {
                let cause = text!("drop panels ", side, " wide would meet in the shortest span");
                return Err(size.key.refuse(cause, "give a smaller one, or use another type of floor"));
            }
            Ok(side)
        };
        let x = side(Axis::X, &input.x, "Drop panel dimension, x-direction")?;
        let y = side(Axis::Y, &input.y, "Drop panel dimension, y-direction")?;
        let weight = sheet.step("weight as W_d", "Drop panel self-weight", KIP, x * y * projection * around.density);
        Ok(Self { projection, size: [x, y], weight, longest_span: around.longest_span })
    }

    /// Its size as a frame along `axis` meets it.
    pub fn in_frame(&self, axis: Axis) -> SupportSize<'s> {
        SupportSize { along: self.size[axis], across: self.size[axis.across()] }
    }

    /// Checks that it is large enough to count, under a slab of this `thickness`.
    pub fn check(&self, sheet: Sheet<'s>, code: Aci318, thickness: Term<'s>) {
        let rules = sheet.member(MemberKind::DropPanel).detailing().cite(code.drop_panel());
        let least = rules.step("depth_min as h_d,min", "Minimum drop panel projection", IN, two_way::least_drop_projection(thickness));
        let mut counts = rules.check("projection", "Projection", least, self.projection).ok;
        for (axis, title) in [(Axis::X, "Drop panel extent, x-direction"), (Axis::Y, "Drop panel extent, y-direction")] {
            let least = two_way::least_drop_size(self.longest_span[axis]);
            let least = rules.step(
                format_args!("{axis}_min as l_{axis},min"),
                format_args!("Minimum drop panel dimension, {axis}-direction"),
                FT,
                least,
            );
            counts &= rules.check(format_args!("extent_{axis}"), title, least, self.size[axis]).ok;
        }
        if !counts {
            sheet.warn(
                "The drop panels are smaller than the code requires. The minimum thickness and the top reinforcement over the columns rely on them, and are not valid.",
            );
        }
    }
}
