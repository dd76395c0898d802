//! A post-tensioned frame before its tendons are known: its section, its supports, and its moments under gravity.

use super::input::FrameInput;
use super::{Band, Site, Slab};
use crate::analysis::frame::{self, Pattern, Solution};
use crate::analysis::tee::{Gross, Tee, TeeNames};
use crate::codes::Aci318;
use crate::input::Axis;
use crate::members::continuous::{Case, Loads, column_pair, span_sheet};
use crate::plan::LineName;
use crate::sheet::{MemberKind, Placement, Places, Refusal, Sheet, Term, greatest, row};
use crate::systems::Floor;
use crate::units::*;

pub struct Frame<'a, 's> {
    pub slab: &'a Slab<'a, 's>,
    pub site: &'a Site<'a, 's>,
    pub input: &'a FrameInput,
    pub axis: Axis,
    pub lengths: &'a [Term<'s>],
    /// l2.
    pub width: Term<'s>,
    /// The band that runs along it, if one does.
    pub band: Option<Band<'s>>,
    pub depth: Term<'s>,
    pub area: Term<'s>,
    pub inertia: Term<'s>,
    /// Above the soffit.
    pub centroid: Term<'s>,
    /// The bottom and the top section modulus.
    pub moduli: [Term<'s>; 2],
    pub spring: Term<'s>,
    /// Line loads: its own weight, all the dead load, and each span's live load.
    pub own_weight: Term<'s>,
    pub dead: Term<'s>,
    pub live: Vec<Term<'s>>,
    pub structure: frame::Frame,
    pub under_dead: Solution,
    /// Under the live load alone, in each of its arrangements.
    pub under_live: Vec<Solution>,
    pub cases: Vec<Case>,
}

