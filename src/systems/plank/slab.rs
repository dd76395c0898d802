//! One plank, topped or untopped: its section, and the search for it and its strands.

use super::Site;
use super::input::{OwnSection, PlankSection};
use crate::catalog::{PlankShape, Strand, StrandPattern};
use crate::codes::aci318::{Band, Bands};
use crate::members::ServiceDeflection;
use crate::members::prestressed::{ProvidedCover, SlabFire, StrandCover};
use crate::members::pretensioned::{Kind, Loads, Member, Section, Strands};
use crate::sheet::unused::{stated, warn_of_unused};
use crate::sheet::{Clause, Designation, MemberKind, Refusal, Sheet, Term, Text, ToText, max};
use crate::units::*;

pub struct Plank<'s> {
    pub name: &'static str,
    pub pattern: Option<StrandPattern>,
    pub section: Section<'s>,
    pub span: Term<'s>,
    pub width: Term<'s>,
    pub bearing: Term<'s>,
    /// Pressures: the plank alone, and with its topping.
    pub own_weight: Term<'s>,
    pub weight: Term<'s>,
    /// Its thickness and strength.
    pub topping: Option<[Term<'s>; 2]>,
    pub deflection: ServiceDeflection<'s>,
    /// The clear cover below its strands.
    cover: Option<Term<'s>>,
}

#[derive(Clone, Copy)]
pub enum Shape<'a> {
    Generic(&'static PlankShape),
    Own(&'a OwnSection),
}

impl ToText for Shape<'_> {
    fn append_to(&self, text: &mut Text) {
        self.name().append_to(text);
    }
}

impl Designation for Shape<'_> {
    fn spelling(&self) -> String {
        self.name().to_owned()
    }
}

/// A plank's figures without topping.
#[derive(Clone, Copy)]
struct Bare<'s> {
    depth: Term<'s>,
    width: Term<'s>,
    area: Term<'s>,
    inertia: Term<'s>,
    web: Term<'s>,
    volume_to_surface: Term<'s>,
    centroid: Term<'s>,
    weight: Term<'s>,
}

impl<'a> Shape<'a> {
    /// The given section, or else those of the catalog that fit the limit on depth.
    pub fn candidates(site: &Site<'a, '_>) -> Vec<Self> {
        let topping = site.input.topping.as_ref().map_or(0.0, |topping| topping.thickness.to(IN));
        let fits = |(index, shape): &(usize, &PlankShape)| *index == 0 || site.floor.criteria.allows_depth(shape.depth + topping);
        match &site.input.plank.section.given {
            Some(PlankSection::Generic(shape)) => vec![Self::Generic(shape)],
            Some(PlankSection::Own(own)) => vec![Self::Own(own)],
            None => PlankShape::all().iter().enumerate().filter(fits).map(|(_, shape)| Self::Generic(shape)).collect(),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Generic(shape) => &shape.name,
            Self::Own(_) => "custom",
        }
    }

    fn record<'s>(self, sheet: Sheet<'s>, density: Term<'s>) -> Bare<'s> {
        const FIGURES: [(&str, &str, Unit); 6] = [
            ("h", "Depth", IN),
            ("b", "Width", IN),
            ("A", "Area", IN2),
            ("I", "Moment of inertia", IN4),
            ("bw", "Width of the webs", IN),
            ("VS as V/S", "Volume over surface", IN),
        ];
        let figure = |index: usize| {
            let (name, title, unit) = FIGURES[index];
            match self {
                Self::Generic(shape) => {
                    let listed = [shape.depth, PlankShape::WIDTH, shape.area, shape.inertia, shape.web, shape.volume_to_surface][index];
                    sheet.cite(PlankShape::SOURCE).listed(name, title, unit, listed * unit)
                }
                Self::Own(own) => sheet.input(
                    name,
                    title,
                    unit,
                    [&own.depth, &own.width, &own.area, &own.inertia, &own.web, &own.volume_to_surface][index],
                ),
            }
        };
        let ([depth, width, area, inertia, web, volume_to_surface], own) =
            (std::array::from_fn(figure), if let Self::Own(own) = self { Some(own) } else { None });
        let centroid = sheet.input_or("yb", "Height of the centroid", IN, own.and_then(|own| own.centroid.as_ref()), depth / 2.0);
        let weight =
            sheet.input_or("weight as q_0", "Weight of the plank", PSF, own.and_then(|own| own.weight.as_ref()), area * density / width);
        Bare { depth, width, area, inertia, web, volume_to_surface, centroid, weight }
    }
}

