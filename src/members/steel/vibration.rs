//! Walking vibration of a steel floor, from its beam and girder panel modes. Every member is fully composite here.

use super::bay::Layout;
use super::member::Profile;
use crate::catalog::Joist;
use crate::codes::vibration::{self, FREQUENCY, WALKING};
use crate::members::simple_span::{Load, SimpleSpan};
use crate::members::vibration::Response;
use crate::sheet::{Sheet, Term, max, min, sum};
use crate::systems::girder_line::GirderLine;
use crate::units::*;

/// One of the floor's two modes.
struct Mode<'s> {
    /// The pressure that moves with it.
    pressure: Term<'s>,
    /// Its stiffness for each unit of width.
    stiffness: Term<'s>,
    deflection: Term<'s>,
    frequency: Term<'s>,
    width: Term<'s>,
    weight: Term<'s>,
}

pub fn check<'s>(
    sheet: Sheet<'s>,
    layout: &Layout<'_, 's>,
    line: &GirderLine<'s>,
    infill: &Profile<'s>,
    girder: &Profile<'s>,
) -> Response<'s> {
    let (sheet, bay) = (sheet.scope("vibration", ""), layout.bay);
    let criteria = &bay.floor.criteria.vibration;
    let ratio = sheet.cite(FREQUENCY).step("nv", "Dynamic modular ratio", NUMBER, bay.steel.modulus / (1.35 * bay.concrete.modulus));
    let beams = infill_mode(sheet, layout, infill, ratio);
    let girders = girder_mode(sheet, layout, line, girder, ratio, &beams);

    sheet.heading("Combined mode");
    let frequency = vibration::frequency(sheet, "fn", "Natural frequency", beams.deflection + girders.deflection);
    let cited = sheet.cite(WALKING);
    let reduced = girders.deflection * min(1.0, max(0.5, bay.girder_span / beams.width));
    let reduced = cited.step("delta_g_reduced as δ'_g", "Girder deflection, for the panel's weight", IN, reduced);
    let weight = (beams.deflection * beams.weight + reduced * girders.weight) / (beams.deflection + reduced);
    let weight = cited.step("W", "Weight of the combined panel", KIP, weight);
    let resonates = frequency.at_most(9.0 * HZ);
    let (acceleration, limit) = match resonates.holds {
        true => (vibration::resonant_acceleration(sheet.because(resonates), frequency, criteria.damping, weight), criteria.limit),
        false => {
            let acceleration = vibration::impulsive_acceleration(sheet.because(resonates), frequency, criteria.damping, weight);
            (acceleration, criteria.limit * (frequency / (8.0 * HZ)))
        }
    };
    let response = criteria.check(sheet, frequency, acceleration, limit);
    criteria.check_equipment(sheet, min(beams.frequency, girders.frequency), weight);
    response
}

fn infill_mode<'s>(sheet: Sheet<'s>, layout: &Layout<'_, 's>, infill: &Profile<'s>, ratio: Term<'s>) -> Mode<'s> {
    let (bay, strip, s) = (layout.bay, layout.slab.strip, layout.spacing);
    let (span, t, name) = (bay.infill_span, strip.topping, bay.framing().infill());
    sheet.heading(format_args!("Mode of the {name}s"));
    let cited = sheet.cite(FREQUENCY);
    let slab = cited.step("Aj as A_cj", "Transformed area of the topping", IN2, min(s, 0.4 * span) * t / ratio);
    let lever = sheet.step("ej", "Distance between the centroids", IN, infill.depth / 2.0 + strip.rib_height + t / 2.0);
    let composite = |area: Term<'s>| infill.inertia + slab * t.pow(2) / 12.0 + area * slab / (area + slab) * lever.pow(2);
    let inertia = match infill.area {
        Some(area) => cited.step("Ij", "Composite moment of inertia", IN4, composite(area)),
        None => {
            let chords =
                sheet.step("A_chords", "Estimated area of the chords", IN2, 4.0 * infill.inertia / (infill.depth - 1.0 * IN).pow(2));
            let rigid = cited.step("Ic", "Composite moment of inertia, with a rigid web", IN4, composite(chords));
            let web = cited.step("Cr", "Factor for an angle web", NUMBER, 0.8455 * (1.0 - (-(0.28 * span / infill.depth)).exp()).pow(2.8));
            cited.step("Ij", "Effective moment of inertia", IN4, 1.0 / ((1.0 / web - 1.0) / infill.inertia + 1.0 / rigid))
        }
    };
    let load = sheet.step("wj", "Weight that it carries", PLF, (strip.weight + bay.floor.criteria.vibration.load) * s + infill.weight);
    let deflection = sheet.step(
        "delta_j",
        "Deflection in this mode",
        IN,
        SimpleSpan::new(span).deflection(Load::uniform(load), bay.steel.modulus, inertia),
    );
    let frequency = vibration::frequency(sheet, "fj", "Frequency of this mode", deflection);

    let cited = sheet.cite(WALKING);
    let of_slab = cited.step("Ds", "Stiffness of the slab", IN4_PER_FT, strip.mean_depth.pow(3) / (12.0 * ratio));
    let stiffness = cited.step("Dj", format_args!("Stiffness of the {name}s"), IN4_PER_FT, inertia / s);
    let floor_width =
        sheet.step("floor_width as B_floor", "Width of the floor, along the girders", FT, bay.floor.grid.length(bay.span().across()));
    let width = cited.step("Bj", "Width of the panel", FT, min(2.0 * (of_slab / stiffness).pow(0.25) * span, 2.0 * floor_width / 3.0));
    let (pressure, title) = (load / s, "Weight of the panel");
    let neighbours = bay.floor.grid.bay_lines(bay.span()).into_iter().filter_map(|line| line.far);
    let continues = neighbours.reduce(max).filter(|_| infill.area.is_some()).map(|longer| longer.at_least(0.7 * span));
    let weight = match continues {
        Some(continues) if continues.holds => cited.because(continues).step("Wj", title, KIP, 1.5 * pressure * width * span),
        _ => continues.map_or(cited, |continues| cited.because(continues)).step("Wj", title, KIP, pressure * width * span),
    };
    Mode { pressure, stiffness, deflection, frequency, width, weight }
}

