//! The graphs of one frame: its tendons' profile, and its moments.

use super::{Bars, Tendons};
use crate::analysis::{Ends, SpanMoments};
use crate::members::continuous::{DiagramSpan, diagram, envelope, moment_diagram, trace};
use crate::sheet::sketch::{Figure, GraphPoint, Series, Sketch};
use crate::sheet::{Notate, Term};
use crate::units::*;

impl<'s> Tendons<'_, 's> {
    pub fn profile_figure(&self) -> Figure {
        let lengths = self.frame.lengths();
        let depth = self.frame.section.depth.base();
        let height = |span: usize, x: f64| {
            let left = self.height(span).base();
            let right = self.height(span + 1).base();
            let share = x / lengths[span];
            left + (right - left) * share - 4.0 * self.spans[span].drape.base() * share * (1.0 - share)
        };
        let tendon = Series { name: String::new(), points: trace(&lengths, height), filled: false };
        let concrete = Series {
            name: String::new(),
            points: vec![GraphPoint { x: 0.0, y: depth }, GraphPoint { x: lengths.iter().sum(), y: depth }],
            filled: true,
        };
        let mut graph = diagram(&lengths, "Height", IN, vec![concrete, tendon]);
        let at_supports =
            graph.stations.iter().enumerate().map(|(support, station)| GraphPoint { x: station.x, y: self.height(support).base() });
        let at_middles =
            (0..lengths.len()).map(|span| GraphPoint { x: graph.stations[span].x + lengths[span] / 2.0, y: self.spans[span].low.base() });
        graph.marks = at_supports.chain(at_middles).map(|at| at.labeled((at.y * IN).to_digits(3))).collect();
        let axis = self.frame.line.axis;
        let caption = format!("Profile of the tendons along {axis}, with their heights in inches. The vertical scale is enlarged");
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
            curve("Live load on all spans", &|span, x| frame.under_live[0].0[span].moment(x)),
            curve("Secondary", &|span, x| self.secondary(span).moment(x)),
        ];
        Figure::new("Service moments, sagging upward", Sketch::Graph(diagram(&lengths, "Moment", KIP_FT, series)))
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
