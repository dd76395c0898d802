//! Rules for the materials and catalog sections that several kinds of member share.

use super::*;
use crate::catalog::WShape;
use crate::codes::ibc::Aggregate;
use crate::sheet::Given;
use crate::units::*;

block! {
    #[derive(Debug)]
    pub struct Rebar(least: f64, most: f64) {
        /// The specified yield strength of the reinforcement.
        fy: Given = measure(KSI, least, most).or("60 ksi"),
    }
}

pub fn w_shape() -> Rule<&'static WShape> {
    word_with(WShape::all().iter().map(|shape| (shape.name.as_str(), shape)), |text| text.replace('*', "x"))
}

pub fn yield_stress() -> Rule<Given> {
    measure(KSI, 36.0, 65.0).or("50 ksi")
}

/// The methods for reinforced and prestressed concrete hold for normal-weight concrete only.
pub fn normal_density() -> Rule<Given> {
    measure(PCF, 135.0, 160.0).or("150 pcf")
}

pub fn aggregate() -> Rule<Aggregate> {
    word([("siliceous", Aggregate::Siliceous), ("carbonate", Aggregate::Carbonate)]).or("siliceous")
}