fn girder_mode<'s>(
    sheet: Sheet<'s>,
    layout: &Layout<'_, 's>,
    line: &GirderLine<'s>,
    girder: &Profile<'s>,
    ratio: Term<'s>,
    beams: &Mode<'s>,
) -> Mode<'s> {
    let (bay, span) = (layout.bay, layout.bay.girder_span);
    sheet.heading("Mode of the girders");
    let inertia = girder_inertia(sheet, layout, line, girder, ratio);
    let load = sheet.step("wg", "Weight that it carries", PLF, line.with_facade(beams.pressure * line.tributary + girder.weight));
    let deflection = SimpleSpan::new(span).deflection(Load::uniform(load), bay.steel.modulus, inertia);
    let deflection = match layout.spaces.count() {
        2 => sheet.cite(FREQUENCY).step("delta_g", "Deflection, raised for a single beam at midspan", IN, 1.3 * deflection),
        _ => sheet.step("delta_g", "Deflection in this mode", IN, deflection),
    };
    let frequency = vibration::frequency(sheet, "fg", "Frequency of this mode", deflection);

    let cited = sheet.cite(WALKING);
    let stiffness = cited.step("Dg", "Stiffness of the girders", IN4_PER_FT, inertia / line.tributary);
    let width = if line.line.far.is_none() {
        cited.step("Bg", "Width of the panel, for an edge girder", FT, 2.0 * bay.infill_span / 3.0)
    } else {
        let length =
            sheet.step("floor_length as L_floor", "Length of the floor, across the girders", FT, bay.floor.grid.length(bay.span()));
        let factor = if bay.framing().has_joists() { 1.6 } else { 1.8 };
        cited.step("Bg", "Width of the panel", FT, min(factor * (beams.stiffness / stiffness).pow(0.25) * span, 2.0 * length / 3.0))
    };
    let pressure = load / line.tributary;
    Mode {
        pressure,
        stiffness,
        deflection,
        frequency,
        width,
        weight: cited.step("Wg", "Weight of the panel", KIP, pressure * width * span),
    }
}

/// The girder with the topping and the ribs that run along it.
fn girder_inertia<'s>(sheet: Sheet<'s>, layout: &Layout<'_, 's>, line: &GirderLine<'s>, girder: &Profile<'s>, ratio: Term<'s>) -> Term<'s> {
    let (strip, cited, under_joists) = (layout.slab.strip, sheet.cite(FREQUENCY), layout.bay.framing().has_joists());
    let (t, hr, area) = (strip.topping, strip.rib_height, girder.area.unwrap_or(0.0.into()));
    let width = cited.step("bg", "Width of its slab", IN, sum(line.line.sides().map(|side| min(0.2 * layout.bay.girder_span, side / 2.0))));
    let topping = sheet.step("At as A_t", "Transformed area of the topping", IN2, width * t / ratio);
    let ribs = sheet.step("Ar", "Transformed area of the ribs", IN2, width * hr * strip.rib_width / (ratio * strip.pitch));
    let soffit = if under_joists { girder.depth / 2.0 + Joist::SEAT * IN } else { girder.depth / 2.0 };
    let to_ribs = sheet.step("er", "Height of the ribs above the girder's centroid", IN, soffit + hr / 2.0);
    let to_topping = sheet.step("et", "Height of the topping above it", IN, to_ribs + (hr + t) / 2.0);
    let axis =
        sheet.step("yg", "Height of the neutral axis above it", IN, (topping * to_topping + ribs * to_ribs) / (area + topping + ribs));
    let slab = topping * (t.pow(2) / 12.0 + (to_topping - axis).pow(2)) + ribs * (hr.pow(2) / 12.0 + (to_ribs - axis).pow(2));
    let composite = girder.inertia + area * axis.pow(2) + slab;
    if !under_joists {
        return cited.step("Ig", "Composite moment of inertia", IN4, composite);
    }
    let rigid = cited.step("Ig_rigid as I_gc", "Composite moment of inertia, with rigid seats", IN4, composite);
    cited.step("Ig", "Effective moment of inertia, under joist seats", IN4, girder.inertia + (rigid - girder.inertia) / 4.0)
}
