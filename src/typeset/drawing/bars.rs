//! Bar charts side by side, with one row for each system.

use super::canvas::*;
use crate::report::document::TEXT_WIDTH;
use crate::units::print;

pub struct BarChart {
    pub title: String,
    pub values: Vec<f64>,
    /// The decimal places of its labels.
    pub places: usize,
}

const ROW: f64 = 14.0;

/// `names` says, for each system, whether it is feasible. The bars of one that is not are hollow.
pub fn bar_charts(names: &[(&str, bool)], charts: &[BarChart]) -> Drawing {
    let left = names.iter().map(|(name, _)| text_width(name, TYPE)).fold(0.0, f64::max).min(160.0);
    let pitch = (TEXT_WIDTH - left - 10.0) / charts.len().max(1) as f64;
    let mut canvas = Canvas::default();
    for (row, (name, _)) in names.iter().enumerate() {
        canvas.label([-6.0, ROW * row as f64], Anchor::Right, &fitted(name, left));
    }
    for (place, chart) in charts.iter().enumerate() {
        let (x, greatest) = (pitch * place as f64, chart.values.iter().copied().fold(1e-9, f64::max));
        canvas.title([x, -ROW - 1.0], Anchor::Left, &chart.title);
        for (row, (&value, (_, is_feasible))) in chart.values.iter().zip(names).enumerate() {
            let (y, end) = (ROW * row as f64, x + (pitch - 32.0) * value.max(0.0) / greatest);
            canvas.rectangle((Some("accent"), Some(if *is_feasible { "accent" } else { "paper" })), [x, y - 4.0], [end, y + 4.0]);
            canvas.label([end + 3.0, y], Anchor::Left, &print::decimals(value, chart.places));
        }
        canvas.line("thin", [[x, -ROW / 2.0], [x, ROW * (names.len() as f64 - 0.5)]]);
    }
    canvas.finish()
}
