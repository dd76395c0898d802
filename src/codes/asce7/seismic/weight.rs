//! §12.7.2: what the effective seismic weight holds beside the dead load.

use crate::codes::asce7::{Asce7, LiveClass, LiveLoad, Occupancy};
use crate::sheet::{Clause, Term};
use crate::units::*;

impl Asce7 {
    pub fn seismic_weight(self) -> Clause {
        self.at("§12.7.2")
    }

    /// The minimum that partitions add to the seismic weight.
    pub fn seismic_partitions<'s>(self) -> Term<'s> {
        (10.0 * PSF).into()
    }

    /// True for a use that usually has partitions, or one that is not known.
    pub fn expects_partitions(occupancy: Option<&Occupancy>) -> bool {
        const PARTITIONED: [&str; 6] = ["office", "residential", "hotel", "classroom", "laboratory", "hospital"];
        occupancy.is_none_or(|occupancy| PARTITIONED.contains(&occupancy.name))
    }

    /// The share of a storage load that counts as seismic weight. No other live load does.
    pub fn seismic_storage(live: LiveLoad<'_>) -> Option<Term<'_>> {
        (live.class == LiveClass::Storage).then(|| 0.25 * live.unreduced)
    }

    /// The share of the flat-roof snow load that counts as seismic weight, if any does.
    pub fn seismic_snow<'s>(self, flat_roof: Term<'s>) -> Option<Term<'s>> {
        let (threshold, share) = if self == Self::E22 { (45.0, 0.15) } else { (30.0, 0.2) };
        flat_roof.above(threshold * PSF).holds.then(|| share * flat_roof)
    }
}

/// Figures are model-computed from the standard's formulas.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_near;

    #[test]
    fn a_quarter_of_a_storage_load_counts() {
        let storage = LiveLoad { unreduced: (125.0 * PSF).into(), partitions: 0.0.into(), class: LiveClass::Storage, reduce: true };
        assert_near(Asce7::seismic_storage(storage).unwrap(), 31.25 * PSF, 1e-9);
        assert!(Asce7::seismic_storage(LiveLoad { class: LiveClass::Garage, ..storage }).is_none());
    }

    #[test]
    fn only_heavy_snow_counts() {
        assert_near(Asce7::E16.seismic_snow((40.0 * PSF).into()).unwrap(), 8.0 * PSF, 1e-9);
        assert!(Asce7::E22.seismic_snow((45.0 * PSF).into()).is_none());
        assert_near(Asce7::E22.seismic_snow((60.0 * PSF).into()).unwrap(), 9.0 * PSF, 1e-9);
    }
}
