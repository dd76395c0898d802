//! A beam on two supports, under any point loads, partial line loads and end moments. Either end may overhang.
//!
//! The supports stand at x = 0 and x = `span`, and a load outside them is on a cantilever. Loads are positive downward, and moments
//! when they sag. Nothing here allocates, since searches call it in their inner loops.

/// A force that is spread evenly over a length. A point load has no length.
#[derive(Clone, Copy, Debug)]
pub struct Load {
    from: f64,
    to: f64,
    force: f64,
}

/// The resultant of part of a load.
#[derive(Clone, Copy)]
struct Resultant {
    force: f64,
    at: f64,
}

impl Load {
    pub fn point(at: f64, force: f64) -> Self {
        Self { from: at, to: at, force }
    }

    pub fn line(from: f64, to: f64, intensity: f64) -> Self {
        Self { from, to, force: intensity * (to - from) }
    }

    /// What lies to the left of `x`, which includes a point load at `x`.
    fn left_of(self, x: f64) -> Resultant {
        if x >= self.to {
            return Resultant { force: self.force, at: (self.from + self.to) / 2.0 };
        }
        let share = if x > self.from { (x - self.from) / (self.to - self.from) } else { 0.0 };
        Resultant { force: share * self.force, at: (self.from + x) / 2.0 }
    }

    fn right_of(self, x: f64) -> Resultant {
        Resultant { force: self.force - self.left_of(x).force, at: (self.from.max(x) + self.to) / 2.0 }
    }

    fn intensity_at(self, x: f64) -> f64 {
        if self.from < x && x < self.to { self.force / (self.to - self.from) } else { 0.0 }
    }
}

/// A length of beam with one flexural rigidity.
#[derive(Clone, Copy, Debug)]
pub struct Segment {
    pub from: f64,
    pub to: f64,
    pub rigidity: f64,
}

/// A beam under one load case.
#[derive(Clone, Copy, Debug)]
pub struct Beam<Loads> {
    pub span: f64,
    pub loads: Loads,
    /// The moments that are applied to the span at its supports, by columns or by the spans beside it.
    pub left_moment: f64,
    pub right_moment: f64,
}

impl<Loads: IntoIterator<Item = Load> + Clone> Beam<Loads> {
    /// On knife edges.
    pub fn simple(span: f64, loads: Loads) -> Self {
        Self { span, loads, left_moment: 0.0, right_moment: 0.0 }
    }

    fn sum(&self, effect: impl Fn(Load) -> f64) -> f64 {
        self.loads.clone().into_iter().map(effect).sum()
    }

    /// At a support it is the shear on the side of the span. At a point load it is the shear just to the right.
    pub fn shear(&self, x: f64) -> f64 {
        let span = self.span;
        if x < 0.0 {
            return -self.sum(|load| load.left_of(x).force);
        }
        if x > span {
            return self.sum(|load| load.right_of(x).force);
        }
        let times_span = self.sum(|load| {
            let left = load.left_of(x);
            let right = load.right_of(x);
            right.force * (span - right.at) - left.force * left.at
        });
        (self.right_moment - self.left_moment + times_span) / span
    }

    pub fn moment(&self, x: f64) -> f64 {
        let span = self.span;
        let hogging = |part: Resultant| -part.force * (part.at - x).abs();
        if x < 0.0 {
            return self.sum(|load| hogging(load.left_of(x)));
        }
        if x > span {
            return self.sum(|load| hogging(load.right_of(x)));
        }
        let times_span = self.sum(|load| {
            let left = load.left_of(x);
            let right = load.right_of(x);
            left.force * left.at * (span - x) + right.force * (span - right.at) * x
        });
        (self.left_moment * (span - x) + self.right_moment * x + times_span) / span
    }

    /// The first place after `x`, up to `end`, where the moment diagram changes its law: a support, or an end of a load.
    fn next_kink(&self, x: f64, end: f64) -> f64 {
        let ends_of_loads = self.loads.clone().into_iter().flat_map(|load| [load.from, load.to]);
        ends_of_loads.chain([0.0, self.span]).filter(|&kink| kink > x).fold(end, f64::min)
    }

    /// The greatest moment between the supports. It is at a kink, or where the shear is zero.
    pub fn greatest_moment(&self) -> f64 {
        let mut greatest = self.moment(0.0);
        let mut start = 0.0;
        while start < self.span {
            let end = self.next_kink(start, self.span);
            let middle = (start + end) / 2.0;
            let intensity = self.sum(|load| load.intensity_at(middle));
            if intensity > 0.0 {
                greatest = greatest.max(self.moment((middle + self.shear(middle) / intensity).clamp(start, end)));
            }
            greatest = greatest.max(self.moment(end));
            start = end;
        }
        greatest
    }