impl<'s> Plank<'s> {
    /// Of `shapes` in order, and then their strands: the first that passes every check of the plank.
    pub fn design(sheet: Sheet<'s>, site: &Site<'_, 's>, shapes: &[Shape<'_>]) -> Result<Self, Refusal> {
        let input = &site.input.plank;
        let patterns = |shape: Shape<'_>| match shape {
            Shape::Generic(shape) if input.strands.given.is_none() && input.load_table.is_none() => shape.patterns().map(Some).collect(),
            _ => vec![input.strands.given],
        };
        let candidates: Vec<_> =
            shapes.iter().flat_map(|&shape| patterns(shape).into_iter().map(move |pattern| (shape, pattern))).collect();
        let found = sheet.first_passing(candidates.iter().copied(), |sheet, (shape, pattern)| Self::check(sheet, site, shape, pattern));
        let ((shape, pattern), passes) = found.ok_or_else(|| input.section.key.refuse("no plank is listed", "give a `section`"))?;
        if !passes && candidates.len() > 1 {
            sheet.warn_of_no_design();
        }
        sheet.section(format_args!("Plank: {}{}", shape.name(), pattern.map_or(String::new(), |pattern| format!(", {pattern}"))));
        let plank = Self::check(sheet, site, shape, pattern)?;
        if let Shape::Generic(PlankShape { name, unconfirmed, .. }) = shape {
            sheet.note("This is a generic section of the PCI Design Handbook. Makers' sections differ, and the maker's design governs.");
            if let Some(figures) = unconfirmed {
                sheet.warn(format_args!(
                    "{figures} of the generic {name} could not be confirmed against the handbook. Use the maker's own section."
                ));
                sheet.unconfirmed(format_args!("{figures} of the generic {name} plank."));
            }
        }
        if pattern.is_none() {
            let keys = [&input.strand_height, &input.jacking, &input.tension_limit].map(stated);
            warn_of_unused(sheet, "because the manufacturer's load table replaces the calculation", keys);
        }
        let (aggregate, solid) = (site.input.concrete.aggregate, plank.section.area / plank.width);
        let cover = plank.cover.map(|cover| ProvidedCover {
            clear: cover,
            required: StrandCover::required(site.floor.basis(), aggregate, site.input.restrained),
        });
        SlabFire { aggregate, thickness: plank.topping.map_or(solid, |[thickness, _]| solid + thickness), cover, is_advice: true }
            .check(sheet, site.floor.basis());
        let weaker = plank.topping.map(|[_, fc]| fc).filter(|fc| fc.below(site.concrete.fc).holds);
        site.floor.basis().check_durability(sheet, weaker.unwrap_or(site.concrete.fc));
        let details =
            [pattern.map(|pattern| format!("{pattern} strands")), plank.topping.map(|[thickness, _]| format!("{thickness} topping"))];
        sheet.schedule(
            "Planks",
            plank.name,
            details.into_iter().flatten().collect::<Vec<_>>().join(", "),
            input.section.given.is_none() || candidates.len() > 1,
        );
        Ok(plank)
    }

    fn check(system: Sheet<'s>, site: &Site<'_, 's>, shape: Shape<'_>, pattern: Option<StrandPattern>) -> Result<Self, Refusal> {
        let (sheet, input, floor) = (system.member(MemberKind::Plank), &site.input.plank, site.floor);
        sheet.layout("section", "Section", &input.section, &shape);
        pattern.inspect(|pattern| sheet.layout("strands", "Strands", &input.strands, pattern));
        let topping = site.input.topping.as_ref().map(|topping| {
            let place = system.scope("topping", "");
            [
                place.input("thickness as t", "Thickness of the topping", IN, &topping.thickness),
                place.input("fc as f'_ct", "Strength of the topping", KSI, &floor.basis().durable_strength(&topping.fc)),
            ]
        });
        let bearing = sheet.input("bearing as l_b", "Length of bearing", IN, &input.bearing);
        let bare = shape.record(sheet, site.concrete.density);
        let (section, span, b) =
            (topped(sheet, site, &bare, topping), sheet.step("L", "Span", FT, floor.grid.bay(site.input.span)), bare.width);
        let strands = pattern.map(|pattern| strands(sheet, site, pattern, bare.depth)).transpose()?;

        sheet.heading("Loads on one plank");
        let topping_weight =
            topping.map(|[thickness, _]| sheet.step("topping_weight as q_t", "Weight of the topping", PSF, thickness * (150.0 * PCF)));
        let loads = Loads {
            own: sheet.step("w0", "Self-weight", KLF, bare.weight * b),
            topping: topping_weight.map(|weight| sheet.step("wt", "The topping", KLF, weight * b)),
            superimposed: sheet.step("wsd", "Superimposed dead load", KLF, floor.superimposed * b),
            live: sheet.step("wL", "Live load, unreduced", KLF, floor.live.whole() * b),
        };
        let needed = sheet.step("w_super as q_super", "Superimposed load", PSF, floor.superimposed + floor.live.whole());
        check_table(sheet, site, span, needed)?;
        let cited = sheet.detailing().cite(floor.codes.concrete.either("§16.6.2.2", "§16.2.6.2"));
        cited.check(
            "bearing_length",
            "Length of bearing",
            cited.step("bearing_min as l_b,min", "Least bearing", IN, max(2.0 * IN, span / 180.0)),
            bearing,
        );

        let member = Member { floor, concrete: site.concrete, section: &section, span, loads, kind: Kind::Plank };
        let deflection = match strands {
            Some(strands) => {
                let checked = member.check(sheet, strands)?;
                sheet.heading("Safe load, as a load table would give it");
                let live = sheet.step("wL_safe", "Live load that strength and service tension allow", KLF, checked.safe_live);
                sheet.step("w_safe as q_safe", "Safe superimposed load", PSF, floor.superimposed + live / b);
                checked.deflection
            }
            None => {
                let (topping, superimposed) = member.dead_deflections(sheet);
                let live = sheet.step("delta_live as δ_L", "Live-load deflection, uncracked", IN, member.uncracked_live_deflection());
                floor.criteria.check_live(sheet.cite(floor.codes.concrete.prestressed_deflection()), live, span);
                let immediate = topping.map_or(superimposed, |topping| topping + superimposed) + live;
                ServiceDeflection { immediate, live, long_term: None }
            }
        };
        let (own_weight, weight) = (bare.weight, topping_weight.map_or(bare.weight, |topping| bare.weight + topping));
        let cover = strands.map(|strands| strands.height - strands.diameter / 2.0);
        Ok(Self { name: shape.name(), pattern, section, span, width: b, bearing, own_weight, weight, topping, deflection, cover })
    }
}

