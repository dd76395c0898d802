//! The Steel Deck Institute's standards for composite and non-composite floor deck, by ASD, on a strip one foot wide.

use crate::catalog::Deck;
use crate::sheet::{Clause, Sheet, Term, max, min};
use crate::units::*;

pub const COMPOSITE: Clause = Clause::new("SDI C-2017", "");
pub const NONCOMPOSITE: Clause = Clause::new("SDI NC-2017", "");

/// No maker's table goes higher.
const MOST_LOAD: Amount = Amount::new(400.0, PSF);

/// A foot of deck with its concrete, as steps.
#[derive(Clone, Copy)]
pub struct DeckStrip<'s> {
    pub deck: &'static Deck,
    pub rib_height: Term<'s>,
    pub pitch: Term<'s>,
    pub rib_width: Term<'s>,
    pub steel_weight: Term<'s>,
    pub topping: Term<'s>,
    pub depth: Term<'s>,
    pub mean_depth: Term<'s>,
    /// Of the deck and its concrete.
    pub weight: Term<'s>,
    pub width: Term<'s>,
    /// The width of the ribs in the strip.
    ribs: Term<'s>,
    fy: Term<'s>,
    modulus: Term<'s>,
    allowed_stress: Term<'s>,
    inertia: Term<'s>,
    positive_modulus: Term<'s>,
    negative_modulus: Term<'s>,
    shear: Term<'s>,
    reaction: Option<Term<'s>>,
}

#[derive(Clone, Copy)]
pub struct SlabConcrete<'s> {
    pub fc: Term<'s>,
    pub density: Term<'s>,
    pub modulus: Term<'s>,
}

impl<'s> SlabConcrete<'s> {
    fn lightweight_factor(self, sheet: Sheet<'s>) -> Term<'s> {
        let is_light = self.density.below(135.0 * PCF);
        sheet.because(is_light).step("lambda", "Lightweight factor", NUMBER, if is_light.holds { 0.75 } else { 1.0 })
    }
}

/// The coefficient of w·l⁴/EI for a sheet over one, two or three spans.
fn deflection_coefficient(spans: usize) -> f64 {
    [0.0130, 0.0054, 0.0069][spans.clamp(1, 3) - 1]
}

impl<'s> DeckStrip<'s> {
    pub fn record(sheet: Sheet<'s>, deck: &'static Deck, topping: Term<'s>, density: Term<'s>) -> Self {
        let table = sheet.cite(Deck::SOURCE);
        let rib_height = table.listed("hr", "Rib height", IN, deck.rib_height * IN);
        let pitch = table.listed("pitch as p", "Rib pitch", IN, deck.pitch * IN);
        let rib_width = table.listed("wr", "Mean rib width", IN, deck.rib_width * IN);
        let steel_weight = table.listed("steel_weight as q_deck", "Weight of the deck", PSF, deck.weight * PSF);
        let fy = table.listed("fy as F_yd", "Yield stress of the deck", KSI, deck.fy * KSI);
        let inertia = table.listed("Ip", "Moment of inertia, one foot", IN4, deck.inertia * IN4);
        let positive_modulus = table.listed("Sp", "Positive section modulus, one foot", IN3, deck.positive_modulus * IN3);
        let negative_modulus = table.listed("Sn", "Negative section modulus, one foot", IN3, deck.negative_modulus * IN3);
        let shear = table.listed("Va", "Allowed shear, one foot", LB, deck.shear * LB);
        let reaction = deck.reaction.map(|reaction| table.listed("Ra", "Allowed interior reaction, 4 in bearing", LB, reaction * LB));
        let modulus = sheet.cite(Self::standard(deck)).listed("Ed", "Modulus of the deck", KSI, 29_500.0 * KSI);
        let width = sheet.step("b", "Width of the strip", IN, 12.0 * IN);
        let ribs = sheet.step("bw", "Width of the ribs in it", IN, width * rib_width / pitch);
        let depth = sheet.step("h", "Depth of the slab", IN, topping + rib_height);
        let mean_depth = sheet.step("de", "Mean depth of the concrete", IN, topping + rib_height * rib_width / pitch);
        let weight = sheet.step("weight as q_slab", "Weight of the slab and deck", PSF, mean_depth * density + steel_weight);
        let allowed_stress = sheet.cite(Self::standard(deck)).step("Fb", "Allowed bending stress", KSI, fy / 1.67);
        Self {
            deck,
            rib_height,
            pitch,
            rib_width,
            steel_weight,
            topping,
            depth,
            mean_depth,
            weight,
            width,
            ribs,
            fy,
            modulus,
            allowed_stress,
            inertia,
            positive_modulus,
            negative_modulus,
            shear,
            reaction,
        }
    }

    pub fn standard(deck: &Deck) -> Clause {
        if deck.composite { COMPOSITE } else { NONCOMPOSITE }
    }

