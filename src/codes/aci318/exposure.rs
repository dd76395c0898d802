//! Cover and concrete strength for a floor's exposure.

use super::Aci318;
use crate::catalog::Bar;
use crate::sheet::{Clause, Sheet, Term};
use crate::units::*;

const PARKING_GUIDE: Clause = Clause::new("ACI 362.1R", "");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConcreteExposure {
    Interior,
    /// Class F2.
    Weather,
    /// Classes F3 and C2.
    Deicing,
}

/// Covers are clear, and in inches.
impl ConcreteExposure {
    pub const ALL: [Self; 3] = [Self::Interior, Self::Weather, Self::Deicing];

    pub fn name(self) -> &'static str {
        match self {
            Self::Interior => "interior",
            Self::Weather => "weather",
            Self::Deicing => "deicing",
        }
    }

    pub fn is_outdoors(self) -> bool {
        self != Self::Interior
    }

    /// At both faces of a reinforced slab whose largest bar is `bar`.
    pub fn slab_cover(self, bar: &Bar) -> f64 {
        match self {
            Self::Interior => 0.75,
            Self::Weather if bar.size <= 5 => 1.5,
            Self::Weather | Self::Deicing => 2.0,
        }
    }

    /// To the stirrups of a reinforced beam.
    pub fn beam_cover(self) -> f64 {
        match self {
            Self::Interior => 1.5,
            Self::Weather => 2.0,
            Self::Deicing => 2.5,
        }
    }

    pub fn prestressed_top_cover(self) -> f64 {
        match self {
            Self::Interior => 0.75,
            Self::Weather => 1.0,
            Self::Deicing => 1.5,
        }
    }

    /// Of a post-tensioned slab, a plank or a filigree panel.
    pub fn prestressed_bottom_cover(self) -> f64 {
        if self.is_outdoors() { 1.0 } else { 0.75 }
    }

    /// The average cover to the strands of a precast beam.
    pub fn precast_beam_cover(self) -> f64 {
        if self.is_outdoors() { 1.5 } else { 1.0 }
    }

    pub fn minimum_strength(self) -> Option<Amount> {
        match self {
            Self::Interior => None,
            Self::Weather => Some(4500.0 * PSI),
            Self::Deicing => Some(5000.0 * PSI),
        }
    }

    pub fn maximum_water_cement_ratio(self) -> Option<f64> {
        match self {
            Self::Interior => None,
            Self::Weather => Some(0.45),
            Self::Deicing => Some(0.40),
        }
    }

    /// True if a member this thick has room for two covers that total `covers`, with 2 in between them.
    pub fn has_room(thickness: f64, covers: f64) -> bool {
        at_most(covers + 2.0, thickness)
    }
}

impl Aci318 {
    /// The covers for deicing salts are the Commentary's recommendation.
    pub fn cover_for(self, exposure: ConcreteExposure) -> Clause {
        match exposure {
            ConcreteExposure::Deicing => self.either("Commentary, Chapter 7", "Commentary, Chapter 20"),
            _ => self.cover(),
        }
    }

    pub fn prestressed_cover_for(self, exposure: ConcreteExposure) -> Clause {
        if exposure == ConcreteExposure::Deicing { PARKING_GUIDE } else { self.either("§7.7", "Chapter 20") }
    }

    pub fn precast_beam_cover_outdoors(self) -> Clause {
        PARKING_GUIDE
    }

    pub fn durability(self) -> Clause {
        self.either("Chapter 4", "§19.3.2")
    }

    /// Records `fc_min` and checks `durability`, where the exposure has a minimum.
    pub fn check_durability<'s>(self, sheet: Sheet<'s>, exposure: ConcreteExposure, fc: Term<'s>) {
        let Some(minimum) = exposure.minimum_strength() else { return };
        let cited = sheet.detailing().cite(self.durability());
        let minimum = cited.listed("fc_min as f'_c,min", "Minimum compressive strength for the exposure", PSI, minimum);
        cited.check("durability", "Compressive strength for durability", minimum, fc);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slab_in_the_weather_takes_more_cover_for_bars_over_number_5() {
        assert_eq!(ConcreteExposure::Weather.slab_cover(Bar::number(5)), 1.5);
        assert_eq!(ConcreteExposure::Weather.slab_cover(Bar::number(6)), 2.0);
        assert_eq!(ConcreteExposure::Interior.slab_cover(Bar::number(11)), 0.75);
    }

    #[test]
    fn deicing_salts_need_5000_psi() {
        crate::testing::with_sheet(|sheet| {
            let passes = |exposure| sheet.passes(|sheet| Aci318::E19.check_durability(sheet, exposure, (4500.0 * PSI).into()));
            assert!(passes(ConcreteExposure::Interior));
            assert!(passes(ConcreteExposure::Weather));
            assert!(!passes(ConcreteExposure::Deicing));
        });
    }
}
