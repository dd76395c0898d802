//! Walking vibration of a slab on beams or joists, and girders, from their two panel modes. Every member is fully composite here.

use super::{GirderFloor, Profile};
use crate::catalog::Joist;
use crate::codes::sdi::DeckStrip;
use crate::codes::vibration::steel_framing::{self as guide, Inertias, Infill, Mode, Panel, PanelMass};
use crate::codes::vibration::{self, FREQUENCY, WALKING};
use crate::members::simple_span::{Load, SimpleSpan};
use crate::members::vibration::{Response, Vibration};
use crate::sheet::{Sheet, Term, min};
use crate::units::*;

/// A girder, the members on one side of it, and the floor around them.
pub struct FramedFloor<'a, 's> {
    pub criteria: &'a Vibration<'s>,
    pub steel_modulus: Term<'s>,
    pub concrete_modulus: Term<'s>,
    pub strip: &'a DeckStrip<'s>,
    pub infill_kind: Infill,
    pub infill: &'a Profile<'s>,
    pub infill_span: Term<'s>,
    /// The longer of the spans at the infill members' two ends, where the floor goes on.
    pub next_span: Option<Term<'s>>,
    pub spaces: usize,
    pub spacing: Term<'s>,
    pub girder: &'a Profile<'s>,
    pub girder_span: Term<'s>,
    pub beside_girder: &'a GirderFloor<'s>,
    /// The whole floor, along the girders.
    pub width: Term<'s>,
    /// The whole floor, across the girders.
    pub length: Term<'s>,
}

struct InfillMode<'s> {
    mode: Mode<'s>,
    /// For each unit of width.
    stiffness: Term<'s>,
}

