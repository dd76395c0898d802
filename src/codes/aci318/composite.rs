//! Concrete that is cast on a precast panel: the least top steel, and the ties across the joint.

use super::{Aci318, BAR_YIELD, phi};
use crate::sheet::{Clause, Term, min};

/// One edition's rules for such a member, with Grade 60 bars and ties.
#[derive(Clone, Copy)]
pub struct Composite {
    code: Aci318,
}

impl Aci318 {
    pub fn composite(self) -> Composite {
        Composite { code: self }
    }
}

impl Composite {
    pub fn deflection(self) -> Clause {
        self.code.either("§9.5.5", "§24.2.5")
    }

    pub fn least_steel(self) -> Clause {
        self.code.either("§10.5", "§7.6.1, §9.6.1")
    }

    pub fn bar_spacing(self) -> Clause {
        self.code.either("§10.6.4", "§24.3.2")
    }

    pub fn least_slab_steel<'s>(width: Term<'s>, thickness: Term<'s>) -> Term<'s> {
        0.0018 * width * thickness
    }

    /// A beam needs its `usual` least steel, or a third more than its moment requires. That moment is `utilization` of what `steel` gives.
    pub fn least_beam_steel<'s>(usual: Term<'s>, steel: Term<'s>, utilization: Term<'s>) -> Term<'s> {
        min(usual, 4.0 / 3.0 * steel * utilization.abs())
    }

    /// ρv·fy, from the area of `ties` for each unit of length, across a joint of this `width`.
    pub fn clamping<'s>(ties: Term<'s>, width: Term<'s>) -> Term<'s> {
        ties * BAR_YIELD / width
    }

    /// φVnh, of a joint that carries `stress`.
    pub fn joint_strength<'s>(stress: Term<'s>, width: Term<'s>, depth: Term<'s>) -> Term<'s> {
        phi::SHEAR * stress * width * depth
    }

    /// The least area of ties, for each unit of length, with which a joint carries the factored `shear`.
    pub fn ties_for<'s>(fc: Term<'s>, shear: Term<'s>, width: Term<'s>, depth: Term<'s>) -> Term<'s> {
        Aci318::clamping_for(fc, shear / (phi::SHEAR * width * depth)) * width / BAR_YIELD
    }
}

/// Every figure is computed from the standard's formula. None is published.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_near;
    use crate::units::*;

    const CLOSE: f64 = 1e-4;

    fn term<'s>(amount: Amount) -> Term<'s> {
        amount.into()
    }

    #[test]
    fn a_slab_needs_a_share_of_its_gross_area() {
        assert_near(Composite::least_slab_steel(term(96.0 * IN), term(10.0 * IN)), 1.728 * IN2, CLOSE);
    }

    #[test]
    fn a_beam_needs_no_more_than_a_third_over_what_its_moment_requires() {
        let least = |utilization: f64| Composite::least_beam_steel(term(5.0 * IN2), term(6.0 * IN2), utilization.into());
        assert_near(least(-0.5), 4.0 * IN2, CLOSE);
        assert_near(least(-0.9), 5.0 * IN2, CLOSE);
    }

    #[test]
    fn ties_clamp_the_joint_at_their_yield_stress() {
        assert_near(Composite::clamping(term(0.48 * IN2_PER_FT), term(24.0 * IN)), 100.0 * PSI, CLOSE);
    }

    #[test]
    fn a_joint_has_the_strength_factor_for_shear() {
        assert_near(Composite::joint_strength(term(80.0 * PSI), term(24.0 * IN), term(10.0 * IN)), 14.4 * KIP, CLOSE);
    }

    #[test]
    fn ties_supply_the_clamping_that_the_shear_needs_or_else_the_least() {
        let ties = |shear: f64| Composite::ties_for(term(4.0 * KSI), term(shear * KIP), term(24.0 * IN), term(10.0 * IN));
        // 57.6 kip is 320 psi, which is 260 psi and 0.6 of 100 psi.
        assert_near(ties(57.6), 0.48 * IN2_PER_FT, CLOSE);
        // The least clamping is 50 psi.
        assert_near(ties(20.0), 0.24 * IN2_PER_FT, CLOSE);
    }
}
