//! Planks under walking, by the PCI Design Handbook's method.

use super::{Girder, Plank};
use crate::codes::pci;
use crate::members::Basis;
use crate::members::simple_span::{Load, SimpleSpan};
use crate::members::vibration::Response;
use crate::sheet::{Sheet, sum};
use crate::units::*;

impl<'s> Plank<'s> {
    /// On a `girder`, or else on walls. Hollow-core is stiff in torsion, so a square of floor moves.
    pub fn vibration(&self, sheet: Sheet<'s>, basis: Basis<'_, 's>, girder: Option<Girder<'s>>) -> Response<'s> {
        sheet.section("Vibration");
        let sheet = sheet.scope("vibration", "");
        let criteria = &basis.criteria.vibration;
        let moving = sheet.step("wv as q_v", "Supported weight (actual dead and live load)", PSF, self.weight + criteria.load);

        let load = Load::uniform(moving * self.width);
        let of_plank = SimpleSpan::new(self.span).deflection(load, pci::dynamic_modulus(self.modulus), self.section.whole_inertia);
        let of_plank = sheet.step("delta_p", "Plank deflection under the supported weight", IN, of_plank);
        let of_girder = girder.map(|girder| {
            let load = Load::uniform(moving * girder.tributary + girder.weight);
            let deflection = SimpleSpan::new(girder.span).deflection(load, girder.dynamic_modulus, girder.inertia);
            sheet.step("delta_g", "Girder deflection under the supported weight", IN, deflection)
        });
        sheet.unconfirmed("The method for the vibration of planks follows the PCI Design Handbook as recalled.");
        criteria.estimate(sheet, sum([of_plank].into_iter().chain(of_girder)), moving * self.span.pow(2))
    }
}
