//! The graphs of one frame: its tendons' profile, and its moments.

use super::{Bars, Tendons};
use crate::analysis::{Ends, SpanMoments};
use crate::members::continuous::{DiagramSpan, diagram, envelope, moment_diagram, trace};
use crate::sheet::sketch::{Figure, GraphPoint, Series, Sketch};
use crate::sheet::{Notate, Term};
use crate::units::*;

/// From an interior support to the point of inflection, as a fraction of the span. This is common practice.
const REVERSE_CURVE: f64 = 0.1;

/// The tendons in one span, in inches.
struct SpanProfile {
    length: f64,
    heights: Ends<f64>,
    /// Below the chord, at midspan.
    drape: f64,
    is_interior: Ends<bool>,
}

impl SpanProfile {
    fn parabola(&self, x: f64) -> f64 {
        let fraction = x / self.length;
        self.heights.left + (self.heights.right - self.heights.left) * fraction - 4.0 * self.drape * fraction * (1.0 - fraction)
    }

    /// It keeps the parabola's height and slope at midspan, and is level over an interior support.
    fn with_reverse_curves(&self, x: f64) -> f64 {
        let half = self.length / 2.0;
        let is_interior = if x < half { self.is_interior.left } else { self.is_interior.right };
        if !is_interior {
            return self.parabola(x);
        }
        let from_middle = (x - half).abs();
        let reverse = REVERSE_CURVE * self.length;
        let inflection = half - reverse;
        let low = self.parabola(half);
        let high = if x < half { self.heights.left } else { self.heights.right };
        let slope = (high - (self.heights.left + self.heights.right) / 2.0) / half;
        // The two curves meet at the point of inflection with one height and one slope.
        let sag = (high - low - slope * (inflection + reverse / 2.0)) / (inflection * half);
        let hog = (slope + 2.0 * sag * inflection) / (2.0 * reverse);
        let from_support = half - from_middle;
        if from_middle <= inflection { low + (slope + sag * from_middle) * from_middle } else { high - hog * from_support * from_support }
    }
}

impl<'s> Tendons<'_, 's> {
    pub fn profile_figure(&self) -> Figure {
        let lengths = self.frame.lengths();
        let depth = self.frame.section.depth.base();
        let profile = |span: usize| SpanProfile {
            length: lengths[span],
            heights: Ends { left: self.height(span).base(), right: self.height(span + 1).base() },
            drape: self.spans[span].drape.base(),
            is_interior: Ends { left: span > 0, right: span + 1 < lengths.len() },
        };
        let top = vec![GraphPoint { x: 0.0, y: depth }, GraphPoint { x: lengths.iter().sum(), y: depth }];
        let series = |name: &str, points, filled| Series { name: name.to_owned(), points, filled };
        let series = vec![
            series("Top of concrete", top, true),
            series("As placed, with reverse curves", trace(&lengths, |span, x| profile(span).with_reverse_curves(x)), false),
            series("As calculated", trace(&lengths, |span, x| profile(span).parabola(x)), false),
        ];
        let mut graph = diagram(&lengths, "Height", IN, series);
        let at_supports =
            graph.stations.iter().enumerate().map(|(support, station)| GraphPoint { x: station.x, y: self.height(support).base() });
        let at_middles =
            (0..lengths.len()).map(|span| GraphPoint { x: graph.stations[span].x + lengths[span] / 2.0, y: self.spans[span].low.base() });
        graph.marks = at_supports.chain(at_middles).map(|at| at.labeled((at.y * IN).to_digits(3))).collect();
        let caption = format!(
            "Tendon profile in the {}-direction, with heights above the soffit. The calculation uses one simple parabola in each span. \
             The reverse curves are drawn over a tenth of the span, and the vertical scale is enlarged",
            self.frame.line.axis
        );
        Figure::new(caption, Sketch::Graph(graph))
    }

    pub(super) fn service_moment_figure(&self) -> Figure {
        let frame = self.frame;
        let lengths = frame.lengths();
        let curve = |name: &str, moment: &dyn Fn(usize, f64) -> f64| Series {
            name: name.to_owned(),
            points: trace(&lengths, moment),
            filled: false,
        };
        let series = vec![
            curve("Dead load", &|span, x| frame.under_dead.0[span].moment(x)),
            curve("Balanced load", &|span, x| self.balanced.0[span].moment(x)),
            curve("Live load on all spans", &|span, x| frame.under_live[0].solution.0[span].moment(x)),
            curve("Secondary", &|span, x| self.secondary(span).moment(x)),
        ];
        Figure::new("Service moments, positive upward", Sketch::Graph(diagram(&lengths, "Moment", KIP_FT, series)))
    }

    pub fn factored_moment_figure(&self, bars: &Bars<'s>) -> Figure {
        let labeled = |span: usize| {
            let faces = self.frame.faces(span);
            let length = self.frame.line.spans[span].base();
            let hogging = |x: f64| Term::from(envelope(&self.cases, span, |forces| -forces.moment(x)).max(0.0) * LB_IN);
            let moments = SpanMoments { left: hogging(faces.left), middle: bars.spans[span].moment, right: hogging(faces.right) };
            DiagramSpan { length, faces: Ends { left: faces.left, right: length - faces.right }, moments }
        };
        let spans: Vec<_> = (0..self.spans.len()).map(labeled).collect();
        let caption = format!("Factored moments of the {} frame, with the secondary moments", self.frame.line.axis);
        Figure::new(caption, Sketch::Graph(moment_diagram(&spans, &self.cases, KIP_FT)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reverse_curves_join_the_span_and_are_level_over_an_interior_support() {
        let heights = Ends { left: 4.0, right: 7.0 };
        let span = SpanProfile { length: 300.0, heights, drape: 3.75, is_interior: Ends { left: false, right: true } };
        let height = |x: f64| span.with_reverse_curves(x);
        assert_eq!([height(0.0), height(150.0), height(300.0)], [4.0, 1.75, 7.0]);
        assert!((height(270.001) - height(269.999)).abs() < 1e-3);
        assert!((height(300.0) - height(299.9)).abs() < 1e-4);
    }
}
