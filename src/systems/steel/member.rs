//! A beam, joist or girder of a steel floor: its loads, and the way to its checks.

use super::bay::Layout;
use super::composite::Unstudded;
use super::input::MemberInput;
use super::{Framing, joist};
use crate::catalog::{Joist, WShape};
use crate::codes::aisc360::WSection;
use crate::members::ServiceDeflection;
use crate::members::simple_span::{Load, SimpleSpan, Variable};
use crate::members::w_beam::{SteelMember, is_slender, warn_if_slender, warn_if_too_deep};
use crate::sheet::{MemberKind, Refusal, Sheet, Term, Verdict};
use crate::systems::girder_line::GirderLine;
use crate::units::*;

#[derive(Clone, Copy)]
pub enum Role<'s> {
    Infill,
    Girder { line: GirderLine<'s>, infill_weight: Term<'s> },
}

#[derive(Clone, Copy, PartialEq)]
pub enum CatalogSize {
    W(&'static WShape),
    Joist(&'static Joist),
}

impl CatalogSize {
    /// In plf.
    pub fn weight(self) -> f64 {
        match self {
            Self::W(shape) => shape.weight,
            Self::Joist(joist) => joist.weight,
        }
    }

    pub fn label(self) -> String {
        match self {
            Self::W(shape) => shape.label(),
            Self::Joist(joist) => joist.name.clone(),
        }
    }
}

/// What a search settles for one member.
#[derive(Clone, Copy)]
pub struct Pick {
    pub size: CatalogSize,
    /// The studs in each shear span. They count only where the member is composite and its studs are not given.
    pub studs: usize,
}

/// What the floor's depth and vibration need to know of a member.
#[derive(Clone, Copy)]
pub struct Profile<'s> {
    pub weight: Term<'s>,
    pub depth: Term<'s>,
    pub inertia: Term<'s>,
    /// A joist's is not listed.
    pub area: Option<Term<'s>>,
}

impl<'s> From<WSection<'s>> for Profile<'s> {
    fn from(section: WSection<'s>) -> Self {
        Self { weight: section.weight, depth: section.d, inertia: section.ix, area: Some(section.area) }
    }
}

#[derive(Clone, Copy)]
pub struct Member<'s> {
    pub pick: Pick,
    pub profile: Profile<'s>,
    pub section: Option<WSection<'s>>,
    pub span: Term<'s>,
    pub studs: Option<Term<'s>>,
    pub camber: Option<Term<'s>>,
    pub deflection: ServiceDeflection<'s>,
    /// Its weight, with 10 lb for each stud.
    pub economy: Term<'s>,
}

impl<'s> Member<'s> {
    pub fn economy(sheet: Sheet<'s>, weight: Term<'s>, span: Term<'s>, studs: Option<Term<'s>>) -> Term<'s> {
        let (title, economy) = match studs {
            Some(studs) => ("Weight, with each stud counted as 10 lb", weight * span + studs * (10.0 * LB)),
            None => ("Weight of the member", weight * span),
        };
        sheet.step("economy as W_e", title, LB, economy)
    }

    /// "10 studs, ¾ in camber".
    pub fn fittings(&self) -> String {
        let studs = self.studs.map(|studs| format!("{} studs", studs.count()));
        let camber = self.camber.filter(|camber| camber.base() > 0.0).map(|camber| format!("{} camber", print::inches(camber.base())));
        [studs, camber].into_iter().flatten().collect::<Vec<_>>().join(", ")
    }
}

/// The service loads on a W shape, by the stage at which they arrive.
#[derive(Clone, Copy)]
pub struct Stages<'s> {
    pub wet: Load<'s>,
    pub superimposed: Load<'s>,
    pub dead: Load<'s>,
    pub live: Load<'s>,
    /// What strength takes in place of `live`. The two differ only on a roof.
    pub variable: Variable<'s>,
}

