//! The moments and shears in a filigree member's typical span, by the coefficients or by frame analysis.

use super::member::Member;
use crate::analysis::frame::{Frame, Pattern, Span};
use crate::analysis::{Ends, SpanMoments};
use crate::codes::Aci318;
use crate::codes::aci318::OuterSupport;
use crate::input::Axis;
use crate::members::continuous::{DiagramSpan, Loads, column_pair, envelope, moment_diagram, stations};
use crate::members::method::{MethodLimits, neighbour_ratio};
use crate::sheet::sketch::{Figure, Sketch};
use crate::sheet::{Placement, Refusal, Sheet, Term};
use crate::units::*;

pub struct Actions<'s> {
    pub length: Term<'s>,
    /// The length that the service moments belong to.
    pub deflecting_length: Term<'s>,
    /// Dead and live.
    pub loads: [Term<'s>; 2],
    pub factored: Term<'s>,
    /// The sagging service moments, dead and live.
    pub service: [Term<'s>; 2],
    pub sagging: Term<'s>,
    /// At the left and the right face.
    pub hogging: [Term<'s>; 2],
    pub shears: [Term<'s>; 2],
}

const SERVICE: [(&str, &str); 2] = [("MD", "Dead-load moment"), ("ML", "Live-load moment")];
const HOGGING: [(&str, &str); 2] = [("Mu_left", "Moment at the left face"), ("Mu_right", "Moment at the right face")];
const SHEARS: [(&str, &str); 2] = [("Vu_left", "Shear at the left face"), ("Vu_right", "Shear at the right face")];
const SAGGING: (&str, &str) = ("Mu_pos", "Sagging moment");

impl<'s> Actions<'s> {
    pub fn record(sheet: Sheet<'s>, member: &Member<'_, 's>) -> Result<Self, Refusal> {
        let (site, floor, [load_unit, ..]) = (member.site, member.site.floor, member.units());
        let axis = site.axis(member.is_slab);
        sheet.heading("Loads and moments");
        let length = sheet.step("L", "Typical span", FT, floor.grid.bay(axis));
        let (dead, live) = match member.is_slab {
            true => (member.carried + floor.superimposed, floor.live.whole()),
            false => (
                (member.carried + floor.superimposed) * site.line_width,
                floor.codes.loads.reduced_live(sheet, floor.live, 2.0, length * site.line_width) * site.line_width,
            ),
        };
        let loads = [sheet.step("wD", "Dead load", load_unit, dead), sheet.step("wL", "Live load", load_unit, live)];
        let factored = floor.codes.loads.factored(sheet, "wu", load_unit, loads[0], loads[1]);
        let clear = sheet.step("ln as l_n", "Clear span, between the columns' faces", FT, length - site.column[axis]);
        let mut limits = MethodLimits::new(sheet, floor.codes.concrete.coefficients());
        limits.at_most("span_ratio as r_L", "A span over its neighbour", neighbour_ratio(&[&floor.grid.spans[axis]]), 1.2);
        limits.at_most("load_ratio as r_w", "Live load over dead load", loads[1] / loads[0], 3.0);
        let unfinished =
            Self { length, deflecting_length: clear, loads, factored, service: loads, sagging: factored, hogging: loads, shears: loads };
        match limits.choose("analysis", "coefficients", "the moment coefficients", false) {
            true => unfinished.by_coefficients(sheet, member, axis),
            false => unfinished.by_frame(sheet, member, axis),
        }
    }

    fn by_coefficients(self, sheet: Sheet<'s>, member: &Member<'_, 's>, axis: Axis) -> Result<Self, Refusal> {
        let (site, grid, [_, moment_unit, shear_unit]) = (member.site, &member.site.floor.grid, member.units());
        let (cited, clear, lines) = (sheet.cite(site.floor.codes.concrete.coefficients()), self.deflecting_length, grid.bay_lines(axis));
        let mut outer = OuterSupport::Beam;
        if !member.is_slab && lines.iter().any(|line| line.far.is_none()) {
            // Without a story height the columns' stiffness is not known.
            outer = OuterSupport::Column;
            if grid.story_height().is_ok() {
                let columns = column_pair(sheet, site.floor.columns_along(axis, site.modulus)?, None)?;
                outer = site.floor.codes.concrete.outer_column(sheet, columns, site.modulus * member.inertia, self.length);
            } else {
                let text = "The exterior columns are assumed to be at most 8 times as stiff as the beam. Stiffer ones raise its exterior moment by a third.";
                sheet.warn_with_hint(text, "Give `grid.story_height` to have it checked.");
            }
        }
        let divisors = Aci318::moment_divisors(grid.typical[axis], grid.spans[axis].len(), outer);
        let service =
            [0, 1].map(|load| cited.step(SERVICE[load].0, SERVICE[load].1, moment_unit, self.loads[load] * clear.pow(2) / divisors.middle));
        let sagging = cited.step(SAGGING.0, SAGGING.1, moment_unit, self.factored * clear.pow(2) / divisors.middle);
        let hogging = [0, 1].map(|end| {
            let mean =
                lines[end].far.filter(|far| far.base() != self.length.base()).map_or(clear, |far| (clear + far - site.column[axis]) / 2.0);
            // The same bars serve both faces of a first interior support, so the end span's coefficient governs them.
            let is_beside_end_span = lines[end].far.is_some() && [1, grid.spans[axis].len() - 1].contains(&lines[end].index);
            let own = if end == 0 { divisors.left } else { divisors.right };
            let divisor = if is_beside_end_span { own.min(10.0) } else { own };
            cited.step(HOGGING[end].0, HOGGING[end].1, moment_unit, -(self.factored * mean.pow(2) / divisor))
        });
        let shears = [0, 1].map(|end| {
            let is_inner_end_of_end_span = lines[end].far.is_some() && lines[1 - end].far.is_none();
            cited.step(
                SHEARS[end].0,
                SHEARS[end].1,
                shear_unit,
                if is_inner_end_of_end_span { 1.15 * self.factored } else { self.factored } * clear / 2.0,
            )
        });
        Ok(Self { service, sagging, hogging, shears, ..self })
    }

    /// The slab lies on knife edges, and the beam on its columns. Live load always lies in patterns.
    fn by_frame(self, sheet: Sheet<'s>, member: &Member<'_, 's>, axis: Axis) -> Result<Self, Refusal> {
        let (site, grid, [_, moment_unit, shear_unit]) = (member.site, &member.site.floor.grid, member.units());
        let spring =
            (!member.is_slab).then(|| column_pair(sheet, site.floor.columns_along(axis, site.modulus)?, Some(member.depth))).transpose()?;
        let spans =
            grid.spans[axis].iter().map(|length| Span::prismatic(length.base(), site.modulus.base() * member.inertia.base(), 1)).collect();
        let frame = Frame { spans, springs: vec![spring.map_or(0.0, Term::base); grid.spans[axis].len() + 1] };
        let loads = Loads::uniform(grid.spans[axis].iter().map(|_| (self.loads[0].base(), self.loads[1].base())));
        let (cases, span, length) = (loads.factored_cases(&frame, Some(1.0)), grid.typical[axis], self.length.base());
        let uses = [self.length, self.loads[0], self.loads[1], spring.unwrap_or(member.inertia)];
        let solved =
            |(name, title): (&str, &str), unit: Unit, found: f64| sheet.solved(name, title, unit, found / unit.factor() * unit, &uses);
        let greatest = |moment: &dyn Fn(f64) -> f64| stations(length).map(moment).fold(f64::MIN, f64::max);

        let under_live: Vec<_> = loads.arrangements(Some(1.0)).map(|(_, pattern)| loads.solve(&frame, 0.0, 1.0, pattern).0[span]).collect();
        let under_dead = loads.solve(&frame, 1.0, 0.0, Pattern::All).0[span];
        let service =
            [greatest(&|x| under_dead.moment(x)), greatest(&|x| under_live.iter().map(|forces| forces.moment(x)).fold(f64::MIN, f64::max))];
        let service = [0, 1].map(|load| solved(SERVICE[load], moment_unit, service[load]));
        let sagging = solved(SAGGING, moment_unit, greatest(&|x| envelope(&cases, span, |forces| forces.moment(x))).max(0.0));
        let inset = (site.column[axis].base() / 2.0).min(0.175 * length);
        let faces = [inset, length - inset];
        let hogging =
            [0, 1].map(|end| solved(HOGGING[end], moment_unit, -envelope(&cases, span, |forces| -forces.moment(faces[end])).max(0.0)));
        let shears = [0, 1].map(|end| solved(SHEARS[end], shear_unit, envelope(&cases, span, |forces| forces.shear(faces[end]).abs())));
        if envelope(&cases, span, |forces| -forces.moment(length / 2.0)) > 0.0 {
            let name = if member.is_slab { "slab" } else { "beam" };
            sheet.warn(format_args!("The {name} can hog at midspan, so its top bars must run through the typical span."));
        }
        sheet.figure(Placement::Appendix, || {
            let labelled = |(index, length): (usize, &Term<'s>)| {
                let [left, middle, right] = if index == span { [hogging[0], sagging, hogging[1]] } else { [0.0.into(); 3] };
                DiagramSpan { length: length.base(), faces: Ends::both(inset), moments: SpanMoments { left, middle, right } }
            };
            let spans: Vec<_> = grid.spans[axis].iter().enumerate().map(labelled).collect();
            Figure::new("Factored moments, sagging upward", Sketch::Graph(moment_diagram(&spans, &cases, moment_unit)))
        });
        Ok(Self { deflecting_length: self.length, service, sagging, hogging, shears, ..self })
    }
}