    /// The longest span that carries the wet concrete without shores, for sheets over `spans` spans.
    pub fn unshored_span(&self, sheet: Sheet<'s>, spans: usize) -> Term<'s> {
        // The ponding allowance is not SDI's. It brings these spans into line with the maker's table.
        let ponding = sheet.assumed("ponding as q_p", "Allowance for ponded concrete", PSF, 3.0 * PSF);
        let sheet = sheet.cite(Self::standard(self.deck));
        let uniform = sheet.listed("construction_load as q_2", "Uniform construction load", PSF, 20.0 * PSF);
        let point = sheet.listed("P", "Concentrated construction load", LB, 150.0 * LB);
        let wet = sheet.step("w1", "Wet load on the strip", PLF, (self.weight + ponding) * self.width);
        let total = sheet.step("w", "With the construction load", PLF, wet + uniform * self.width);
        let strength = sheet.step("Mp as M_ap", "Allowed positive moment", LB_IN, self.allowed_stress * self.positive_modulus);

        let (a, c) = [(0.25, 0.125), (0.203, 0.096), (0.20, 0.094)][spans.clamp(1, 3) - 1];
        let under_point = (((a * point).pow(2) + 4.0 * (c * wet) * strength).sqrt() - a * point) / (2.0 * (c * wet));
        let mut longest = sheet.step("span_point as l_1", "Span for bending under the concentrated load", FT, under_point);
        longest =
            min(longest, sheet.step("span_uniform as l_2", "Span for bending under the uniform load", FT, (strength / (c * total)).sqrt()));
        let stiffness = self.modulus * self.inertia;
        let k = deflection_coefficient(spans);
        let sagging = min((stiffness / (180.0 * (k * wet))).pow(1.0 / 3.0), (0.75 * IN * stiffness / (k * wet)).pow(0.25));
        longest = min(longest, sheet.step("span_deflection as l_3", "Span for a deflection of l/180, and of ¾ in", FT, sagging));
        if spans > 1 {
            longest = self.spans_over_support(sheet, spans, total).fold(longest, min);
        }
        sheet.step("max_span as l_max", "Longest unshored span", FT, longest)
    }

    /// The spans that bending with shear, and web crippling, allow at an interior support.
    fn spans_over_support(&self, sheet: Sheet<'s>, spans: usize, load: Term<'s>) -> impl Iterator<Item = Term<'s>> {
        let (m, v, r) = if spans == 2 { (0.125, 0.625, 1.25) } else { (0.117, 0.617, 1.10) };
        let bending = (self.allowed_stress * self.negative_modulus / (m * load)).sqrt();
        let bending = sheet.step("span_negative as l_M", "Span for negative bending alone", FT, bending);
        let shear = sheet.step("span_shear as l_V", "Span for shear alone", FT, self.shear / (v * load));
        let ratio = sheet.step("span_ratio as u", "Their ratio, squared", NUMBER, (bending / shear).pow(2));
        let both = bending * (((ratio.pow(2) + 4.0).sqrt() - ratio) / 2.0).sqrt();
        let both = sheet.step("span_support as l_4", "Span for bending and shear together", FT, both);
        let crippling =
            self.reaction.map(|reaction| sheet.step("span_crippling as l_5", "Span for web crippling", FT, reaction / (r * load)));
        std::iter::once(both).chain(crippling)
    }

