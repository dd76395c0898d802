//! A composite beam or girder, built without shores: the construction stage, strength and deflection.

use super::loads::Stages;
use super::studs::Connection;
use super::{Carries, CatalogSize, Member, MemberInput, Pick};
use crate::codes::aisc360::{CompositeSection, effective_overhang};
use crate::codes::sdi::{DeckStrip, SlabConcrete};
use crate::members::ServiceDeflection;
use crate::members::simple_span::{Factored, Load, Variable};
use crate::members::w_beam::SteelMember;
use crate::sheet::{CheckKind, Clause, Refusal, Sheet, Term, min, sum};
use crate::units::*;

const WET_DEFLECTION: &str = "Pre-composite deflection";

/// The slab that acts with a member.
#[derive(Clone, Copy)]
pub struct CompositeSlab<'a, 's> {
    pub strip: &'a DeckStrip<'s>,
    pub concrete: &'a SlabConcrete<'s>,
    /// The live load while it is cast.
    pub construction_live: Term<'s>,
}

/// The bare shape once its slab is cast.
struct AsCast<'s> {
    camber: Term<'s>,
    /// What is left of the wet concrete's deflection after camber.
    net_deflection: Term<'s>,
}

/// A composite member, checked as far as it can be without knowing its studs.
pub struct Unstudded<'a, 's> {
    input: &'a MemberInput,
    member: SteelMember<'a, 's>,
    loads: Stages<'s>,
    factored: Factored<'s>,
    as_cast: AsCast<'s>,
    section: CompositeSection<'s>,
    connection: Connection<'s>,
}

impl<'a, 's> Unstudded<'a, 's> {
    pub fn check_so_far(
        sheet: Sheet<'s>,
        input: &'a MemberInput,
        member: SteelMember<'a, 's>,
        carries: &Carries<'_, 's>,
        loads: Stages<'s>,
        slab: &CompositeSlab<'_, 's>,
    ) -> Self {
        let codes = member.basis.codes;
        let span = member.span.length;
        let factored = member.span.factor(sheet, codes.loads, "", loads.dead, loads.variable);
        member.check_shear(sheet, factored);

        sheet.heading("Pre-composite stage, unshored");
        let workers = construction_load(sheet, slab.construction_live, carries);
        let as_cast = check_construction(sheet, &member, input, loads.wet, workers);

        sheet.heading("Slab and studs");
        let width = match carries {
            Carries::Deck { spacing } => 2.0 * effective_overhang(span, *spacing),
            Carries::Beams(beams) => sum(beams.floor.sides().map(|side| effective_overhang(span, side))),
        };
        let section = CompositeSection {
            beam: member.beam,
            steel: member.steel,
            fc: slab.concrete.fc,
            width: sheet.cite(codes.steel.effective_width()).step("b_eff", "Effective slab width", IN, width),
            topping: slab.strip.topping,
            slab_depth: slab.strip.depth,
        };
        let connection = Connection::record(sheet, slab, &member, &section);
        Self { input, member, loads, factored, as_cast, section, connection }
    }

    /// The studs that fit in a shear span.
    pub fn most_studs(&self) -> usize {
        self.connection.most.count().max(1)
    }

