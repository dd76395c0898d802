//! The shear connection of a composite member: how many studs fit, how many work, and what they carry.

use super::CompositeSlab;
use crate::codes::Aisc360;
use crate::codes::aisc360::{CompositeSection, LEAST_FLANGE_OFF_THE_WEB, LEAST_STUD_PITCH, Ribs, StudStrength};
use crate::members::simple_span::SimpleSpan;
use crate::members::w_beam::SteelMember;
use crate::sheet::{Clause, Given, Refusal, Sheet, Size, Term, Text, ToText, max, text};
use crate::units::*;

/// Practice sets studs in pairs only on a flange, and in a rib along it, of these widths.
const LEAST_FLANGE_FOR_PAIRS: Amount = Amount::new(5.5, IN);
const LEAST_RIB_FOR_PAIRS: Amount = Amount::new(5.0, IN);
/// The least share of full composite action that practice accepts.
const LEAST_COMPOSITE_ACTION: f64 = 0.25;

/// The room for studs on a member.
pub struct Connection<'s> {
    pub stud: StudStrength<'s>,
    /// The places for a stud, or a pair, in a shear span. On a beam they are its ribs.
    places: Term<'s>,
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
    pub layout: StudLayout,
    pub strength: Term<'s>,
}

/// How the studs are spread along a member, as a framing plan gives it.
#[derive(Clone, Copy)]
pub enum StudLayout {
    Uniform(usize),
    /// On a girder with no shear between its middle point loads. Uniform spacing would leave too few in the shear spans.
    Segmented {
        each_end: usize,
        middle: usize,
    },
}

/// "26", or "9, 3, 9".
impl ToText for StudLayout {
    fn append_to(&self, text: &mut Text) {
        match *self {
            Self::Uniform(total) => total.append_to(text),
            Self::Segmented { each_end, middle } => text!(each_end, ", ", middle, ", ", each_end).append_to(text),
        }
    }
}

/// The length between a support and the greatest moment.
struct ShearSpan<'s> {
    length: Term<'s>,
    places: Term<'s>,
    idle: Option<Term<'s>>,
}

impl<'s> ShearSpan<'s> {
    fn record(sheet: Sheet<'s>, span: &SimpleSpan<'s>, rib_pitch: Term<'s>, widest_spacing: Term<'s>) -> Self {
        let record_length = |length: Term<'s>| sheet.step("av", "Shear span", FT, length);
        let Some(points) = span.points else {
            let length = record_length(span.length / 2.0);
            return Self {
                length,
                places: sheet.step("ribs as n_r", "Deck ribs in the shear span", NUMBER, (length / rib_pitch).floor()),
                idle: None,
            };
        };
        let length = record_length((points.spaces / 2.0).floor() * points.spacing);
        let title = "Studs in the middle segment, where shear is zero";
        let idle = || sheet.step("n_middle as n_mid", title, NUMBER, (points.spacing / widest_spacing).ceil() - 1.0);
        Self { length, places: (length / LEAST_STUD_PITCH).floor(), idle: (points.spaces.count() % 2 == 1).then(idle) }
    }
}

impl<'s> Connection<'s> {
    pub fn record(sheet: Sheet<'s>, slab: &CompositeSlab<'_, 's>, member: &SteelMember<'_, 's>, section: &CompositeSection<'s>) -> Self {
        let CompositeSlab { strip, concrete, .. } = *slab;
        let code = member.basis.codes.steel;
        let shape = member.beam.section;
        // The deck crosses the beams, so its ribs run along a member that carries beams.
        let is_along_ribs = member.span.points.is_some();
        let ribs = if is_along_ribs { Ribs::Along { width: strip.rib_width, height: strip.rib_height } } else { Ribs::Across };
        let stud = code.stud(sheet, concrete.fc, concrete.modulus, ribs);
        let widest_spacing = code.greatest_stud_spacing(sheet, strip.depth);
        let ShearSpan { length: shear_span, places, idle } = ShearSpan::record(sheet, &member.span, strip.pitch, widest_spacing);

        let room_on_flange = [shape.tf.at_least(LEAST_FLANGE_OFF_THE_WEB), shape.bf.at_least(LEAST_FLANGE_FOR_PAIRS)];
        let room_in_rib = is_along_ribs.then(|| strip.rib_width.at_least(LEAST_RIB_FOR_PAIRS));
        let spacing_rules = sheet.cite(code.stud_spacing());
        let most = match room_on_flange.into_iter().chain(room_in_rib).find(|room| !room.holds) {
            Some(obstacle) => spacing_rules.because(obstacle).step("n_max", "Maximum number of studs, in one row", NUMBER, places),
            None => spacing_rules.step("n_max", "Maximum number of studs, in pairs", NUMBER, 2.0 * places),
        };

        // Ribs that run along a girder add their concrete to the slab's.
        let full = code.full_composite_force(sheet, section, if is_along_ribs { strip.mean_depth } else { strip.topping });
        let least_strength = sheet.cite(Clause::PRACTICE).step(
            "sumQn_min",
            "Total stud strength for minimum composite action",
            KIP,
            LEAST_COMPOSITE_ACTION * full,
        );
        let ductile_strength = code.ductile_connection(sheet, member.span.length, shear_span, full);
        Self { stud, places, shear_span, most, idle, widest_spacing, least_strength, ductile_strength }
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
        let total = sheet.size(
            "studs as n_tot",
            "Total number of studs",
            NUMBER,
            size,
            (2 * found + idle) as f64,
            &[moment, self.stud.single, self.most],
        );
        if total.count() < idle + 2 {
            return Err(size.key.refuse("too few studs are left for one in each shear span", format!("give at least {}", idle + 2)));
        }
        let count = sheet.step("n", "Studs in each shear span", NUMBER, (self.idle.map_or(total, |idle| total - idle) / 2.0).floor());
        let spacing_rules = sheet.cite(code.stud_spacing()).detailing();
        let fits = spacing_rules.check("stud_fit", "Maximum number of studs per shear span", count, self.most).ok;
        let spacing = sheet.step("s_studs", "Stud spacing", IN, self.shear_span / count);
        spacing_rules.check("stud_spacing", "Stud spacing", spacing, self.widest_spacing);

        // Studs that do not fit add nothing.
        let working = if fits { count } else { self.most };
        let strength = match self.stud.paired {
            Some(paired) if working.above(self.places).holds => {
                let doubled = sheet.step("doubled as m", "Ribs with two studs", NUMBER, max(0.0, working - self.places));
                (working - 2.0 * doubled) * self.stud.single + 2.0 * doubled * paired
            }
            _ => working * self.stud.single,
        };
        let strength = sheet.cite(code.stud_strength()).step("sumQn", "Total stud strength", KIP, strength);
        sheet.cite(Clause::PRACTICE).detailing().check("composite_minimum", "Minimum composite action", self.least_strength, strength);
        let ductility = sheet.cite(code.stud_ductility()).advisory_if(!code.requires_stud_ductility());
        ductility.check("ductility", "Ductility of the shear connection", self.ductile_strength, strength);
        let layout = match idle {
            0 => StudLayout::Uniform(total.count()),
            _ => StudLayout::Segmented { each_end: count.count(), middle: total.count() - 2 * count.count() },
        };
        Ok(PlacedStuds { total, working, layout, strength })
    }
}