impl<'s> FramedFloor<'_, 's> {
    pub fn check(&self, sheet: Sheet<'s>) -> Response<'s> {
        let criteria = self.criteria;
        let ratio = guide::modular_ratio(sheet, self.steel_modulus, self.concrete_modulus);
        let infill = self.infill_mode(sheet, ratio);
        let girder = self.girder_mode(sheet, ratio, &infill);

        sheet.heading("Combined mode");
        let frequency = vibration::frequency(sheet, "fn", "Natural frequency", infill.mode.deflection + girder.deflection);
        let weight = guide::combined_weight(sheet, &infill.mode, &girder);
        let response = vibration::walking_response(sheet, frequency, criteria.damping, weight, criteria.limit);
        let response = criteria.check(sheet, frequency, response);
        criteria.check_equipment(sheet, min(infill.mode.frequency, girder.frequency), weight);
        response
    }

    fn infill_mode(&self, sheet: Sheet<'s>, ratio: Term<'s>) -> InfillMode<'s> {
        let Self { infill_span: span, spacing, strip, .. } = *self;
        let members = match self.infill_kind {
            Infill::Beams => "beams",
            Infill::Joists => "joists",
        };
        sheet.heading(format_args!("Panel mode of the {members}"));
        let inertia = self.infill_inertia(sheet, ratio);
        let load = sheet.step(
            "wj",
            "Supported weight (actual dead and live load)",
            PLF,
            (strip.weight + self.criteria.load) * spacing + self.infill.weight,
        );
        let deflection = SimpleSpan::new(span).deflection(Load::uniform(load), self.steel_modulus, inertia);
        let deflection = sheet.step("delta_j", "Midspan deflection under the supported weight", IN, deflection);
        let frequency = vibration::frequency(sheet, "fj", "Beam or joist panel mode frequency", deflection);

        let cross_stiffness = guide::slab_stiffness(sheet, strip.mean_depth, ratio);
        let stiffness = sheet.cite(WALKING).step(
            "Dj",
            format_args!("Transformed moment of inertia of the {members} per unit width"),
            IN4_PER_FT,
            inertia / spacing,
        );
        let extent = sheet.step("floor_width as B_floor", "Floor width, parallel to the girders", FT, self.width);
        let width = Panel { span, stiffness, cross_stiffness, extent }.infill_width(sheet);
        let mass = PanelMass { pressure: load / spacing, width, span };
        // Joist seats give no continuity.
        let weight = mass.infill_weight(sheet, self.next_span.filter(|_| self.infill_kind == Infill::Beams));
        InfillMode { mode: Mode { mass, weight, deflection, frequency }, stiffness }
    }

    /// A beam or joist with the topping over it.
    fn infill_inertia(&self, sheet: Sheet<'s>, ratio: Term<'s>) -> Term<'s> {
        let Self { infill, infill_span: span, strip, .. } = *self;
        let t = strip.topping;
        let cited = sheet.cite(FREQUENCY);
        let slab =
            cited.step("Aj as A_cj", "Transformed area of the topping", IN2, guide::infill_slab_width(span, self.spacing) * t / ratio);
        let lever = sheet.step("ej", "Distance between the slab and member centroids", IN, infill.depth / 2.0 + strip.rib_height + t / 2.0);
        let composite = |area: Term<'s>| infill.inertia + slab * t.pow(2) / 12.0 + area * slab / (area + slab) * lever.pow(2);
        if let Some(area) = infill.area {
            return cited.step("Ij", "Composite moment of inertia", IN4, composite(area));
        }
        let chords = sheet.step("A_chords", "Estimated area of the chords", IN2, 4.0 * infill.inertia / (infill.depth - 1.0 * IN).pow(2));
        let rigid = cited.step("Ic", "Composite moment of inertia, with a rigid web", IN4, composite(chords));
        Inertias { bare: infill.inertia, rigid }.with_open_web(sheet, span, infill.depth)
    }

    fn girder_mode(&self, sheet: Sheet<'s>, ratio: Term<'s>, infill: &InfillMode<'s>) -> Mode<'s> {
        let Self { girder_span: span, beside_girder: floor, .. } = *self;
        sheet.heading("Girder panel mode");
        let inertia = self.girder_inertia(sheet, ratio);
        let load = floor.with_facade(infill.mode.mass.pressure * floor.tributary + self.girder.weight);
        let load = sheet.step("wg", "Supported weight (actual dead and live load)", PLF, load);
        let deflection = SimpleSpan::new(span).deflection(Load::uniform(load), self.steel_modulus, inertia);
        let deflection = guide::girder_deflection(sheet, deflection, self.spaces);
        let frequency = vibration::frequency(sheet, "fg", "Girder panel mode frequency", deflection);

        let stiffness =
            sheet.cite(WALKING).step("Dg", "Transformed girder moment of inertia per unit width", IN4_PER_FT, inertia / floor.tributary);
        let width = if floor.far.is_none() {
            guide::edge_girder_width(sheet, self.infill_span)
        } else {
            let extent = sheet.step("floor_length as L_floor", "Floor length, perpendicular to the girders", FT, self.length);
            Panel { span, stiffness, cross_stiffness: infill.stiffness, extent }.girder_width(sheet, self.infill_kind)
        };
        let mass = PanelMass { pressure: load / floor.tributary, width, span };
        Mode { mass, weight: mass.girder_weight(sheet), deflection, frequency }
    }

    /// The girder with the topping and the ribs that run along it.
    fn girder_inertia(&self, sheet: Sheet<'s>, ratio: Term<'s>) -> Term<'s> {
        let girder = self.girder;
        let DeckStrip { topping: t, rib_height: hr, rib_width, pitch, .. } = *self.strip;
        let area = girder.area.unwrap_or(0.0.into());
        let width = guide::girder_slab_width(sheet, self.girder_span, self.beside_girder.sides());
        let topping = sheet.step("At as A_t", "Transformed area of the topping", IN2, width * t / ratio);
        let ribs = sheet.step("Ar", "Transformed area of the ribs", IN2, width * hr * rib_width / (ratio * pitch));
        let soffit = match self.infill_kind {
            Infill::Beams => girder.depth / 2.0,
            Infill::Joists => girder.depth / 2.0 + Joist::SEAT * IN,
        };
        let to_ribs = sheet.step("er", "Rib centroid above the girder centroid", IN, soffit + hr / 2.0);
        let to_topping = sheet.step("et", "Topping centroid above the girder centroid", IN, to_ribs + (hr + t) / 2.0);
        let axis = (topping * to_topping + ribs * to_ribs) / (area + topping + ribs);
        let axis = sheet.step("yg", "Neutral axis above the girder centroid", IN, axis);
        let slab = topping * (t.pow(2) / 12.0 + (to_topping - axis).pow(2)) + ribs * (hr.pow(2) / 12.0 + (to_ribs - axis).pow(2));
        let composite = girder.inertia + area * axis.pow(2) + slab;
        let cited = sheet.cite(FREQUENCY);
        match self.infill_kind {
            Infill::Beams => cited.step("Ig", "Composite moment of inertia", IN4, composite),
            Infill::Joists => {
                let rigid = cited.step("Ig_rigid as I_gc", "Composite moment of inertia, with rigid seats", IN4, composite);
                Inertias { bare: girder.inertia, rigid }.under_joist_seats(sheet)
            }
        }
    }
}
