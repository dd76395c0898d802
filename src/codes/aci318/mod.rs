//! ACI 318, Building Code Requirements for Structural Concrete.

pub mod coefficients;
mod columns;
mod composite;

mod deflection;
mod detailing;
pub mod direct_design;
pub mod equivalent_frame;
mod exposure;
mod flexure;
mod materials;
mod moments;
pub mod phi;
mod prestress;
mod pretensioned;
mod punching;
mod shear;
mod strips;
mod thickness;
pub mod two_way;
mod unbonded_slab;

pub use columns::{AxialSection, Confinement, Slender, Spiral};
pub use composite::Composite;
pub use deflection::{Deflections, LONG_TERM_MULTIPLIER, Stiffness};
pub use detailing::{BarRow, DEEPEST_WITHOUT_SKIN_BARS};
pub use exposure::ConcreteExposure;
pub use flexure::{Flange, MomentStrength, Reinforced, Shape};
pub use materials::{BAR_MODULUS, BarSize, StrainLimits};
pub use moments::{FlangedBeam, OuterSupport};
pub use prestress::*;
pub use pretensioned::{PrestressedWeb, Pretensioned, Stirrups, StrandDevelopment, TransferPlace};
pub use punching::{Eccentric, Perimeter, PunchingDemand, PunchingStrength, SupportPosition, SupportSize};
pub use shear::{ShearCheck, ShearSection, Web};
pub use strips::{BeamRatios, StripShares, column_strip_reach, edge_restraint};
pub use thickness::BeamedPanel;
pub use unbonded_slab::{FaceMoments, UnbondedSlab};

use crate::sheet::Clause;

super::editions!(Aci318, 5: E05 = "ACI 318-05", E08 = "ACI 318-08", E11 = "ACI 318-11", E14 = "ACI 318-14", E19 = "ACI 318-19");

impl Aci318 {
    /// The code was reorganized in 2014, so most provisions have just two numbers.
    pub fn either(self, to_2011: &'static str, from_2014: &'static str) -> Clause {
        self.at(if self <= Self::E11 { to_2011 } else { from_2014 })
    }

    pub fn cover(self) -> Clause {
        self.clause(["§7.7.1", "§7.7.1", "§7.7.1", "§20.6.1.3", "§20.5.1.3"])
    }

    pub fn shrinkage_steel(self) -> Clause {
        self.either("§7.12.2.1", "§24.4.3.2")
    }
}
