//! The voided slab or beam: its section, and the order of its checks. It is shored, so the whole section takes all the load.

use super::actions::Actions;
use super::flexure::TopBars;
use super::input::MemberInput;
use super::shear::End;
use super::{FLANGE, Site};
use crate::catalog::Bar;
use crate::codes::aci318::ConcreteExposure;
use crate::sheet::{Clause, Refusal, Sheet, Term, max, min, sum};
use crate::units::*;

#[derive(Clone, Copy)]
pub enum Role<'s> {
    Slab,
    Beam { slab_weight: Term<'s>, slab_depth: Term<'s> },
}

#[derive(Clone, Copy)]
pub struct Member<'a, 's> {
    pub site: &'a Site<'a, 's>,
    pub input: &'a MemberInput,
    pub is_slab: bool,
    pub depth: Term<'s>,
    pub width: Term<'s>,
    pub ribs: Term<'s>,
    /// The height of the voids.
    pub voids: Term<'s>,
    pub area: Term<'s>,
    /// Above the soffit.
    pub centroid: Term<'s>,
    pub inertia: Term<'s>,
    /// Pressures: its own weight, and that of the structure which it carries.
    pub weight: Term<'s>,
    pub carried: Term<'s>,
    /// From the column's face, or in the slab from the beam's edge, to the first void.
    pub solid_end: Term<'s>,
    pub adds_bars_for_shear: bool,
}

/// What the search varies. Lengths are in inches.
#[derive(Clone, Copy)]
pub struct Candidate {
    pub depth: f64,
    pub solid_end: f64,
    /// Under ACI 318-19 more top bars raise the shear strength. A search resorts to that only if no depth passes without.
    pub adds_bars_for_shear: bool,
}

