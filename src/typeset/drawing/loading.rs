//! A simple span under its loads, with its shear and moment diagrams beside it.

use super::canvas::*;
use crate::sheet::Record;
use crate::sheet::sketch::{Loading, Point};
use crate::units::print;

const SPAN: f64 = 200.0;
const DIAGRAM: f64 = 104.0;

pub fn draw(record: &Record, loading: &Loading) -> Drawing {
    let mut canvas = Canvas::default();
    canvas.line("heavy", [[0.0, 0.0], [SPAN, 0.0]]);
    for x in [0.0, SPAN] {
        canvas.polygon((Some("light"), None), [[x, 1.0], [x - 5.0, 10.0], [x + 5.0, 10.0]]);
    }
    canvas.dimension([0.0, 24.0], [SPAN, 24.0], &print::feet_and_inches(loading.span));
    let height = if loading.point_loads.is_some() { 7.0 } else { 16.0 };
    if let Some(step) = loading.line_load {
        canvas.line("accent", [[0.0, -height], [SPAN, -height]]);
        (0..=20).map(|arrow| SPAN * f64::from(arrow) / 20.0).for_each(|x| canvas.arrow("accent", [x, -height], [x, -1.5], 3.0));
        let at = if loading.point_loads.is_some() { ([SPAN, -38.0], Anchor::Right) } else { ([SPAN / 2.0, -height - 9.0], Anchor::Center) };
        canvas.value(at.0, at.1, &record.steps[step]);
    }
    if let Some((step, spaces)) = loading.point_loads {
        (1..spaces).map(|load| SPAN * load as f64 / spaces as f64).for_each(|x| canvas.arrow("force", [x, -29.0], [x, -height - 1.0], 5.0));
        canvas.value([0.0, -38.0], Anchor::Left, &record.steps[step]);
    }
    if let Some((shear, moment)) = loading.effects {
        let shears = shear_shape(record, loading);
        let moments = shears.windows(2).scan(0.0, |moment, pair| {
            *moment += (pair[1][0] - pair[0][0]) * (pair[0][1] + pair[1][1]) / 2.0;
            Some([pair[1][0], *moment])
        });
        let moments: Vec<_> = moments.collect();
        for (left, points, step, height) in [(SPAN + 30.0, &shears, shear, 15.0), (SPAN + 55.0 + DIAGRAM, &moments, moment, 24.0)] {
            let peak = points.iter().map(|point| point[1].abs()).fold(1e-12, f64::max);
            let outline = points.iter().map(|[x, y]| [left + DIAGRAM * x, -height * y / peak]);
            canvas.polygon((Some("accent"), Some("zone")), [[left, 0.0]].into_iter().chain(outline).chain([[left + DIAGRAM, 0.0]]));
            canvas.value([left + DIAGRAM / 2.0, 24.0], Anchor::Center, &record.steps[step]);
        }
    }
    canvas.finish()
}

/// The shape of the shear diagram, along a span of 1. Only its labels carry values, and those are steps.
fn shear_shape(record: &Record, loading: &Loading) -> Vec<Point> {
    let line = loading.line_load.map_or(0.0, |step| record.steps[step].quantity.base * loading.span);
    let (point, spaces) = loading.point_loads.map_or((0.0, 1), |(step, spaces)| (record.steps[step].quantity.base, spaces));
    let parts = 24_usize.div_ceil(spaces);
    let in_space = |space: usize| {
        (0..=parts).map(move |part| {
            let x = (space as f64 + part as f64 / parts as f64) / spaces as f64;
            [x, line * (0.5 - x) + point * ((spaces - 1) as f64 / 2.0 - space as f64)]
        })
    };
    (0..spaces).flat_map(in_space).collect()
}