/// The section with any topping. For the stress block the plank is two flanges on a web.
fn topped<'s>(sheet: Sheet<'s>, site: &Site<'_, 's>, bare: &Bare<'s>, topping: Option<[Term<'s>; 2]>) -> Section<'s> {
    let (Bare { depth: h, width: b, area, inertia, web, volume_to_surface, centroid, .. }, fc) = (*bare, site.concrete.fc);
    let flange = sheet.step("hf", "Equivalent thickness of a flange", IN, (area - web * h) / (2.0 * (b - web)));
    let bands = topping
        .map(|[t, fc]| [t, b, fc])
        .into_iter()
        .chain([[flange, b, fc], [h - 2.0 * flange, web, fc], [flange, b, fc]])
        .map(|[thickness, width, fc]| Band { thickness, width, fc })
        .collect();
    let beta1 = site.floor.codes.concrete.stress_block_factor(sheet, topping.map_or(fc, |[_, fc]| fc));
    let (whole_depth, whole_centroid, whole_inertia) = match topping {
        None => {
            // The ids are those of a topped plank, but the sheet goes on with the bare section's own symbols.
            sheet.minor().step("ybc as y_b", "Height of the centroid", IN, centroid);
            sheet.minor().step("Ic as I", "Moment of inertia", IN4, inertia);
            (h, centroid, inertia)
        }
        Some([t, topping_fc]) => {
            let added = sheet.step("A_topping as A_t", "Transformed area of the topping", IN2, b * t * (topping_fc / fc).sqrt());
            let axis = sheet.step("ybc", "Centroid with the topping", IN, (area * centroid + added * (h + t / 2.0)) / (area + added));
            let whole = inertia + area * (axis - centroid).pow(2) + added * (t.pow(2) / 12.0 + (h + t / 2.0 - axis).pow(2));
            (sheet.step("H", "Depth with the topping", IN, h + t), axis, sheet.step("Ic", "Moment of inertia with the topping", IN4, whole))
        }
    };

    Section {
        depth: h,
        area,
        inertia,
        centroid,
        web,
        volume_to_surface,
        whole_depth,
        whole_centroid,
        whole_inertia,
        compression: Bands { bands, beta1 },
    }
}