impl<'a, 's> Frame<'a, 's> {
    pub fn sheet(&self, system: Sheet<'s>) -> Sheet<'s> {
        system.named_member(MemberKind::Frame, self.axis, format_args!("{} frame", self.axis))
    }

    pub fn record(system: Sheet<'s>, slab: &'a Slab<'a, 's>, axis: Axis) -> Result<Self, Refusal> {
        let (site, t, floor) = (slab.site, slab.thickness, slab.site.floor);
        system.section(format_args!("Frame along {axis}: tendons and stresses"));
        let (sheet, line, lengths) = (
            system.named_member(MemberKind::Frame, axis, format_args!("{axis} frame")),
            floor.grid.wider_line(axis.across()),
            &floor.grid.spans[axis],
        );
        floor.warn_of_wider_line(sheet, axis.across());
        let width = sheet.step("l2", format_args!("Width of the frame on line {}", LineName(axis.across(), line.index)), FT, line.width());
        let band = slab.band.filter(|band| band.axis == axis);
        let tee = band.map(|band| Tee { flange_width: width, flange_thickness: t, stem_width: band.width, projection: band.depth - t });
        let area = sheet.step("A", "Area", IN2, tee.map_or(width * t, |tee| tee.area()));
        let gross = tee.map_or_else(
            || Gross::of_rectangle(sheet, "I", "Moment of inertia", width, t),
            |tee| tee.record(sheet, TeeNames { centroid: "yt", inertia: "I" }, "Moment of inertia"),
        );
        let depth = band.map_or(t, |band| band.depth);
        let (inertia, centroid) = (gross.inertia, sheet.step("yb", "Height of the centroid", IN, depth - gross.to_top));
        let moduli = [
            sheet.step("Sb", "Bottom section modulus", IN3, inertia / centroid),
            sheet.step("St", "Top section modulus", IN3, inertia / (depth - centroid)),
        ];
        let spring = equivalent_column(sheet, slab, axis, width, band.map(|_| inertia))?;

        sheet.heading("Loads");
        let own_weight = sheet.step("w0", "Self-weight", KLF, slab.bulk.weight * width);
        let dead = sheet.step("wD", "Dead load", KLF, own_weight + floor.superimposed * width);
        let (live, share) = live_loads(sheet, floor, lengths, width, dead);

        let spans = lengths.iter().map(|length| frame::Span::prismatic(length.base(), site.modulus.base() * inertia.base(), 1)).collect();
        let structure = frame::Frame { spans, springs: vec![spring.base(); lengths.len() + 1] };
        let loads = Loads::uniform(live.iter().map(|live| (dead.base(), live.base())));
        let under_live = loads.arrangements(share).map(|(share, pattern)| loads.solve(&structure, 0.0, share, pattern)).collect();
        let (under_dead, cases, input) =
            (loads.solve(&structure, 1.0, 0.0, Pattern::All), loads.factored_cases(&structure, share), site.input.frame(axis));
        Ok(Self {
            slab,
            site,
            input,
            axis,
            lengths,
            width,
            band,
            depth,
            area,
            inertia,
            centroid,
            moduli,
            spring,
            own_weight,
            dead,
            live,
            structure,
            under_dead,
            under_live,
            cases,
        })
    }

    pub fn is_edge(&self, support: usize) -> bool {
        support == 0 || support == self.lengths.len()
    }

    /// Where a span's two support sections lie, from its left end.
    pub fn faces(&self, span: usize) -> [f64; 2] {
        let length = self.lengths[span].base();
        let inset = if self.site.input.has_columns { (self.site.column[self.axis].base() / 2.0).min(0.175 * length) } else { 0.0 };
        [inset, length - inset]
    }

    /// The support sections beside a support, each as its span and its place in it.
    pub fn faces_at(&self, support: usize) -> impl Iterator<Item = (usize, f64)> {
        let left = support.checked_sub(1).map(|span| (span, self.faces(span)[1]));
        left.into_iter().chain((support < self.lengths.len()).then(|| (support, self.faces(support)[0])))
    }

    /// The least and the greatest moment under live load.
    pub fn live_moments(&self, span: usize, x: f64) -> [f64; 2] {
        let moments = self.under_live.iter().map(|solution| solution.0[span].moment(x));
        moments.fold([f64::INFINITY, f64::NEG_INFINITY], |[least, most], moment| [least.min(moment), most.max(moment)])
    }
}

/// Records each span's live load. Gives them, and the share that lies in patterns if any does.
fn live_loads<'s>(
    sheet: Sheet<'s>,
    floor: &Floor<'s>,
    lengths: &[Term<'s>],
    width: Term<'s>,
    dead: Term<'s>,
) -> (Vec<Term<'s>>, Option<f64>) {
    let mut places = Places::default();
    let live = |(index, &length): (usize, &Term<'s>)| {
        let place = span_sheet(sheet, index).announce();
        let pressure = floor.codes.loads.reduced_live(place, floor.live, 1.0, length * width);
        let live = place.step("wL", "Live load on the frame", KLF, pressure * width);
        places.add(place, length.base(), || row![length, pressure, live]);
        live
    };
    let live: Vec<_> = lengths.iter().enumerate().map(live).collect();
    places.finish(sheet, Placement::Appendix, "Live loads", &["Span", "Pressure", "On the frame"]);
    let needs_patterns = greatest(live.iter().copied()).above(0.75 * dead);
    let cited = sheet.cite(floor.codes.concrete.either("§13.7.6", "§6.4.3")).because(needs_patterns);
    cited.choice(
        "live_patterns",
        "Live load lies",
        if needs_patterns.holds { "on all spans, and three quarters of it in patterns" } else { "on all spans" },
    );
    (live, needs_patterns.holds.then_some(0.75))
}

/// Records `Kec`, which every support has. A frame along the bands gives its own `inertia`.
fn equivalent_column<'s>(
    sheet: Sheet<'s>,
    slab: &Slab<'_, 's>,
    axis: Axis,
    width: Term<'s>,
    inertia: Option<Term<'s>>,
) -> Result<Term<'s>, Refusal> {
    let (site, t) = (slab.site, slab.thickness);
    if !site.input.has_columns {
        return Ok(sheet.step("Kec", "The columns give no restraint", KIP_IN, 0.0));
    }
    sheet.heading("Equivalent column");
    let cited = sheet.cite(site.floor.codes.concrete.equivalent_frame());
    let columns = column_pair(cited, site.floor.columns_along(axis, site.modulus)?, Some(slab.bulk.depth))?;
    let [a, b] = slab.band.filter(|band| band.axis != axis).map_or([t, site.column[axis]], |band| [band.depth, band.width]);
    let constant = cited.step("C", "Torsional constant", IN4, Aci318::torsion_constant(a, b));
    let torsion = 2.0 * Aci318::torsional_stiffness(site.modulus, constant, width, site.column[axis.across()]);
    let torsion = cited.step(
        "Kt",
        "Stiffness of the torsional members",
        KIP_IN,
        inertia.map_or(torsion, |inertia| torsion * (12.0 * inertia / (width * t.pow(3)))),
    );
    Ok(cited.step("Kec", "Equivalent column", KIP_IN, columns * torsion / (columns + torsion)))
}
