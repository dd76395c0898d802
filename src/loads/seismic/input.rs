//! The keys of the seismic forces.

use crate::codes::asce7::{LateralSystem, SiteClass, SwayKind};
use crate::input::*;
use crate::loads::stories::{GivenForces, given_forces};
use crate::sheet::unused::{present, stated};
use crate::sheet::{Given, Input, Key, Refusal};
use crate::units::*;

block! {
    #[derive(Debug)]
    pub struct SeismicInput {
        /// The mapped spectral acceleration at short periods, in g. It may be left out where SMS and SM1 are given.
        ss "Ss": Input<Option<Given>> = acceleration().optional().keyed(),
        /// The mapped spectral acceleration at 1 s, in g. Required unless `forces` are given.
        s1 "S1": Input<Option<Given>> = acceleration().optional().keyed(),
        /// The site class; by default D, or `default` under ASCE 7-22. Only that edition has BC, CD, DE and `default`.
        site_class: Input<Option<SiteClass>> = word(SiteClass::ALL.map(|class| (class.name(), class))).optional().keyed(),
        /// Whether the shear wave velocity was measured, which lowers the coefficients of site class B under ASCE 7-16.
        rock_measured: Input<bool> = flag().or("false").keyed(),
        /// The site-adjusted MCE spectral acceleration at short periods. With SM1 it replaces Fa and Fv; ASCE 7-22 requires both.
        sms "SMS": Input<Option<Given>> = acceleration().optional().keyed(),
        /// The site-adjusted MCE spectral acceleration at 1 s.
        sm1 "SM1": Input<Option<Given>> = acceleration().optional().keyed(),
        /// The seismic force-resisting system. Required unless the rule for category A applies.
        system: Input<Option<&'static LateralSystem>> = word(LateralSystem::ALL.iter().map(|system| (system.name, system))).optional().keyed(),
        /// A response modification factor, in place of the system's own.
        response "R": Input<Option<Given>> = number(1.0, 8.5).optional().keyed(),
        /// A deflection amplification factor, in place of the system's own.
        deflection "Cd": Option<Given> = number(1.0, 8.0).optional(),
        /// An overstrength factor, in place of the system's own.
        overstrength "Omega0": Option<Given> = number(1.0, 8.0).optional(),
        /// The weight of partitions, for the effective seismic weight of the levels that have no partition load.
        partitions: Option<Given> = measure(PSF, 0.0, 50.0).optional(),
        /// The fundamental period from an analysis; by default the approximate one.
        period: Option<Given> = measure(SECOND, 0.01, 30.0).optional(),
        /// The long-period transition period, required for a fundamental period over 4 s.
        transition "TL": Input<Option<Given>> = measure(SECOND, 4.0, 16.0).optional().keyed(),
        /// `elf` takes the full procedure even in category A.
        procedure: Option<Input<()>> = word([("elf", ())]).keyed().optional(),
        /// Story forces from another analysis, by level.
        forces: Option<GivenForces> = given_forces(),
    }
}

/// Maps print these as `0.175 g` as often as `0.175`.
fn acceleration() -> Rule<Given> {
    let parse = |text: &str| within(text.trim_end_matches(['g', 'G']).trim_end(), &[(NUMBER, 0.001, 5.0)]);
    scalar(serde_json::json!({"type": ["number", "string"], "x-range": "0.001 to 5"}), parse).keyed()
}

pub(super) fn required<'g, T>(input: &'g Input<Option<T>>, remedy: &str) -> Result<&'g T, Refusal> {
    input.value.as_ref().ok_or_else(|| input.key.refuse("this key is required here", remedy))
}

impl SeismicInput {
    pub fn sway(&self) -> SwayKind {
        self.system.value.map_or(SwayKind::Other, |system| system.sway)
    }

    /// The given weight of partitions, for the levels that have none of their own.
    pub fn partition_weight(&self) -> Option<&Given> {
        self.partitions.as_ref()
    }

    /// The keys that only the equivalent lateral force procedure reads, where the file gives them.
    pub(super) fn procedure_keys(&self) -> Vec<Option<&Key>> {
        vec![
            stated(&self.system),
            stated(&self.response),
            present(self.period.as_ref()),
            stated(&self.transition),
            present(self.partitions.as_ref()),
            present(self.procedure.as_ref()),
        ]
    }
}
