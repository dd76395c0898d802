//! A simple span under its loads, with its shear and moment diagrams beside it.

use super::canvas::*;
use crate::report::document::{LoadedSpan, PointLoads, Value};
use crate::typeset::measure::Measure;
use crate::units::print;

const SPAN: f64 = 200.0;
const DIAGRAM: f64 = 104.0;

pub fn draw(loading: &LoadedSpan, measure: &dyn Measure) -> Artwork {
    let mut canvas = Canvas::new(measure);
    canvas.line("heavy", [[0.0, 0.0], [SPAN, 0.0]]);
    for x in [0.0, SPAN] {
        canvas.polygon(Ink::pen("light"), [[x, 1.0], [x - 5.0, 10.0], [x + 5.0, 10.0]]);
    }
    canvas.dimension([0.0, 24.0], [SPAN, 24.0], &print::feet_and_inches(loading.span.base()));
    loads(&mut canvas, loading);
    if let Some(effects) = &loading.effects {
        let shears = shear_shape(loading);
        let moments = shears.windows(2).scan(0.0, |moment, pair| {
            *moment += (pair[1][0] - pair[0][0]) * (pair[0][1] + pair[1][1]) / 2.0;
            Some([pair[1][0], *moment])
        });
        diagram(&mut canvas, SPAN + 30.0, 15.0, &shears, &effects.shear);
        diagram(&mut canvas, SPAN + 55.0 + DIAGRAM, 24.0, &moments.collect::<Vec<_>>(), &effects.moment);
    }
    canvas.finish()
}

fn loads(canvas: &mut Canvas<'_>, loading: &LoadedSpan) {
    let height = if loading.point_loads.is_some() { 7.0 } else { 16.0 };
    if let Some(load) = &loading.line_load {
        canvas.line("accent", [[0.0, -height], [SPAN, -height]]);
        (0..=20).map(|arrow| SPAN * f64::from(arrow) / 20.0).for_each(|x| canvas.arrow("accent", [x, -height], [x, -1.5], 3.0));
        match loading.point_loads {
            Some(_) => canvas.math([SPAN, -38.0], Anchor::Right, &load.label),
            None => canvas.math([SPAN / 2.0, -height - 9.0], Anchor::Center, &load.label),
        }
    }
    if let Some(PointLoads { each, spaces }) = &loading.point_loads {
        for x in (1..*spaces).map(|load| SPAN * load as f64 / *spaces as f64) {
            canvas.arrow("force", [x, -29.0], [x, -height - 1.0], 5.0);
        }
        canvas.math([0.0, -38.0], Anchor::Left, &each.label);
    }
}

/// A `shape` along a span of 1, scaled so that its peak is `height` tall.
fn diagram(canvas: &mut Canvas<'_>, left: f64, height: f64, shape: &[Point], peak: &Value) {
    let greatest = shape.iter().map(|[_, y]| y.abs()).fold(1e-12, f64::max);
    let outline = shape.iter().map(|[x, y]| [left + DIAGRAM * x, -height * y / greatest]);
    canvas.polygon(Ink::fill("zone").outlined("accent"), [[left, 0.0]].into_iter().chain(outline).chain([[left + DIAGRAM, 0.0]]));
    canvas.math([left + DIAGRAM / 2.0, 24.0], Anchor::Center, &peak.label);
}

/// The shape of the shear diagram, along a span of 1. Only its labels carry values, and those are steps.
fn shear_shape(loading: &LoadedSpan) -> Vec<Point> {
    let line = loading.line_load.as_ref().map_or(0.0, |load| load.amount.base() * loading.span.base());
    let point = loading.point_loads.as_ref().map_or(0.0, |loads| loads.each.amount.base());
    let spaces = loading.point_loads.as_ref().map_or(1, |loads| loads.spaces);
    let parts = 24_usize.div_ceil(spaces);
    let in_space = |space: usize| {
        (0..=parts).map(move |part| {
            let x = (space as f64 + part as f64 / parts as f64) / spaces as f64;
            [x, line * (0.5 - x) + point * ((spaces - 1) as f64 / 2.0 - space as f64)]
        })
    };
    (0..spaces).flat_map(in_space).collect()
}
