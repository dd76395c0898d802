//! Bar charts side by side, with one row for each system.

use super::canvas::*;
use crate::report::document::BarCharts;
use crate::typeset::measure::{Measure, TEXT_WIDTH};
use crate::units::print;

const ROW: f64 = 14.0;
const WIDEST_NAME: f64 = 160.0;

pub fn draw(BarCharts { rows, charts }: &BarCharts, measure: &dyn Measure) -> Artwork {
    let mut canvas = Canvas::new(measure);
    let names = rows.iter().map(|row| canvas.text_width(&row.name)).fold(0.0, f64::max).min(WIDEST_NAME);
    let pitch = (TEXT_WIDTH - names - 10.0) / charts.len().max(1) as f64;
    for (index, row) in rows.iter().enumerate() {
        canvas.label_within([-6.0, ROW * index as f64], Anchor::Right, &row.name, names);
    }
    for (place, chart) in charts.iter().enumerate() {
        let x = pitch * place as f64;
        let greatest = chart.values.iter().copied().fold(1e-9, f64::max);
        canvas.title([x, -ROW - 1.0], Anchor::Left, &format!("{}, {}", chart.title, chart.unit.label()));
        for (index, (&value, row)) in chart.values.iter().zip(rows).enumerate() {
            let y = ROW * index as f64;
            let end = x + (pitch - 32.0) * value.max(0.0) / greatest;
            canvas.rectangle(Ink::fill(if row.is_feasible { "accent" } else { "paper" }).outlined("accent"), [x, y - 4.0], [end, y + 4.0]);
            canvas.label([end + 3.0, y], Anchor::Left, &print::decimals(value, chart.places));
        }
        canvas.line("thin", [[x, -ROW / 2.0], [x, ROW * (rows.len() as f64 - 0.5)]]);
    }
    canvas.finish()
}