pub struct Checked<'a, 's> {
    pub member: Member<'a, 's>,
    pub strands: Term<'s>,
    pub top: [TopBars<'s>; 2],
    /// The mean area of its bars and ties along the span.
    pub bars: Term<'s>,
    /// Under dead load, and under live load.
    pub deflections: [Term<'s>; 2],
    /// The dead-load deflection that vibration takes. A short span between long ones may not sag at all, so it is at least that with fixed ends.
    pub sag: Term<'s>,
}

impl<'a, 's> Member<'a, 's> {
    pub fn record(
        sheet: Sheet<'s>,
        site: &'a Site<'a, 's>,
        input: &'a MemberInput,
        role: Role<'s>,
        candidate: Candidate,
    ) -> Result<Self, Refusal> {
        let (is_slab, tp) = (matches!(role, Role::Slab), site.panel.thickness);
        let b = if is_slab { sheet.input("width as b", "Width of a panel", IN, &input.width) } else { site.beam_width };
        let h = sheet.size(
            "depth as h",
            "Depth",
            IN,
            &input.depth,
            candidate.depth * IN,
            &[site.floor.grid.bay(site.input.span), site.floor.superimposed],
        );
        let ribs =
            sheet.input_or("ribs as b_r", "Concrete between the voids", IN, input.ribs.as_ref(), b / if is_slab { 4.0 } else { 2.0 });
        // Exposure refuses nothing, so the shape is judged with the panel that the floor would have indoors.
        ensure_shape(input, role, [b, h, ribs, (site.input.precast.thickness.to(IN) * IN).into()])?;

        let [voids, area, centroid, inertia] = voided_section(sheet, [b, h, ribs, tp]);
        let solid_end =
            sheet.size("solid_end as l_s", "Length of the solid ends", FT, &input.solid_end, candidate.solid_end * IN, &[ribs, h]);
        let span = site.floor.grid.bay(site.axis(is_slab));
        let length = if is_slab { span - site.beam_width } else { span };
        let solid = solid_share(sheet, input, area / (b * h), solid_end, length);
        let weight = sheet.step("weight as q_0", "Weight of the member", PSF, solid * h * site.density);
        let carried = match role {
            Role::Slab => weight,
            Role::Beam { slab_weight, .. } => sheet.step(
                "floor_weight as q_sw",
                "Mean weight of beam and slab",
                PSF,
                (weight * b + slab_weight * (site.line_width - b)) / site.line_width,
            ),
        };
        Ok(Self {
            site,
            input,
            is_slab,
            depth: h,
            width: b,
            ribs,
            voids,
            area,
            centroid,
            inertia,
            weight,
            carried,
            solid_end,
            adds_bars_for_shear: candidate.adds_bars_for_shear,
        })
    }

    /// The slab's loads, moments, shears and strengths are for each unit of its width. These are their units.
    pub fn units(&self) -> [Unit; 3] {
        if self.is_slab { [PSF, KIP_FT_PER_FT, KIP_PER_FT] } else { [KLF, KIP_FT, KIP] }
    }

    /// One of those, for the whole width.
    pub fn whole(&self, effect: Term<'s>) -> Term<'s> {
        if self.is_slab { effect * self.width } else { effect }
    }

    /// A strength of the whole width, as those are given.
    pub fn each(&self, strength: Term<'s>) -> Term<'s> {
        if self.is_slab { strength / self.width } else { strength }
    }

    /// Records the cover to the top bars, and outdoors checks it as that of a reinforced member.
    fn top_cover(&self, sheet: Sheet<'s>) -> Term<'s> {
        let floor = self.site.floor;
        let exposure = floor.criteria.exposure;
        let given_bars = self.input.top_bars.given.iter().flat_map(|bars| bars.values()).map(|layout| layout.bar());
        let least = match self.is_slab {
            true => exposure.slab_cover(given_bars.max_by_key(|bar| bar.size).unwrap_or(Bar::number(5))),
            false => exposure.beam_cover(),
        };
        let rises = exposure.is_outdoors() && ConcreteExposure::has_room(self.depth.base(), least + exposure.prestressed_bottom_cover());
        let cover =
            sheet.input("top_cover as c_c", "Cover to the top bars", IN, &self.input.cover.default_at_least(rises.then(|| least * IN)));
        if exposure.is_outdoors() {
            let cited = sheet.detailing().cite(floor.codes.concrete.cover_for(exposure));
            cited.check("min_top_cover", "Top cover", cited.listed("top_cover_min as c_t,min", "Minimum top cover", IN, least * IN), cover);
        }
        cover
    }

    /// Its moments, its top bars, and the shear in its solid section.
    pub fn check_supports(&self, sheet: Sheet<'s>) -> Result<(Actions<'s>, [TopBars<'s>; 2], End<'s>), Refusal> {
        let sizes = [self.input.top_bars.at(0, 2, "supports")?, self.input.top_bars.at(1, 2, "supports")?];
        let actions = Actions::record(sheet, self)?;

        let cover = self.top_cover(sheet);
        let ends = [sheet.separately(), sheet.separately()];
        let top = [0, 1].map(|end| self.top_bars(ends[end], end, &sizes[end], cover, &actions));
        sheet.work_out_governing([0, 1].map(|end| (ends[end], actions.hogging[end].base().abs() / top[end].steel.base())));
        if sheet.is_recording() {
            sheet.designed(&self.input.top_bars, top.map(|bars| bars.layout.to_string()).to_vec());
        }
        let end = usize::from(actions.shears[1].at_least(actions.shears[0]).holds);
        let shear = self.check_solid_shear(sheet, &actions, end, top[end]);
        Ok((actions, top, shear))
    }

    /// Designs what is left out, in order: the top bars, the strands and the ties.
    pub fn check(self, sheet: Sheet<'s>) -> Result<Checked<'a, 's>, Refusal> {
        let (actions, top, shear) = self.check_supports(sheet)?;
        let (strands, bottom_bars) = self.strands(sheet, &actions, shear.ratio);
        let ties = self.check_ends(sheet, &actions, &shear);

        let deflections = self.check_deflection(sheet, &actions);
        let held = self.whole(actions.loads[0]) * actions.deflecting_length.pow(4) / (384.0 * self.site.modulus * self.inertia);
        let sag = if deflections[0].below(held).holds {
            sheet.step("delta_fixed as δ_F", "Dead-load deflection with fixed ends, for vibration", IN, held)
        } else {
            deflections[0]
        };
        // Top bars run 0.3 of the span from each end, and ties from the panel to the top bars.
        let bars =
            sum([0.3 * (top[0].steel + top[1].steel)].into_iter().chain(bottom_bars).chain((ties.base() > 0.0).then(|| ties * self.depth)));
        Ok(Checked { member: self, strands, top, bars, deflections, sag })
    }

    /// Gives the deflections under dead and under live load.
    fn check_deflection(&self, sheet: Sheet<'s>, actions: &Actions<'s>) -> [Term<'s>; 2] {
        sheet.heading("Deflection");
        let loads = [("delta_dead as δ_D", "Dead-load deflection", 0), ("delta_live as δ_L", "Live-load deflection", 1)];
        let deflections = loads.map(|(name, title, load)| {
            let (l, moment) = (
                actions.deflecting_length,
                self.whole(1.2 * actions.service[load] - 0.2 * actions.loads[load] * actions.deflecting_length.pow(2) / 8.0),
            );
            sheet.step(name, title, IN, max(0.0, 5.0 * l.pow(2) * moment / (48.0 * self.site.modulus * self.inertia)))
        });
        let (criteria, cited) = (&self.site.floor.criteria, sheet.cite(self.site.floor.codes.concrete.either("§9.5.5", "§24.2.5")));
        criteria.check_live(cited, deflections[1], actions.length);
        criteria.check_total(
            cited,
            sheet.step("delta_total as δ_T", "Creep and live-load deflection", IN, 2.0 * deflections[0] + deflections[1]),
            actions.length,
        );
        deflections
    }
}

/// The solid rectangle, less the voids. Gives their height, and its area, centroid and moment of inertia.
fn voided_section<'s>(sheet: Sheet<'s>, [b, h, ribs, tp]: [Term<'s>; 4]) -> [Term<'s>; 4] {
    let voids = sheet.step("h_voids as h_v", "Height of the voids", IN, h - tp - FLANGE);
    let (hollow, at) = (
        sheet.step("A_voids as A_v", "Area of the voids", IN2, (b - ribs) * voids),
        sheet.step("y_voids as y_v", "Height of their middle", IN, tp + voids / 2.0),
    );
    let area = sheet.step("A", "Area", IN2, b * h - hollow);
    let centroid = sheet.step("yb", "Height of the centroid", IN, (b * h.pow(2) / 2.0 - hollow * at) / area);
    let inertia = b * h * (h.pow(2) / 12.0 + (h / 2.0 - centroid).pow(2)) - hollow * (voids.pow(2) / 12.0 + (at - centroid).pow(2));
    [voids, area, centroid, sheet.step("I", "Moment of inertia", IN4, inertia)]
}

fn ensure_shape<'s>(input: &MemberInput, role: Role<'s>, [b, h, ribs, tp]: [Term<'s>; 4]) -> Result<(), Refusal> {
    let refusal = match role {
        _ if h.below(tp + FLANGE + 1.0 * IN).holds => {
            Some(("it leaves no room for voids above the panel", "make it at least 3.25 in deeper than the panel"))
        }
        Role::Beam { .. } if h.above(24.0 * IN).holds || h.above(b / 2.0).holds => {
            Some(("a beam deeper than 24 in, or than half its width, needs stirrups", "make it shallower or wider"))
        }
        Role::Beam { slab_depth, .. } if h.below(slab_depth).holds => Some(("the beam is shallower than the slab", "give its whole depth")),
        _ => None,
    };
    if let Some((cause, remedy)) = refusal {
        return Err(input.depth.key.refuse(cause, remedy));
    }
    if let Some(given) = input.ribs.as_ref().filter(|_| ribs.above(b).holds) {
        return Err(given.key.refuse("the ribs are wider than the member", "give the concrete between the voids, in its width"));
    }
    if !at_most(input.cover.to(IN) + 1.5, h.base() - tp.base()) {
        return Err(input.cover.key.refuse("this cover puts the top bars in the panel", "lower it"));
    }
    Ok(())
}

/// Records the member's weight over that of a solid one. It is `voided` along its `length`, but for its solid ends.
fn solid_share<'s>(sheet: Sheet<'s>, input: &MemberInput, voided: Term<'s>, solid_end: Term<'s>, length: Term<'s>) -> Term<'s> {
    let title = "Share of the solid weight";
    let of_shape = if solid_end.base() > 0.0 { voided + (1.0 - voided) * min(1.0, 2.0 * solid_end / length) } else { voided };
    let Some(given) = &input.solid else { return sheet.step("solid as k_s", title, NUMBER, of_shape) };
    let (given, least) = (
        sheet.input("solid as k_s", title, NUMBER, given),
        sheet.step("solid_min as k_min", "The share that its voids and solid ends give", NUMBER, of_shape),
    );
    if !sheet.cite(Clause::PRACTICE).advisory_if(true).check("solid_weight", "Weight of the solid parts", least, given).advice_met {
        sheet.warn(format_args!(
            "The given share of the solid weight, {given}, is less than the member's shape gives. The loads are too low."
        ));
    }
    given
}