impl<'a, 's> Layout<'a, 's> {
    /// Records a member whole.
    pub fn record_member(&self, sheet: Sheet<'s>, role: Role<'s>, pick: Pick) -> Result<Member<'s>, Refusal> {
        let (kind, details) = match role {
            Role::Infill => (self.bay.framing().infill(), format!("at {}", print::feet_and_inches(self.spacing.base()))),
            Role::Girder { line, .. } => (MemberKind::Girder, format!("on line {}", self.bay.span().line_name(line.line.index))),
        };
        let name = kind.name();
        let title = crate::words::upper_first(name);
        if matches!(role, Role::Infill) {
            sheet.section(format_args!("{title}: {}", pick.size.label()));
        }
        let sheet = sheet.member(kind);
        let member = match self.begin(sheet, role, pick.size) {
            Begun::Done(member) => member,
            Begun::Composite(unstudded) => unstudded.check(sheet, pick.studs)?,
        };
        if let (CatalogSize::W(shape), Some(camber)) = (pick.size, member.camber) {
            warn_if_slender(sheet, name, shape, member.span, camber);
        }
        let max_depth = match (self.w_input(role), self.bay.framing()) {
            (Some(input), _) => input.shape.max_depth.as_ref(),
            (None, Framing::Joists(input)) => input.max_depth.as_ref(),
            (None, _) => None,
        };
        warn_if_too_deep(sheet, name, member.profile.depth, max_depth);
        let designed = match (pick.size, self.bay.framing(), self.w_input(role)) {
            (CatalogSize::W(shape), _, Some(input)) => {
                sheet.designed(&input.shape.section, shape.name.as_str());
                input.shape.section.given.is_none()
            }
            (CatalogSize::Joist(joist), Framing::Joists(input), _) => {
                sheet.designed(&input.section, joist.name.as_str());
                input.section.given.is_none()
            }
            _ => false,
        };
        let details = [details, member.fittings()].into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ");
        sheet.schedule(format_args!("{title}s"), pick.size.label(), details, designed);
        Ok(member)
    }

    /// Tries `size` with its given studs, or the fewest that pass. Where no number passes, it has all that fit.
    pub fn try_member(&self, sheet: Sheet<'s>, role: Role<'s>, size: CatalogSize) -> Result<(Member<'s>, Verdict), Refusal> {
        let (begun, bare) = sheet.trial(|sheet| self.begin(sheet, role, size));
        let unstudded = match begun {
            Begun::Done(member) => return Ok((member, bare)),
            Begun::Composite(unstudded) => unstudded,
        };
        let attempt = |studs: usize| {
            let (member, verdict) = sheet.trial(|sheet| unstudded.check(sheet, studs));
            member.map(|member| (member, bare.and(verdict)))
        };
        // More studs never make a check worse until they no longer fit, so the fewest can be found by halving.
        let (mut too_few, mut best) = (0, attempt(unstudded.most_studs())?);
        while best.1.ok && unstudded.designs_studs() && best.0.pick.studs > too_few + 1 {
            let studs = (too_few + best.0.pick.studs) / 2;
            match attempt(studs)? {
                passing if passing.1.ok => best = passing,
                _ => too_few = studs,
            }
        }
        Ok(best)
    }

    /// A camber that is given is the author's choice, and makes no shape slender.
    pub fn is_slender(&self, role: Role<'s>, member: &Member<'s>) -> bool {
        let CatalogSize::W(shape) = member.pick.size else { return false };
        let is_designed = self.w_input(role).is_some_and(|input| input.shape.camber.given.is_none());
        is_slender(shape, member.span.base(), member.camber.filter(|_| is_designed).map_or(0.0, Term::base))
    }

    /// True for a member that is not slender and, by itself, keeps within the limit on the floor's depth.
    pub fn is_usual(&self, role: Role<'s>, member: &Member<'s>) -> bool {
        let none = Term::from(0.0 * IN);
        let depth = match role {
            Role::Infill => self.depth(member.profile.depth, none),
            Role::Girder { .. } => self.depth(none, member.profile.depth),
        };
        !self.is_slender(role, member) && self.bay.floor.criteria.allows_depth(depth.base())
    }

    /// The keys of a W member; None for a joist.
    pub fn w_input(&self, role: Role<'s>) -> Option<&'a MemberInput> {
        match (role, self.bay.framing()) {
            (Role::Girder { .. }, _) => Some(&self.bay.input.common.girder),
            (Role::Infill, Framing::Composite(beam) | Framing::Plain(beam)) => Some(&beam.member),
            (Role::Infill, Framing::Joists(_)) => None,
        }
    }

    /// Every check that does not depend on the number of studs.
    fn begin(&self, sheet: Sheet<'s>, role: Role<'s>, size: CatalogSize) -> Begun<'a, 's> {
        let shape = match size {
            CatalogSize::W(shape) => shape,
            CatalogSize::Joist(listed) => return Begun::Done(joist::check(sheet, self, listed)),
        };
        let (bay, input) = (self.bay, self.w_input(role).unwrap_or(&self.bay.input.common.girder));
        let beam = WSection::record(sheet, shape).in_bending(sheet);
        let camber = bay.construction_live.is_none().then(|| input.shape.plain_camber(sheet));
        sheet.heading("Loads");
        let (span, loads) = self.loads(sheet, role, beam.section.weight);
        let member = SteelMember { basis: bay.floor.basis(), beam, steel: bay.steel, span };
        let Some(camber) = camber else { return Begun::Composite(Unstudded::check_so_far(sheet, *self, role, input, member, loads)) };
        let deflection = member.check_plain(sheet, loads.dead, loads.live, loads.variable, camber);
        let economy = Member::economy(sheet, beam.section.weight, span.length, None);
        let (pick, section) = (Pick { size, studs: 0 }, beam.section);
        Begun::Done(Member {
            pick,
            profile: section.into(),
            section: Some(section),
            span: span.length,
            studs: None,
            camber: Some(camber),
            deflection,
            economy,
        })
    }

    fn loads(&self, sheet: Sheet<'s>, role: Role<'s>, own_weight: Term<'s>) -> (SimpleSpan<'s>, Stages<'s>) {
        let (bay, floor, s, slab) = (self.bay, self.bay.floor, self.spacing, self.slab.strip.weight);
        let Role::Girder { line, infill_weight } = role else {
            let live = floor.codes.loads.reduced_live(sheet, floor.service_live(), 2.0, bay.infill_span * s);
            let wet = sheet.step("w_wet", "Slab and steel", KLF, slab * s + own_weight);
            let superimposed = sheet.step("w_SD", "Superimposed dead load", KLF, floor.superimposed * s);
            let dead = sheet.step("wD", "Dead load", KLF, wet + superimposed);
            let live = sheet.step("wL", "Live load on the beam", KLF, live * s);
            let [wet, superimposed, dead, live] = [wet, superimposed, dead, live].map(Load::uniform);
            let on_roof =
                floor.roof.map(|roof| sheet.step("wLu as w_Lu", "Factored live and snow load on the beam", KLF, roof.factored * s));
            let variable = on_roof.map_or(Variable::live(live), |load| Variable::factored(Load::uniform(load)));
            return (SimpleSpan::new(bay.infill_span), Stages { wet, superimposed, dead, live, variable });
        };
        let live = floor.codes.loads.reduced_live(sheet, floor.service_live(), 2.0, bay.girder_span * line.tributary);
        let wet = sheet.step("P_wet", "Point load from the slab and steel", KIP, (slab * s + infill_weight) * line.tributary);
        let superimposed = sheet.step("P_SD", "Superimposed dead point load", KIP, floor.superimposed * s * line.tributary);
        let dead_point = sheet.step("PD", "Dead point load", KIP, wet + superimposed);
        let live = sheet.step("PL", "Live point load", KIP, live * s * line.tributary);
        let point = |load| Load { line: None, point: Some(load) };
        let on_roof =
            floor.roof.map(|roof| sheet.step("PLu as P_Lu", "Factored live and snow point load", KIP, roof.factored * s * line.tributary));
        let dead_line = sheet.step("wD", "Dead line load", KLF, line.with_facade(own_weight));
        let stages = Stages {
            wet: Load { line: Some(own_weight), point: Some(wet) },
            superimposed: Load { line: line.facade, point: Some(superimposed) },
            dead: Load { line: Some(dead_line), point: Some(dead_point) },
            live: point(live),
            variable: on_roof.map_or(Variable::live(point(live)), |load| Variable::factored(point(load))),
        };
        (SimpleSpan::with_points(sheet, bay.girder_span, self.spaces, s), stages)
    }
}

#[expect(clippy::large_enum_variant, reason = "it lives on the stack for one trial, and a search must not allocate")]
enum Begun<'a, 's> {
    Done(Member<'s>),
    Composite(Unstudded<'a, 's>),
}