fn strands<'s>(sheet: Sheet<'s>, site: &Site<'_, 's>, pattern: StrandPattern, depth: Term<'s>) -> Result<Strands<'s>, Refusal> {
    let (input, table) = (&site.input.plank, sheet.cite(Strand::SOURCE));
    let height = sheet.input("strand_height as y_s", "Height of the strands", IN, &input.strand_height);
    if height.at_least(depth / 2.0).holds {
        return Err(input
            .strand_height
            .key
            .refuse("the strands lie outside the lower half of the plank", "give their height above the soffit"));
    }
    let jacking = sheet.input("jacking as r", "Jacking stress, over fpu", NUMBER, &input.jacking);
    let tension_limit = sheet.input("tension_limit as k_t", "Tension allowed, over √f'c", NUMBER, &input.tension_limit);
    let diameter = table.listed("db", "Diameter of a strand", IN, pattern.strand.diameter * IN);
    let area = pattern.count as f64 * table.listed("A_strand as A_p1", "Area of a strand", IN2, pattern.strand.area * IN2);
    Ok(Strands { area: sheet.step("Aps", "Area of the strands", IN2, area), diameter, height, jacking, tension_limit })
}

/// A maker's table is read at the first row that reaches the span, without interpolating.
fn check_table<'s>(sheet: Sheet<'s>, site: &Site<'_, 's>, span: Term<'s>, needed: Term<'s>) -> Result<(), Refusal> {
    let Some(table) = &site.input.plank.load_table else { return Ok(()) };
    let row = table.value.iter().find(|row| at_most(span.base(), row.span.value.base));
    let row = row.ok_or_else(|| {
        table.key.refuse(format!("the table does not reach the span of {span}"), "add its longer rows, or use another plank")
    })?;
    let allowed = sheet.input("w_table as q_table", format_args!("The maker's safe load, at {}", row.span.to(FT) * FT), PSF, &row.load);
    sheet.cite(Clause::new("The maker's table", "")).check("load_table", "Maker's safe load", needed, allowed);
    Ok(())
}