    /// The displacement that goes with a `unit` load case: the deflection under a unit point load, or the rotation under a unit moment.
    /// It is the integral of M·m/EI over the `segments`.
    pub fn displacement(&self, unit: &Beam<impl IntoIterator<Item = Load> + Clone>, segments: impl IntoIterator<Item = Segment>) -> f64 {
        // Between kinks the integrand is a cubic, for which two-point Gauss quadrature is exact.
        let offset = 0.5 / 3f64.sqrt();
        let mut total = 0.0;
        for segment in segments {
            let mut start = segment.from;
            while start < segment.to {
                let end = unit.next_kink(start, self.next_kink(start, segment.to));
                for x in [0.5 - offset, 0.5 + offset].map(|share| start + share * (end - start)) {
                    total += self.moment(x) * unit.moment(x) * (end - start) / (2.0 * segment.rigidity);
                }
                start = end;
            }
        }
        total
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::Random;

    fn near(value: f64, expected: f64) -> bool {
        (value - expected).abs() <= 1e-9 * expected.abs().max(1.0)
    }

    /// With EI = 1, and overhangs of up to 5.
    fn deflection(beam: &Beam<impl IntoIterator<Item = Load> + Clone>, x: f64) -> f64 {
        beam.displacement(&Beam::simple(beam.span, [Load::point(x, 1.0)]), [Segment { from: -5.0, to: beam.span + 5.0, rigidity: 1.0 }])
    }

    #[test]
    fn a_simple_span_matches_the_closed_forms() {
        let uniform = Beam::simple(10.0, [Load::line(0.0, 10.0, 2.0)]);
        assert!(near(uniform.greatest_moment(), 25.0) && near(uniform.shear(0.0), 10.0) && near(uniform.shear(10.0), -10.0));
        assert!(near(deflection(&uniform, 5.0), 5.0 * 2.0 * 10_000.0 / 384.0));

        // Pab/L, and Pa²b²/3EIL under the load.
        let point = Beam::simple(10.0, [Load::point(3.0, 4.0)]);
        assert!(near(point.greatest_moment(), 8.4) && near(deflection(&point, 3.0), 4.0 * 9.0 * 49.0 / 30.0));

        // A load over the first a has R = wa(2L − a)/2L, and a peak of R²/2w.
        let partial = Beam::simple(10.0, [Load::line(0.0, 4.0, 3.0)]);
        assert!(near(partial.shear(0.0), 9.6) && near(partial.greatest_moment(), 9.6 * 9.6 / 6.0));

        // ML²/16EI at midspan.
        let bent = Beam { left_moment: 8.0, ..Beam::simple(10.0, []) };
        assert!(near(bent.shear(5.0), -0.8) && near(deflection(&bent, 5.0), 50.0));
    }

    #[test]
    fn a_cantilever_matches_the_closed_forms() {
        // Pa²(L + a)/3EI at the tip, and a rise of PaL²/16EI at midspan.
        let tip = Beam::simple(10.0, [Load::point(13.0, 2.0)]);
        assert!(near(tip.moment(10.0), -6.0) && near(tip.shear(11.0), 2.0) && near(tip.shear(5.0), -0.6));
        assert!(near(deflection(&tip, 13.0), 78.0) && near(deflection(&tip, 5.0), -37.5));

        // wa³(4L + 3a)/24EI at the tip.
        let spread = Beam::simple(10.0, [Load::line(-4.0, 0.0, 3.0)]);
        assert!(near(spread.moment(0.0), -24.0) && near(spread.moment(-2.0), -6.0) && near(deflection(&spread, -4.0), 416.0));
    }

    #[test]
    fn random_beams_are_in_equilibrium_and_reciprocal() {
        let mut random = Random::new(11);
        for _ in 0..200 {
            let span = random.between(5.0, 40.0);
            let mut place = || random.between(-5.0, span + 5.0);
            let [a, b, c] = [place(), place(), place()];
            let loads = [Load::point(a, 7.0), Load::line(b.min(c), b.max(c), 1.5)];
            let beam = Beam { span, loads, left_moment: random.between(-50.0, 50.0), right_moment: random.between(-50.0, 50.0) };

            let reactions = beam.shear(0.0) - beam.shear(-1e-12) + beam.shear(span + 1e-12) - beam.shear(span);
            assert!(near(reactions, 7.0 + 1.5 * (b - c).abs()));
            let sampled = (0..=400).map(|step| beam.moment(span * (f64::from(step) / 400.0))).fold(f64::MIN, f64::max);
            assert!(sampled <= beam.greatest_moment() + 1e-9 && beam.greatest_moment() <= sampled + 0.05 * span);

            let under_unit_load = |at: f64| Beam::simple(span, [Load::point(at, 1.0)]);
            assert!(near(deflection(&under_unit_load(a), b), deflection(&under_unit_load(b), a)));
        }
    }
}