    /// Finishes the checks, with `studs` in each shear span unless the total is given.
    pub fn check(&self, sheet: Sheet<'s>, studs: usize) -> Result<Member<'s>, Refusal> {
        let member = &self.member;
        let code = member.basis.codes.steel;
        let placed = self.connection.check(sheet, code, &self.input.studs, studs, self.factored.moment)?;

        sheet.heading("Composite strength");
        let strength = code.composite_strength(sheet, "", &self.section, placed.strength);
        sheet.cite(code.plastic_strength()).check("flexure", "Flexure", self.factored.moment, strength.design_moment);
        self.check_at_point_loads(sheet, placed.working);

        sheet.heading("Deflection");
        let inertia = code.lower_bound_inertia(sheet, &self.section, &strength);
        let deflection = |load| member.span.deflection(load, member.steel.modulus, inertia);
        let live = sheet.step("delta_live as Δ_L", "Live load deflection", IN, deflection(self.loads.live));
        let superimposed = sheet.step("delta_SD", "Deflection under superimposed dead load", IN, deflection(self.loads.superimposed));
        let total = sheet.step(
            "delta_total as Δ_T",
            "Total deflection, without creep or shrinkage",
            IN,
            self.as_cast.net_deflection + superimposed + live,
        );
        member.basis.criteria.check_deflections(sheet, live, total, member.span.length);

        let section = member.beam.section;
        let span = member.span.length;
        Ok(Member {
            pick: Pick { size: CatalogSize::W(section.shape), studs },
            profile: section.into(),
            section: Some(section),
            span,
            studs: Some(placed.total),
            stud_layout: Some(placed.layout),
            camber: Some(self.as_cast.camber),
            deflection: ServiceDeflection::of_steel(live, total),
            economy: Member::economy(sheet, section.weight, span, Some(placed.total)),
        })
    }

    /// The studs between each point load and the support must develop the moment there. The worst load is recorded.
    fn check_at_point_loads(&self, sheet: Sheet<'s>, working: Term<'s>) {
        let span = &self.member.span;
        let code = self.member.basis.codes.steel;
        let Some(points) = span.points else { return };
        let last = points.spaces.count() / 2;
        let check = |sheet: Sheet<'s>, load: usize| {
            let x = sheet.step("x_load as x_P", format_args!("Distance to point load {load}"), FT, load as f64 * points.spacing);
            let moment =
                sheet.step("Mu_point", "Factored moment at the point load", KIP_FT, span.moment_at(self.factored.load, x, load - 1));
            let studs = sheet.step(
                "n_point",
                "Studs between the point load and the support",
                NUMBER,
                (working * x / self.connection.shear_span).floor(),
            );
            let connection =
                sheet.step("sumQn_point", "Total stud strength up to the point load", KIP, studs * self.connection.stud.single);
            let strength = code.composite_strength(sheet, "_point", &self.section, connection);
            sheet.cite(code.studs_to_point_load()).check("flexure_at_loads", "Flexure at the point loads", moment, strength.design_moment)
        };
        let ratios = (1..last).map(|load| (load, sheet.trial(|sheet| check(sheet, load)).1.ratio));
        if let Some((worst, _)) = ratios.reduce(|worst, next| if next.1 > worst.1 { next } else { worst }) {
            sheet.heading("Strength at the point loads");
            check(sheet, worst);
        }
    }
}

fn construction_load<'s>(sheet: Sheet<'s>, pressure: Term<'s>, carries: &Carries<'_, 's>) -> Load<'s> {
    let title = "Construction live load on the member";
    match carries {
        Carries::Deck { spacing } => Load::uniform(sheet.step("w_construction as w_con", title, KLF, pressure * *spacing)),
        Carries::Beams(beams) => {
            Load::at_points(sheet.step("P_construction as P_c", title, KIP, pressure * beams.spacing * beams.floor.tributary))
        }
    }
}

/// The bare shape under wet concrete.
fn check_construction<'s>(
    sheet: Sheet<'s>,
    member: &SteelMember<'_, 's>,
    input: &MemberInput,
    wet: Load<'s>,
    workers: Load<'s>,
) -> AsCast<'s> {
    let codes = member.basis.codes;
    let span = member.span.length;
    let factored = member.span.factor(sheet, codes.loads, "_construction", wet, Variable::live(workers));
    let strength = member.bare_strength(sheet, "_steel", factored);
    sheet.cite(codes.steel.construction_strength()).check("construction", "Pre-composite flexural strength", factored.moment, strength);

    let deflection = sheet.step("delta_wet", WET_DEFLECTION, IN, member.span.deflection(wet, member.steel.modulus, member.beam.section.ix));
    let practice = sheet.cite(Clause::PRACTICE);
    let camber = match &input.shape.camber.given {
        Some(given) => sheet.input("camber as c", "Camber", IN, given),
        None => sheet.designed_step(&input.shape.camber, usual_camber(practice, span, deflection)),
    };
    let net = sheet.step("delta_net", "Pre-composite deflection, net of camber", IN, deflection - camber);
    let limit = practice.step("delta_wet_limit as Δ_max", "Allowable pre-composite deflection", IN, span / 240.0);
    practice.about(CheckKind::TotalDeflection).check("deflection_wet", WET_DEFLECTION, net, limit);
    AsCast { camber, net_deflection: net }
}

/// Most of the wet deflection, in quarter inches. Fabricators do not camber short members, or by less than ¾ in.
fn usual_camber<'s>(sheet: Sheet<'s>, span: Term<'s>, deflection: Term<'s>) -> Term<'s> {
    let is_long = span.at_least(24.0 * FT);
    let is_worthwhile = (0.8 * deflection).at_least(0.75 * IN);
    let (reason, camber) = match (is_long.holds, is_worthwhile.holds) {
        (false, _) => (is_long, (0.0 * IN).into()),
        (true, false) => (is_worthwhile, (0.0 * IN).into()),
        (true, true) => (is_worthwhile, min((0.8 * deflection / (0.25 * IN)).floor() * (0.25 * IN), 4.0 * IN)),
    };
    sheet.because(reason).step("camber as c", "Camber", IN, camber)
}
