//! The PCI Design Handbook: the strand's stress, losses of prestress, cracked stiffness and long-term camber.

use super::aci318::{Band, STRAND_MODULUS, STRAND_STRENGTH, phi};
use crate::sheet::{Clause, Sheet, Term, max};
use crate::units::*;

pub const HANDBOOK: Clause = Clause::new("PCI Design Handbook", "");

/// Records `fps`, the stress in Grade 270 strand at this `strain`.
pub fn strand_stress<'s>(sheet: Sheet<'s>, strain: Term<'s>) -> Term<'s> {
    let is_elastic = strain.at_most(0.0086);
    let stress = if is_elastic.holds { STRAND_MODULUS * strain } else { STRAND_STRENGTH - 0.04 * KSI / (strain - 0.007) };
    sheet.cite(HANDBOOK).because(is_elastic).step("fps", "Strand stress at nominal flexural strength", KSI, stress)
}

/// The design moment of a strand `force` at `depth`, as the load tables appear to take it where the strand is not developed.
pub fn undeveloped_moment<'s>(force: Term<'s>, depth: Term<'s>, face: Band<'s>) -> Term<'s> {
    phi::TENSION_CONTROLLED * force * (depth - force / (1.7 * face.fc * face.width))
}

/// Kcir·Pi: the force that the losses take to act just after transfer.
pub fn force_at_transfer(jacked: Term<'_>) -> Term<'_> {
    0.9 * jacked
}

/// What the losses at midspan depend on.
pub struct LossBasis<'s> {
    /// The jacking stress, over fpu.
    pub jacking: Term<'s>,
    /// The concrete's stress at the strand just after transfer, and that from the dead load added later.
    pub at_transfer: Term<'s>,
    pub from_dead_load: Term<'s>,
    pub release_modulus: Term<'s>,
    pub modulus: Term<'s>,
    pub volume_to_surface: Term<'s>,
}

pub struct StrandStresses<'s> {
    pub after_transfer: Term<'s>,
    /// fse, after all losses.
    pub effective: Term<'s>,
}

/// Records the losses at 70 % humidity, and `fse`.
pub fn losses<'s>(sheet: Sheet<'s>, basis: &LossBasis<'s>) -> StrandStresses<'s> {
    let cited = sheet.cite(HANDBOOK);
    let r = basis.jacking;
    let elastic = cited.step("ES as =ES", "Elastic shortening loss", KSI, basis.at_transfer * STRAND_MODULUS / basis.release_modulus);
    let creep = cited.step(
        "CR as =CR",
        "Creep loss",
        KSI,
        max(0.0, 2.0 * (basis.at_transfer - basis.from_dead_load) * STRAND_MODULUS / basis.modulus),
    );
    let shrinkage = 8.2e-6 * (STRAND_MODULUS * (1.0 - 0.06 * basis.volume_to_surface.per(IN))) * 30.0;
    let shrinkage = cited.step("SH as =SH", "Shrinkage loss, at 70 % humidity", KSI, shrinkage);
    let relaxation =
        cited.step("RE as =RE", "Relaxation loss", KSI, (5.0 * KSI - 0.04 * (elastic + creep + shrinkage)) * (r / 0.21) * (r / 0.9 - 0.55));
    let loss = sheet.step("loss as Deltaf_p", "Total prestress loss", KSI, elastic + creep + shrinkage + relaxation);
    StrandStresses {
        after_transfer: r * STRAND_STRENGTH - elastic,
        effective: sheet.step("fse", "Effective prestress", KSI, r * STRAND_STRENGTH - loss),
    }
}

/// Records `Icr`. `steel` is the strand's area, transformed to concrete.
pub fn cracked_inertia<'s>(sheet: Sheet<'s>, steel: Term<'s>, depth: Term<'s>, width: Term<'s>) -> Term<'s> {
    let inertia = steel * depth.pow(2) * (1.0 - 1.6 * (steel / (width * depth)).sqrt());
    sheet.cite(HANDBOOK).step("Icr", "Cracked moment of inertia", IN4, inertia)
}

