//! A hollow-core plank on a simple span, topped or untopped, and the search for its section and strands.

mod drawing;
mod input;
mod section;
mod support;
mod vibration;

pub use input::{PlankInput, ToppingInput};
pub use section::{Shape, Topping};
pub use support::{Girder, GirderLoads};

use super::prestressed::{ProvidedCover, SlabFire, StrandCover};
use super::pretensioned::{Kind, Loads, Member, Precast, Section, Strands};
use super::{Basis, ServiceDeflection};
use crate::catalog::{PlankShape, Strand, StrandPattern};
use crate::sheet::unused::{stated, warn_of_unused};
use crate::sheet::{Clause, MemberKind, Refusal, Sheet, Term, Text, ToText, text};
use crate::units::*;
use input::PlankSection;

const TOPPING_DENSITY: Amount = Amount::new(150.0, PCF);

/// A plank to check or design.
pub struct HollowCore<'a, 's> {
    pub basis: Basis<'a, 's>,
    pub input: &'a PlankInput,
    pub topping: Option<&'a ToppingInput>,
    pub concrete: Precast<'s>,
    /// Against expansion in a fire.
    pub restrained: bool,
    pub span: Term<'s>,
    /// Pressures. The live load is unreduced.
    pub superimposed: Term<'s>,
    pub live: Term<'s>,
}

/// A plank that has been checked.
pub struct Plank<'s> {
    pub name: &'static str,
    /// None where a maker's table replaces the calculation.
    pub pattern: Option<StrandPattern>,
    strands: Option<Strands<'s>>,
    pub section: Section<'s>,
    modulus: Term<'s>,
    pub span: Term<'s>,
    pub width: Term<'s>,
    pub bearing: Term<'s>,
    /// Pressures: the plank alone, and with its topping.
    pub own_weight: Term<'s>,
    pub weight: Term<'s>,
    pub topping: Option<Topping<'s>>,
    pub deflection: ServiceDeflection<'s>,
}

#[derive(Clone, Copy)]
struct Candidate<'a> {
    shape: Shape<'a>,
    pattern: Option<StrandPattern>,
}

/// "4HC8, 66-S".
fn write_label(name: &str, pattern: Option<StrandPattern>, text: &mut Text) {
    name.append_to(text);
    if let Some(pattern) = pattern {
        text!(", ", pattern).append_to(text);
    }
}

impl ToText for Candidate<'_> {
    fn append_to(&self, text: &mut Text) {
        write_label(self.shape.name(), self.pattern, text);
    }
}

impl ToText for Plank<'_> {
    fn append_to(&self, text: &mut Text) {
        write_label(self.name, self.pattern, text);
    }
}

impl<'s> Plank<'s> {
    /// `depth`, with the thickness of any topping.
    pub fn with_topping(&self, depth: Term<'s>) -> Term<'s> {
        self.topping.map_or(depth, |topping| depth + topping.thickness)
    }
}

impl<'a, 's> HollowCore<'a, 's> {
    /// The given section, or else those of the catalog that fit the limit on depth.
    pub fn shapes(&self) -> Vec<Shape<'a>> {
        let topping = self.topping.map_or(0.0, |topping| topping.thickness.to(IN));
        let fits = |(index, shape): &(usize, &PlankShape)| *index == 0 || self.basis.criteria.allows_depth(shape.depth + topping);
        match &self.input.section.given {
            Some(PlankSection::Generic(shape)) => vec![Shape::Generic(shape)],
            Some(PlankSection::Own(own)) => vec![Shape::Own(own)],
            None => PlankShape::all().iter().enumerate().filter(fits).map(|(_, shape)| Shape::Generic(shape)).collect(),
        }
    }