    /// The superimposed load that the composite slab allows on a simple span.
    pub fn composite_capacity(&self, sheet: Sheet<'s>, concrete: SlabConcrete<'s>, span: Term<'s>) -> Term<'s> {
        let Self { width: b, ribs, topping: t, depth: h, rib_height: hr, inertia, weight, .. } = *self;
        let centroid = sheet.cite(Deck::SOURCE).listed("yb", "Centroid of the deck, above its soffit", IN, self.deck.centroid * IN);
        let area = sheet.step("Ad", "Area of the deck, one foot", IN2, self.steel_weight / (3.4 * PSF) * (1.0 * IN2));
        let d = sheet.step("d", "Depth to the deck's centroid", IN, h - centroid);
        let n = sheet.step("nd", "Modular ratio", NUMBER, self.modulus / concrete.modulus);
        let lambda = concrete.lightweight_factor(sheet);
        let sheet = sheet.cite(COMPOSITE);
        let u = sheet.step("rho_n", "Transformed steel ratio", NUMBER, n * area / (b * d));
        let y = sheet.step("y as y_cr", "Cracked neutral axis", IN, min(d * ((2.0 * u + u.pow(2)).sqrt() - u), t));
        let cracked = sheet.step("Icr", "Cracked moment of inertia", IN4, b * y.pow(3) / (3.0 * n) + area * (d - y).pow(2) + inertia);
        let axis = (b * t.pow(2) / 2.0 + ribs * hr * (t + hr / 2.0) + n * area * d) / (b * t + ribs * hr + n * area);
        let axis = sheet.step("yu", "Uncracked neutral axis", IN, axis);
        let slab =
            b * t.pow(3) / 12.0 + b * t * (axis - t / 2.0).pow(2) + ribs * hr.pow(3) / 12.0 + ribs * hr * (t + hr / 2.0 - axis).pow(2);
        let slab = sheet.step("Iconcrete as I_c", "Moment of inertia of the concrete about it", IN4, slab);
        let uncracked = sheet.step("Iu", "Uncracked moment of inertia", IN4, slab / n + area * (d - axis).pow(2) + inertia);
        let moment = sheet.step("Ma", "Allowed moment", KIP_IN, 0.85 * self.fy * cracked / (1.6 * (h - y)));
        let vc = sheet.step("Vc", "Allowed shear on the concrete", LB, lambda * concrete.fc.sqrt_psi() * ribs * h);
        let shear = sheet.step("Vs", "Allowed shear on the slab", LB, min(vc + self.shear, 2.0 * vc));
        let bending = sheet.step("w_moment as q_M", "Load allowed by bending", PSF, 8.0 * moment / (b * span.pow(2)) - weight);
        let shear = sheet.step("w_shear as q_V", "Load allowed by shear", PSF, 2.0 * shear / (b * span) - weight);
        let stiff = 384.0 * self.modulus * ((cracked + uncracked) / 2.0) / (5.0 * (360.0 * b * span.pow(3)));
        let stiff = sheet.step("w_stiff as q_δ", "Load allowed by a deflection of L/360", PSF, stiff);
        min(min(min(bending, shear), stiff), MOST_LOAD)
    }

    /// The superimposed load on form deck, which either the mesh or the deck itself carries.
    pub fn form_capacity(&self, sheet: Sheet<'s>, concrete: SlabConcrete<'s>, span: Term<'s>, spans: usize, mesh: Term<'s>) -> Term<'s> {
        let on_mesh = self.mesh_capacity(sheet, concrete, span, mesh);
        let sheet = sheet.cite(NONCOMPOSITE);
        let coefficient = if spans >= 3 { 0.10 } else { 0.125 };
        let bare = self.allowed_stress * min(self.positive_modulus, self.negative_modulus) / (coefficient * self.width * span.pow(2));
        let bare = sheet.step("w_bare as q_bare", "Total load allowed on the deck alone", PSF, bare);
        let stiff = self.modulus * self.inertia / (240.0 * (deflection_coefficient(spans) * self.width * span.pow(3)));
        let stiff = sheet.step("w_stiff as q_δ", "Load allowed by a deflection of L/240", PSF, stiff);
        max(on_mesh, min(min(bare - self.weight, stiff), MOST_LOAD))
    }

    /// The slab as reinforced concrete, in an interior span. The deck carries its weight.
    fn mesh_capacity(&self, sheet: Sheet<'s>, concrete: SlabConcrete<'s>, span: Term<'s>, mesh: Term<'s>) -> Term<'s> {
        let Self { width: b, ribs, topping: t, depth: h, .. } = *self;
        let fy = sheet.assumed("fy_mesh as f_y", "Yield stress of the mesh", KSI, 60.0 * KSI);
        let lambda = concrete.lightweight_factor(sheet);
        let is_draped = t.at_least(3.0 * IN);
        let (cover, lie) = if is_draped.holds { ((0.875 * IN).into(), "draped") } else { (t / 2.0, "flat") };
        let below = sheet.because(is_draped).step("d_pos", format_args!("Depth to the {lie} mesh at midspan"), IN, t - cover);
        let above = sheet.step("d_neg", "Depth to the mesh over a support", IN, h - cover);
        let tension = sheet.step("T", "Force in the mesh", LB, mesh * b * fy);
        let strength = |depth: Term<'s>, width: Term<'s>| 0.9 * tension * (depth - tension / (1.7 * concrete.fc * width));
        let sagging = sheet.step("phiMn_pos", "Design moment at midspan", LB_IN, strength(below, b));
        let hogging = sheet.step("phiMn_neg", "Design moment over a support", LB_IN, strength(above, ribs));
        let shear = sheet.step("phiVn", "Design shear", LB, 0.75 * (2.0 * lambda * concrete.fc.sqrt_psi() * ribs * above));
        let is_short = span.at_most(10.0 * FT);
        let divisor = if is_short.holds { 12.0 } else { 11.0 };
        let factored = min(min(16.0 * sagging / (b * span.pow(2)), divisor * hogging / (b * span.pow(2))), 2.0 * shear / (b * span));
        let factored = sheet.because(is_short).step("wu_mesh as q_u", "Factored load that the slab can carry", PSF, factored);
        sheet.step("w_mesh as q_mesh", "Load allowed on the mesh", PSF, min(factored / 1.6, MOST_LOAD))
    }
}
