//! The shear connection of a composite member: how many studs fit, how many work, and what they carry.

use super::bay::Layout;
use crate::codes::Aisc360;
use crate::codes::aisc360::{CompositeSection, Ribs};
use crate::members::w_beam::SteelMember;
use crate::sheet::{Clause, Given, Refusal, Sheet, Size, Term, max, min};
use crate::units::*;

/// The room for studs on a member.
pub struct Connection<'s> {
    pub single: Term<'s>,
    /// On a beam: the ribs in a shear span, and the strength of each of two studs in one.
    ribs: Option<(Term<'s>, Term<'s>)>,
    pub shear_span: Term<'s>,
    /// The studs that fit in a shear span.
    pub most: Term<'s>,
    /// The studs that only hold the slab down, in a middle space that has no shear.
    idle: Option<Term<'s>>,
    widest_spacing: Term<'s>,
    least_strength: Term<'s>,
    ductile_strength: Term<'s>,
}

pub struct PlacedStuds<'s> {
    pub total: Term<'s>,
    /// Those that count in one shear span.
    pub working: Term<'s>,
    pub strength: Term<'s>,
}

impl<'s> Connection<'s> {
    pub fn record(sheet: Sheet<'s>, layout: &Layout<'_, 's>, member: &SteelMember<'_, 's>, section: &CompositeSection<'s>) -> Self {
        let (code, concrete, strip, span) = (member.basis.codes.steel, layout.bay.concrete, layout.slab.strip, member.span.length);
        let (shape, spacing_rules) = (member.beam.section, sheet.cite(code.stud_spacing()));
        let lie =
            if member.span.points.is_some() { Ribs::Along { width: strip.rib_width, height: strip.rib_height } } else { Ribs::Across };
        let (single, paired) = code.stud(sheet, concrete.fc, concrete.modulus, lie);
        let widest_spacing = spacing_rules.step("s_max", "Greatest spacing of the studs", IN, min(8.0 * strip.depth, 36.0 * IN));

        let room = [shape.tf.at_least(0.3 * IN), shape.bf.at_least(5.5 * IN), strip.rib_width.at_least(5.0 * IN)];
        let obstacle = room.into_iter().take(if paired.is_some() { 2 } else { 3 }).find(|condition| !condition.holds);
        let (name, title) = ("av", "Shear span");
        let (shear_span, places, idle) = match member.span.points {
            None => {
                let shear_span = sheet.step(name, title, FT, span / 2.0);
                (shear_span, sheet.step("ribs as n_r", "Ribs in it", NUMBER, (shear_span / strip.pitch).floor()), None)
            }
            Some(points) => {
                let shear_span = sheet.step(name, title, FT, (points.spaces / 2.0).floor() * points.spacing);
                let title = "Studs in the middle space, which has no shear";
                let idle = || sheet.step("n_middle as n_mid", title, NUMBER, (points.spacing / widest_spacing).ceil() - 1.0);
                (shear_span, (shear_span / (4.5 * IN)).floor(), (points.spaces.count() % 2 == 1).then(idle))
            }
        };
        let most = match obstacle {
            Some(obstacle) => spacing_rules.because(obstacle).step("n_max", "Studs that fit, in one row", NUMBER, places),
            None => spacing_rules.step("n_max", "Studs that fit, in pairs", NUMBER, 2.0 * places),
        };

        // Ribs that run along a girder add their concrete to the slab's.
        let thickness = if paired.is_some() { strip.topping } else { strip.mean_depth };
        let full = min(shape.area * section.steel.fy, 0.85 * concrete.fc * section.width * thickness);
        let full = sheet.cite(code.at("§I3.2d")).step("Cf", "Force for full composite action", KIP, full);
        let least_strength = sheet.cite(Clause::PRACTICE).step("sumQn_min", "Least connection", KIP, 0.25 * full);
        let is_long = span.above(30.0 * FT);
        let ductile = if is_long.holds { min(0.5 * full, 16.0 * KLF * shear_span) } else { (0.0 * KIP).into() };
        let ductile_strength =
            sheet.cite(code.stud_ductility()).because(is_long).step("sumQn_ductile", "Connection needed for ductility", KIP, ductile);
        Self {
            single,
            ribs: paired.map(|paired| (places, paired)),
            shear_span,
            most,
            idle,
            widest_spacing,
            least_strength,
            ductile_strength,
        }
    }

    /// Checks the given studs, or else `found` in each shear span, which a search chose to carry `moment`.
    pub fn check(
        &self,
        sheet: Sheet<'s>,
        code: Aisc360,
        size: &Size<Given>,
        found: usize,
        moment: Term<'s>,
    ) -> Result<PlacedStuds<'s>, Refusal> {
        let idle = self.idle.map_or(0, Term::count);
        let total =
            sheet.size("studs as n_tot", "Studs on the member", NUMBER, size, (2 * found + idle) as f64, &[moment, self.single, self.most]);
        if total.count() < idle + 2 {
            return Err(size.key.refuse("too few studs are left for one in each shear span", format!("give at least {}", idle + 2)));
        }
        let count = sheet.step("n", "Studs in each shear span", NUMBER, (self.idle.map_or(total, |idle| total - idle) / 2.0).floor());
        let spacing_rules = sheet.cite(code.stud_spacing()).detailing();
        let fits = spacing_rules.check("stud_fit", "Room for the studs", count, self.most).ok;
        let spacing = sheet.step("s_studs", "Spacing of the studs", IN, self.shear_span / count);
        spacing_rules.check("stud_spacing", "Stud spacing", spacing, self.widest_spacing);

        // Studs that do not fit add nothing.
        let working = if fits { count } else { self.most };
        let strength = match self.ribs {
            Some((ribs, paired)) if working.above(ribs).holds => {
                let doubled = sheet.step("doubled as m", "Ribs with two studs", NUMBER, max(0.0, working - ribs));
                (working - 2.0 * doubled) * self.single + 2.0 * doubled * paired
            }
            _ => working * self.single,
        };
        let strength = sheet.cite(code.stud_strength()).step("sumQn", "Strength of the connection", KIP, strength);
        sheet.cite(Clause::PRACTICE).detailing().check("composite_minimum", "Least composite action", self.least_strength, strength);
        let ductility = sheet.cite(code.stud_ductility()).advisory_if(!code.requires_stud_ductility());
        ductility.check("ductility", "Ductility of the connection", self.ductile_strength, strength);
        Ok(PlacedStuds { total, working, strength })
    }
}