    /// Of `shapes` in order, and then their strands: the first that passes every check of the plank.
    pub fn design(&self, sheet: Sheet<'s>, shapes: &[Shape<'_>]) -> Result<Plank<'s>, Refusal> {
        let candidates = self.candidates(shapes);
        let found = sheet.first_passing(candidates.iter().copied(), |sheet, candidate| self.check(sheet, candidate));
        let (chosen, passes) = found.ok_or_else(|| self.input.section.key.refuse("no plank is listed", "give a `section`"))?;
        if !passes && candidates.len() > 1 {
            sheet.warn_of_no_design();
        }
        sheet.section(text!("Plank: ", chosen));
        let plank = self.check(sheet, chosen)?;
        self.remark_on(sheet, chosen);
        self.check_fire_and_durability(sheet, &plank);
        if sheet.is_recording() {
            let strands = plank.pattern.map(|pattern| text!(pattern, " strands").to_text());
            let topping = plank.topping.map(|topping| text!(topping.thickness, " topping").to_text());
            let is_designed = self.input.section.is_designed() || candidates.len() > 1;
            sheet.schedule("Planks", plank.name, Text::join(strands.into_iter().chain(topping), ", "), is_designed);
        }
        plank.draw(sheet);
        Ok(plank)
    }

    fn candidates<'c>(&self, shapes: &[Shape<'c>]) -> Vec<Candidate<'c>> {
        let designs_strands = self.input.strands.is_designed() && self.input.load_table.is_none();
        let mut candidates = Vec::new();
        for &shape in shapes {
            match shape {
                Shape::Generic(listed) if designs_strands => {
                    candidates.extend(listed.patterns().map(|pattern| Candidate { shape, pattern: Some(pattern) }));
                }
                _ => candidates.push(Candidate { shape, pattern: self.input.strands.given }),
            }
        }
        candidates
    }

    fn remark_on(&self, sheet: Sheet<'s>, chosen: Candidate<'_>) {
        if let Shape::Generic(PlankShape { name, unconfirmed, .. }) = chosen.shape {
            sheet.note("This is a generic section of the PCI Design Handbook. Manufacturers' sections differ, and the manufacturer's design governs.");
            if let Some(figures) = unconfirmed {
                sheet.warn(format_args!(
                    "{figures} of the generic {name} could not be confirmed against the handbook. Use the manufacturer's section."
                ));
                sheet.unconfirmed(format_args!("{figures} of the generic {name} plank."));
            }
        }
        if chosen.pattern.is_none() {
            let keys = [&self.input.strand_height, &self.input.jacking, &self.input.tension_limit].map(stated);
            warn_of_unused(sheet, "because the manufacturer's load table replaces the calculation", keys);
        }
    }

    fn check_fire_and_durability(&self, sheet: Sheet<'s>, plank: &Plank<'s>) {
        let Precast { fc, aggregate, .. } = self.concrete;
        let cover = plank.strands.map(|strands| ProvidedCover {
            clear: strands.height - strands.diameter / 2.0,
            required: StrandCover::required(self.basis, aggregate, self.restrained),
        });
        let thickness = plank.with_topping(plank.section.area / plank.width);
        SlabFire { aggregate, thickness, cover, is_advice: true }.check(sheet, self.basis);
        let weaker_topping = plank.topping.map(|topping| topping.fc).filter(|topping_fc| topping_fc.below(fc).holds);
        self.basis.check_durability(sheet, weaker_topping.unwrap_or(fc));
    }

    fn check(&self, system: Sheet<'s>, Candidate { shape, pattern }: Candidate<'_>) -> Result<Plank<'s>, Refusal> {
        let sheet = system.member(MemberKind::Plank);
        let code = self.basis.codes.concrete;
        sheet.layout("section", "Section", &self.input.section, &shape);
        pattern.inspect(|pattern| sheet.layout("strands", "Strands", &self.input.strands, pattern));
        let topping = self.topping.map(|input| self.record_topping(system.scope("topping", ""), input));
        let bearing = sheet.input("bearing as l_b", "Bearing length", IN, &self.input.bearing);
        let bare = shape.record(sheet, self.concrete.density);
        let width = bare.width;
        let section = bare.with_topping(sheet, code, self.concrete.fc, topping);
        let span = sheet.step("L", "Span", FT, self.span);
        let strands = pattern.map(|pattern| self.strands(sheet, pattern, bare.depth)).transpose()?;

        sheet.heading("Loads on one plank");
        let topping_weight =
            topping.map(|topping| sheet.step("topping_weight as q_t", "Topping self-weight", PSF, topping.thickness * TOPPING_DENSITY));
        let loads = Loads {
            own: sheet.step("w0", "Self-weight", KLF, bare.weight * width),
            topping: topping_weight.map(|weight| sheet.step("wt", "Composite topping", KLF, weight * width)),
            superimposed: sheet.step("wsd", "Superimposed dead load", KLF, self.superimposed * width),
            live: sheet.step("wL", "Unreduced live load", KLF, self.live * width),
        };
        let needed = sheet.step("w_super as q_super", "Superimposed load", PSF, self.superimposed + self.live);
        self.check_table(sheet, span, needed)?;
        code.pretensioned().check_slab_bearing(sheet, bearing, span);

        let member = Member { basis: self.basis, concrete: self.concrete, section: &section, span, loads, kind: Kind::Plank };
        let deflection = match strands {
            Some(strands) => self.check_prestressed(sheet, &member, strands, width)?,
            None => member.check_uncracked_deflection(sheet),
        };
        let own_weight = bare.weight;
        let weight = topping_weight.map_or(own_weight, |topping| own_weight + topping);
        let modulus = self.concrete.modulus;
        Ok(Plank { name: shape.name(), pattern, strands, section, modulus, span, width, bearing, own_weight, weight, topping, deflection })
    }

    fn check_prestressed(
        &self,
        sheet: Sheet<'s>,
        member: &Member<'_, 's>,
        strands: Strands<'s>,
        width: Term<'s>,
    ) -> Result<ServiceDeflection<'s>, Refusal> {
        let checked = member.check(sheet, strands)?;
        sheet.heading("Safe superimposed load, for comparison with load tables");
        let live = sheet.step("wL_safe", "Maximum live load for strength and service tension", KLF, checked.safe_live);
        sheet.step("w_safe as q_safe", "Safe superimposed load", PSF, self.superimposed + live / width);
        Ok(checked.deflection)
    }

    fn record_topping(&self, sheet: Sheet<'s>, input: &ToppingInput) -> Topping<'s> {
        Topping {
            thickness: sheet.input("thickness as t", "Topping thickness", IN, &input.thickness),
            fc: sheet.input("fc as f'_ct", "Specified compressive strength, topping", KSI, &self.basis.durable_strength(&input.fc)),
        }
    }

    fn strands(&self, sheet: Sheet<'s>, pattern: StrandPattern, depth: Term<'s>) -> Result<Strands<'s>, Refusal> {
        let input = self.input;
        let height = sheet.input("strand_height as y_s", "Strand centroid above the soffit", IN, &input.strand_height);
        if height.at_least(depth / 2.0).holds {
            let key = &input.strand_height.key;
            return Err(key.refuse("the strands lie outside the lower half of the plank", "give their height above the soffit"));
        }
        let jacking = sheet.input("jacking as r", "Jacking stress as a fraction of fpu", NUMBER, &input.jacking);
        let tension_limit = sheet.input("tension_limit as k_t", "Allowable tension as a multiple of √f'c", NUMBER, &input.tension_limit);
        let table = sheet.cite(Strand::SOURCE);
        let diameter = table.listed("db", "Strand diameter", IN, pattern.strand.diameter * IN);
        let area = pattern.count as f64 * table.listed("A_strand as A_p1", "Area of one strand", IN2, pattern.strand.area * IN2);
        Ok(Strands { area: sheet.step("Aps", "Area of prestressing reinforcement", IN2, area), diameter, height, jacking, tension_limit })
    }

    /// A maker's table is read at the first row that reaches the span, without interpolating.
    fn check_table(&self, sheet: Sheet<'s>, span: Term<'s>, needed: Term<'s>) -> Result<(), Refusal> {
        let Some(table) = &self.input.load_table else { return Ok(()) };
        let Some(row) = table.value.iter().find(|row| at_most(span.base(), row.span.value.base)) else {
            return Err(table
                .key
                .refuse(text!("the table does not reach the span of ", span), "add its longer rows, or use another plank"));
        };
        let allowed = sheet.input("w_table as q_table", text!("Manufacturer's safe load, at ", row.span.to(FT) * FT), PSF, &row.load);
        sheet.cite(Clause::new("Manufacturer's load table", "")).check("load_table", "Manufacturer's safe load", needed, allowed);
        Ok(())
    }
}
