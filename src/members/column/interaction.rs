//! A concrete column's design moment under its axial load, by strain compatibility.

use super::section::{BarRow, Cage, Outline};
use crate::analysis::section::{self, CRUSHING_STRAIN, Layer, Resultants, Steel, SteelKind};
use crate::codes::Aci318;
use crate::codes::aci318::{BAR_MODULUS, Confinement, StrainLimits};
use crate::input::Axis;
use crate::sheet::sketch::{Graph, GraphAxis, GraphPoint, Series};
use crate::sheet::{Placement, Sheet, Table, Term, min, row, sum};
use crate::units::*;

/// A column's section, bent along one axis.
pub struct Bending<'a, 's> {
    pub code: Aci318,
    pub cage: &'a Cage<'s>,
    pub axis: Axis,
    pub fc: Term<'s>,
    pub fy: Term<'s>,
    pub beta1: Term<'s>,
    pub confinement: Confinement,
}

/// A row of bars under load.
struct RowForce<'s> {
    depth: Term<'s>,
    /// Compression is positive.
    force: Term<'s>,
}

impl<'s> Bending<'_, 's> {
    /// Runs `work` on the section as the solver takes it.
    fn with_section<T>(&self, work: impl FnOnce(&section::Section<'_>) -> T) -> T {
        let outline = self.cage.outline;
        let fc = self.fc.base();
        let kind = SteelKind::Bar { fy: self.fy.base() };
        let layers = [Layer { thickness: outline.depth(self.axis).base(), width: outline.depth(self.axis.across()).base(), fc }];
        let outline = match outline {
            Outline::Rectangle(_) => section::Outline::Layers(&layers),
            Outline::Circle(diameter) => section::Outline::Circle { diameter: diameter.base(), fc },
        };
        let steel = self.cage.rows(self.axis).into_iter().map(|BarRow { count, depth }| Steel {
            area: count as f64 * self.cage.bar.bar.area,
            depth,
            kind,
        });
        work(&section::Section { outline, beta1: self.beta1.base(), steel: &steel.collect::<Vec<_>>() })
    }

    fn strain_limits(&self) -> StrainLimits<'s> {
        StrainLimits {
            compression_controlled: self.fy / BAR_MODULUS,
            tension_controlled: self.code.tension_controlled_strain(self.fy / BAR_MODULUS),
        }
    }

    /// φ, for the solver, when the neutral axis lies at `c`.
    fn factor(&self) -> impl Fn(f64) -> f64 {
        let farthest = self.cage.outline.depth(self.axis).base() - self.cage.edge.base();
        let least = self.code.compression_factor(self.confinement);
        let StrainLimits { compression_controlled, tension_controlled } = self.strain_limits();
        let limits = StrainLimits {
            compression_controlled: compression_controlled.base().into(),
            tension_controlled: tension_controlled.base().into(),
        };
        move |c| Aci318::transition((CRUSHING_STRAIN * (farthest - c) / c).into(), least, limits).base()
    }

    /// Records `c`, `phi` and `phiMn`, where the design axial strength equals `load`.
    pub fn design_moment(&self, sheet: Sheet<'s>, load: Term<'s>) -> Term<'s> {
        let depth = self.cage.outline.depth(self.axis);
        let cited = sheet.cite(self.code.strain_compatibility());
        let c = self.with_section(|section| section.neutral_axis_under(load.base(), self.factor()));
        let c = sheet.solved(
            "c",
            "Neutral axis depth at φPn = Pu",
            IN,
            c * IN,
            &[load, depth, self.cage.count, self.cage.bar.area, self.fc, self.fy],
        );
        let block_stress = Aci318::column_block_stress(self.fc);
        let a = cited.step("a", "Depth of equivalent stress block", IN, min(self.beta1 * c, depth));
        let (area, centroid) = match self.cage.outline {
            Outline::Rectangle(sides) => (sides[self.axis.across()] * a, a / 2.0),
            Outline::Circle(diameter) => {
                let block = self.with_section(|section| section.block(a.base()));
                let area =
                    sheet.solved("Ac", "Area of the compression segment", IN2, block.force / block_stress.base() * IN2, &[diameter, a]);
                (area, sheet.solved("yc", "Depth to the centroid of the compression segment", IN, block.centroid * IN, &[diameter, a]))
            }
        };
        let concrete = cited.step("Cc", "Concrete compression force", KIP, block_stress * area);
        let rows = self.bar_forces(sheet, c, a);
        let axial = sheet.step("Pn", "Nominal axial strength", KIP, sum([concrete].into_iter().chain(rows.iter().map(|row| row.force))));
        let moment =
            sum([concrete * (depth / 2.0 - centroid)].into_iter().chain(rows.iter().map(|row| row.force * (depth / 2.0 - row.depth))));
        let moment = sheet.step("Mn", "Nominal flexural strength", KIP_FT, moment);
        let strain = cited.step("epsilon_t", "Net tensile strain", NUMBER, Aci318::column_bar_strain(depth - self.cage.edge, c));
        let factor = self.code.strength_factor(sheet, "", strain, self.code.compression_factor(self.confinement), self.strain_limits());
        sheet.step("phiPn", "Design axial strength, equal to Pu", KIP, factor * axial);
        sheet.step("phiMn", "Design flexural strength at Pu", KIP_FT, factor * moment)
    }

    /// Records the force in each row of bars.
    fn bar_forces(&self, sheet: Sheet<'s>, c: Term<'s>, a: Term<'s>) -> Vec<RowForce<'s>> {
        let rows = self.cage.rows(self.axis);
        let mut table = Vec::new();
        let record = |(row, &BarRow { count, depth }): (usize, &BarRow)| {
            // The first row shows how, and the table gives the rest.
            let lines = if row == 0 { sheet } else { sheet.minor() };
            let number = row + 1;
            let depth = self.cage.row_depth(lines, self.axis, row, depth);
            let stress = Aci318::column_bar_stress(depth, c, self.fy);
            let stress = lines.step(format_args!("fs{number}"), format_args!("Reinforcement stress in layer {number}"), KSI, stress);
            let is_in_block = depth.below(a);
            let net = if is_in_block.holds { stress - Aci318::column_block_stress(self.fc) } else { stress };
            let force = lines.because(is_in_block).step(
                format_args!("F{number}"),
                format_args!("Reinforcement force in layer {number}"),
                KIP,
                count as f64 * self.cage.bar.area * net,
            );
            table.extend(sheet.is_recording().then(|| row![number as f64 * NUMBER, count as f64 * NUMBER, depth, stress, force]));
            RowForce { depth, force }
        };
        let forces = rows.iter().enumerate().map(record).collect();
        sheet.table(Placement::Appendix, || {
            Table::new("Reinforcement forces. Compression is positive", &["Layer", "Reinforcement", "Depth", "Stress", "Force"], table)
        });
        forces
    }

    /// The design curve, cut off at the axial `strength`, with the `demand` marked on it.
    pub fn curve(&self, strength: Term<'s>, demand: Resultants) -> Graph {
        let points = self.with_section(|section| {
            let factor = self.factor();
            let [least, most] = [0.0, strength.base()].map(|load| section.neutral_axis_under(load, &factor));
            let point = |c: f64| {
                let Resultants { axial, moment } = section.resultants(c);
                GraphPoint { x: factor(c) * moment, y: (factor(c) * axial).clamp(0.0, strength.base()) }
            };
            (0..=60)
                .map(|step| point(least + (most - least) * f64::from(step) / 60.0))
                .chain([GraphPoint { x: 0.0, y: strength.base() }])
                .collect()
        });
        let axis = |title: &str, unit| GraphAxis { title: title.to_owned(), unit };
        let series = vec![Series { name: String::new(), points, filled: true }];
        let marks = vec![GraphPoint { x: demand.moment, y: demand.axial }.labeled("Factored load")];
        Graph { x: axis("Design flexural strength", KIP_FT), y: axis("Design axial strength", KIP), series, stations: vec![], marks }
    }
}
