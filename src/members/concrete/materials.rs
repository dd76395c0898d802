//! The concrete and the bars that a floor's members share.

use super::Common;
use crate::codes::Aci318;
use crate::codes::aci318::Reinforced;
use crate::members::Basis;
use crate::sheet::{Refusal, Sheet, Term, text};
use crate::units::*;

#[derive(Clone, Copy)]
pub struct Materials<'a, 's> {
    pub input: &'a Common,
    pub basis: Basis<'a, 's>,
    pub rc: Reinforced<'s>,
    pub density: Term<'s>,
    pub column_modulus: Term<'s>,
}

impl<'a, 's> Materials<'a, 's> {
    /// Starts the section "Materials".
    pub fn record(sheet: Sheet<'s>, input: &'a Common, basis: Basis<'a, 's>) -> Result<Self, Refusal> {
        let code = basis.codes.concrete;
        let highest = Aci318::HIGHEST_TABULATED_YIELD_TO_2014;
        if code < Aci318::E19 && !at_most(input.rebar.fy.to(KSI), highest.number) {
            return Err(input
                .rebar
                .fy
                .key
                .refuse(text!("the thickness table of ", code.name(), " ends at ", highest), "lower it, or use ACI 318-19"));
        }
        sheet.section("Materials");
        let fc = sheet.input("fc as f'_c", "Specified compressive strength", KSI, &basis.durable_strength(&input.concrete.fc));
        let density = sheet.input("density as w_c", "Concrete unit weight", PCF, &input.concrete.density);
        let fy = sheet.input("fy", "Specified yield strength of reinforcement", KSI, &input.rebar.fy);
        let column_fc = input
            .column_fc
            .as_ref()
            .map(|given| sheet.input("column_fc as f'_cc", "Specified compressive strength of the columns", KSI, given));
        basis.check_durability(sheet, fc);
        let rc = code.reinforced(sheet, fc, fy);
        let column_modulus =
            column_fc.map_or(rc.modulus, |fc| code.concrete_modulus(sheet, "Ecc", "Modulus of elasticity of the columns", fc));
        Ok(Self { input, basis, rc, density, column_modulus })
    }
}