/// The modulus of concrete in vibration.
pub fn dynamic_modulus(modulus: Term<'_>) -> Term<'_> {
    1.2 * modulus
}

/// Immediate movements at midspan.
pub struct Movements<'s> {
    /// Upward.
    pub prestress: Term<'s>,
    pub self_weight: Term<'s>,
    /// Of a composite topping.
    pub topping: Option<Term<'s>>,
    pub superimposed: Term<'s>,
}

/// Upward.
pub struct Cambers<'s> {
    pub at_erection: Term<'s>,
    pub long_term: Term<'s>,
}

/// Records the camber at release, at erection and in the end.
pub fn cambers<'s>(sheet: Sheet<'s>, Movements { prestress, self_weight, topping, superimposed }: Movements<'s>) -> Cambers<'s> {
    let cited = sheet.cite(HANDBOOK);
    sheet.step("camber_release as c_r", "Camber at transfer", IN, prestress - self_weight);
    let erection = cited.step("camber_erection as c_e", "Camber at erection", IN, 1.80 * prestress - 1.85 * self_weight);
    let lasting = topping.map_or(2.45 * prestress - 2.70 * self_weight, |topping| 2.20 * prestress - 2.40 * self_weight - 2.30 * topping);
    Cambers { at_erection: erection, long_term: cited.step("camber_final as c_f", "Final camber", IN, lasting - 3.0 * superimposed) }
}

/// Every figure is worked out from the handbook's formula. None is published.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    const CLOSE: f64 = 1e-3;

    #[test]
    fn strand_is_elastic_and_then_nears_its_strength() {
        for (strain, expected) in [(0.008, 228.0), (0.017, 266.0)] {
            with_sheet(|sheet| assert_near(strand_stress(sheet, given(sheet, "strain", strain * NUMBER)), expected * KSI, CLOSE));
        }
    }

    #[test]
    fn moment_of_undeveloped_strand() {
        let face = Band { thickness: (1.0 * IN).into(), width: (48.0 * IN).into(), fc: (5.0 * KSI).into() };
        // 0.9 × 102 kip × (7 − 0.25) in.
        assert_near(undeveloped_moment((102.0 * KIP).into(), (7.0 * IN).into(), face), 51.64 * KIP_FT, CLOSE);
    }

    #[test]
    fn four_losses() {
        with_sheet(|sheet| {
            let basis = LossBasis {
                jacking: given(sheet, "r", 0.75 * NUMBER),
                at_transfer: given(sheet, "fcir", 1000.0 * PSI),
                from_dead_load: given(sheet, "fcds", 200.0 * PSI),
                release_modulus: given(sheet, "Eci", 3000.0 * KSI),
                modulus: given(sheet, "Ec", 4000.0 * KSI),
                volume_to_surface: given(sheet, "VS", 2.0 * IN),
            };
            // From 202.5 ksi: ES = 9.5, CR = 11.4, SH = 6.170 and RE = 3.964.
            let stresses = losses(sheet, &basis);
            assert_near(stresses.after_transfer, 193.0 * KSI, 1e-5);
            assert_near(stresses.effective, 171.466 * KSI, 1e-5);
        });
        assert_near(force_at_transfer((100.0 * KIP).into()), 90.0 * KIP, CLOSE);
    }

    #[test]
    fn stiffness_when_cracked_and_in_vibration() {
        with_sheet(|sheet| {
            let inertia = cracked_inertia(sheet, given(sheet, "nA", 4.8 * IN2), given(sheet, "d", 10.0 * IN), given(sheet, "b", 48.0 * IN));
            assert_near(inertia, 403.2 * IN4, CLOSE);
        });
        assert_near(dynamic_modulus((4000.0 * KSI).into()), 4800.0 * KSI, CLOSE);
    }

    #[test]
    fn camber_with_and_without_topping() {
        for (topping, expected) in [(None, 0.8), (Some(0.2), 0.24)] {
            with_sheet(|sheet| {
                let movements = Movements {
                    prestress: given(sheet, "p", 1.0 * IN),
                    self_weight: given(sheet, "w", 0.5 * IN),
                    topping: topping.map(|sag: f64| given(sheet, "t", sag * IN)),
                    superimposed: given(sheet, "s", 0.1 * IN),
                };
                let found = cambers(sheet, movements);
                assert_near(found.at_erection, 0.875 * IN, CLOSE);
                assert_near(found.long_term, expected * IN, CLOSE);
            });
        }
    }
}
