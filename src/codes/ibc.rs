//! The International Building Code: deflection limits and fire resistance.

use crate::sheet::{Clause, Term, max};
use crate::units::{IN, at_most};

pub const DEFLECTION: Clause = Clause::new("IBC", "Table 1604.3");
pub const SLAB_THICKNESS: Clause = Clause::new("IBC", "Table 722.2.2.1");
pub const SLAB_COVER: Clause = Clause::new("IBC", "Table 722.2.3(1)");
pub const STRAND_COVER: Clause = Clause::new("IBC", "Chapter 7");
pub const BEAM_STRAND_COVER: Clause = Clause::new("IBC", "Table 722.2.3(5)");
pub const AVERAGE_COVER: Clause = Clause::new("IBC", "§722.2.3.3.1");
pub const LISTED_ASSEMBLY: Clause = Clause::new("Listed fire assemblies", "");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aggregate {
    Siliceous,
    Carbonate,
}

/// A column of the fire tables: 1, 1.5, 2, 3 or 4 hours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FireRating(usize);

impl FireRating {
    const HOURS: [f64; 5] = [1.0, 1.5, 2.0, 3.0, 4.0];

    /// A rating between columns takes the next one up. Zero hours is no rating.
    pub fn covering(hours: f64) -> Option<Self> {
        Self::HOURS.iter().position(|&column| at_most(hours, column)).filter(|_| hours > 0.0).map(Self)
    }

    /// Inches of concrete over composite deck that need no spray on the deck, in a restrained floor. There is none for 4 h.
    pub fn topping(self, is_lightweight: bool) -> Option<f64> {
        let row = if is_lightweight { [2.625, 3.0, 3.25, 4.1875] } else { [3.5, 4.0, 4.5, 5.25] };
        row.get(self.0).copied()
    }

    /// The least thickness of a solid slab, in inches.
    pub fn slab_thickness(self, aggregate: Aggregate) -> f64 {
        self.pick(aggregate, [3.5, 4.3, 5.0, 6.2, 7.0], [3.2, 4.0, 4.6, 5.7, 6.6])
    }

    /// The least cover to bars in a slab, in inches.
    pub fn bar_cover(self, aggregate: Aggregate, restrained: bool) -> f64 {
        if restrained { 0.75 } else { self.pick(aggregate, [0.75, 0.75, 1.0, 1.25, 1.625], [0.75, 0.75, 0.75, 1.25, 1.25]) }
    }

    /// The least cover to strand in a slab, in inches.
    pub fn strand_cover(self, aggregate: Aggregate, restrained: bool) -> f64 {
        match restrained {
            true => [0.75, 0.75, 0.75, 1.0, 1.25][self.0],
            false => self.pick(aggregate, [1.125, 1.5, 1.75, 2.375, 2.75], [1.0, 1.375, 1.625, 2.125, 2.25]),
        }
    }

    /// The least average cover to the strands of a prestressed beam over 300 in² in area, in inches.
    pub fn beam_strand_cover(self, restrained: bool) -> f64 {
        let row = if restrained { [1.5, 1.5, 1.5, 1.5, 2.0] } else { [1.5, 1.5, 2.0, 3.0, 4.0] };
        row[self.0]
    }

    fn pick(self, aggregate: Aggregate, siliceous: [f64; 5], carbonate: [f64; 5]) -> f64 {
        if aggregate == Aggregate::Siliceous { siliceous[self.0] } else { carbonate[self.0] }
    }
}

/// The least cover to any one strand of a beam whose strands need this `average` cover.
pub fn least_single_cover(average: Term<'_>) -> Term<'_> {
    max(1.0 * IN, average / 2.0)
}

/// The figures are recalled from the tables, which were not opened.
#[cfg(test)]
mod tests {
    use super::Aggregate::{Carbonate, Siliceous};
    use super::*;
    use crate::testing::assert_near;

    fn hours(hours: f64) -> FireRating {
        FireRating::covering(hours).unwrap()
    }

    #[test]
    fn a_rating_takes_the_next_column_up() {
        assert_eq!(hours(2.5), hours(3.0));
        assert_ne!(hours(2.0), hours(3.0));
        assert_eq!(FireRating::covering(0.0), None);
        assert_eq!(FireRating::covering(4.5), None);
    }

    #[test]
    fn topping_on_deck() {
        assert_eq!(hours(2.0).topping(true), Some(3.25));
        assert_eq!(hours(2.0).topping(false), Some(4.5));
        assert_eq!(hours(4.0).topping(false), None);
    }

    #[test]
    fn thickness_of_a_slab() {
        assert_eq!(hours(2.0).slab_thickness(Siliceous), 5.0);
        assert_eq!(hours(3.0).slab_thickness(Carbonate), 5.7);
    }

    #[test]
    fn cover_to_bars() {
        assert_eq!(hours(4.0).bar_cover(Siliceous, true), 0.75);
        assert_eq!(hours(2.0).bar_cover(Siliceous, false), 1.0);
        assert_eq!(hours(2.0).bar_cover(Carbonate, false), 0.75);
    }

    #[test]
    fn cover_to_strand_in_a_slab() {
        assert_eq!(hours(3.0).strand_cover(Siliceous, true), 1.0);
        assert_eq!(hours(2.0).strand_cover(Siliceous, false), 1.75);
        assert_eq!(hours(2.0).strand_cover(Carbonate, false), 1.625);
    }

    #[test]
    fn cover_to_strand_in_a_beam() {
        assert_eq!(hours(2.0).beam_strand_cover(true), 1.5);
        assert_eq!(hours(2.0).beam_strand_cover(false), 2.0);
        assert_near(least_single_cover((1.5 * IN).into()), 1.0 * IN, 1e-9);
        assert_near(least_single_cover((3.0 * IN).into()), 1.5 * IN, 1e-9);
    }
}
