//! A continuous member on supports that do not settle, each with a rotational spring.
//!
//! Spans may be stepped, and carry a uniform load and equal point loads. Loads are positive downward, and moments when they sag.

use std::sync::LazyLock;

/// A span's stiffness, from the flexibility of its parts. They are integrated exactly, so no tables are needed.
#[derive(Clone, Debug)]
pub struct Span {
    pub length: f64,
    /// The point loads divide it into this many equal spaces; 1 means that it has none.
    pub spaces: usize,
    /// The end rotations of the simple span under a unit sagging moment at the left and at the right end.
    flexibility: [[f64; 2]; 2],
    /// Its end rotations under a unit uniform load, and under unit point loads.
    under_uniform: [f64; 2],
    under_points: [f64; 2],
}

#[derive(Clone, Copy, Debug, Default)]
pub struct SpanLoad {
    pub uniform: f64,
    /// One of the point loads.
    pub point: f64,
}

impl SpanLoad {
    pub fn uniform(uniform: f64) -> Self {
        Self { uniform, point: 0.0 }
    }

    pub fn plus(self, factor: f64, other: Self) -> Self {
        Self { uniform: self.uniform + factor * other.uniform, point: self.point + factor * other.point }
    }
}

/// Two-point Gauss quadrature, which is exact for the cubics that are integrated here.
static GAUSS: LazyLock<[f64; 2]> = LazyLock::new(|| [0.5 - 0.5 / 3f64.sqrt(), 0.5 + 0.5 / 3f64.sqrt()]);

impl Span {
    pub fn prismatic(length: f64, rigidity: f64, spaces: usize) -> Self {
        Self::stepped(length, &[(length, rigidity)], spaces)
    }

    /// `parts` gives, from the left, where each ends and its EI.
    pub fn stepped(length: f64, parts: &[(f64, f64)], spaces: usize) -> Self {
        let mut span = Self { length, spaces, flexibility: [[0.0; 2]; 2], under_uniform: [0.0; 2], under_points: [0.0; 2] };
        let simple = |load| SpanForces { length, spaces, load, left: 0.0, right: 0.0 };
        let uniform = simple(SpanLoad::uniform(1.0));
        let points = simple(SpanLoad { uniform: 0.0, point: 1.0 });
        let mut start = 0.0;
        for &(end, rigidity) in parts {
            // The moment kinks under each point load, so those bound the intervals too.
            let kinks = (1..spaces).map(|load| length * load as f64 / spaces as f64).filter(move |&at| at < end);
            for stop in kinks.chain([end]) {
                if stop <= start {
                    continue;
                }
                for x in GAUSS.map(|share| start + share * (stop - start)) {
                    let weight = (stop - start) / 2.0 / rigidity;
                    let unit = [1.0 - x / length, x / length];
                    for end in 0..2 {
                        span.flexibility[end] = [0, 1].map(|other| span.flexibility[end][other] + weight * unit[end] * unit[other]);
                        span.under_uniform[end] += weight * unit[end] * uniform.moment(x);
                        span.under_points[end] += weight * unit[end] * points.moment(x);
                    }
                }
                start = stop;
            }
        }
        span
    }

    /// The sagging end moments when its ends turn clockwise by `left` and `right`.
    fn end_moments(&self, load: SpanLoad, left: f64, right: f64) -> [f64; 2] {
        let [[a, b], [_, d]] = self.flexibility;
        let free = [0, 1].map(|end| load.uniform * self.under_uniform[end] + load.point * self.under_points[end]);
        let turn_left = left - free[0];
        let turn_right = -right - free[1];
        let determinant = a * d - b * b;
        [(d * turn_left - b * turn_right) / determinant, (a * turn_right - b * turn_left) / determinant]
    }
}

pub struct Frame {
    pub spans: Vec<Span>,
    /// One for each support, in moment for each radian. A knife edge has 0.
    pub springs: Vec<f64>,
}

impl Frame {
    /// The forces in every span, when span `i` carries `load(i)`.
    pub fn solve(&self, load: impl Fn(usize) -> SpanLoad) -> Solution {
        // Each joint balances: its spring, the span on its right and the span on its left. The equations are tridiagonal.
        let mut diagonal = self.springs.clone();
        let mut beside = Vec::new();
        let mut unbalanced = vec![0.0; self.springs.len()];
        for (index, span) in self.spans.iter().enumerate() {
            let none = SpanLoad::default();
            let fixed = span.end_moments(load(index), 0.0, 0.0);
            let from_left = span.end_moments(none, 1.0, 0.0);
            let from_right = span.end_moments(none, 0.0, 1.0);
            diagonal[index] += from_left[0];
            diagonal[index + 1] -= from_right[1];
            beside.push(from_right[0]);
            unbalanced[index] -= fixed[0];
            unbalanced[index + 1] += fixed[1];
        }
        for (index, &link) in beside.iter().enumerate() {
            diagonal[index + 1] -= link * link / diagonal[index];
            unbalanced[index + 1] -= link * unbalanced[index] / diagonal[index];
        }
        let mut turns = unbalanced;
        for index in (0..turns.len()).rev() {
            turns[index] = (turns[index] - beside.get(index).map_or(0.0, |link| link * turns[index + 1])) / diagonal[index];
        }
        let forces = |(index, span): (usize, &Span)| {
            let [left, right] = span.end_moments(load(index), turns[index], turns[index + 1]);
            // A free end's moment is exactly 0, not the noise of the solution.
            let [left, right] = [(left, index), (right, index + 1)].map(|(moment, support)| {
                if self.springs[support] == 0.0 && (support == 0 || support == self.spans.len()) { 0.0 } else { moment }
            });
            SpanForces { length: span.length, spaces: span.spaces, load: load(index), left, right }
        };
        Solution(self.spans.iter().enumerate().map(forces).collect())
    }
}

#[derive(Clone, Debug)]
pub struct Solution(pub Vec<SpanForces>);

impl Solution {
    /// The spans on the left and on the right of a support.
    fn around(&self, support: usize) -> (Option<&SpanForces>, Option<&SpanForces>) {
        (support.checked_sub(1).and_then(|left| self.0.get(left)), self.0.get(support))
    }

    pub fn reaction(&self, support: usize) -> f64 {
        let (left, right) = self.around(support);
        right.map_or(0.0, |span| span.shear(0.0)) - left.map_or(0.0, |span| span.shear(span.length))
    }

    /// The moment that a support takes. At an end it is positive where the member hogs; inside it is a size.
    pub fn transferred(&self, support: usize) -> f64 {
        let (left, right) = self.around(support);
        let left = left.map_or(0.0, |span| span.right);
        let right = right.map_or(0.0, |span| span.left);
        match (left - right).abs() {
            _ if support == 0 || support == self.0.len() => -(left + right),
            noise if noise < 1e-9 * left.abs() => 0.0,
            difference => difference,
        }
    }
}

/// One span in one load case.
#[derive(Clone, Copy, Debug)]
pub struct SpanForces {
    pub length: f64,
    pub spaces: usize,
    pub load: SpanLoad,
    /// The moments on the supports' centrelines.
    pub left: f64,
    pub right: f64,
}

impl SpanForces {
    /// The number of point loads to the left of `x`.
    fn passed(&self, x: f64) -> f64 {
        (x / self.length * self.spaces as f64).floor().clamp(0.0, self.spaces as f64 - 1.0)
    }

    pub fn shear(&self, x: f64) -> f64 {
        let points = (self.spaces as f64 - 1.0) / 2.0 - self.passed(x);
        (self.right - self.left) / self.length + self.load.uniform * (self.length / 2.0 - x) + self.load.point * points
    }

    pub fn moment(&self, x: f64) -> f64 {
        let passed = self.passed(x);
        let spacing = self.length / self.spaces as f64;
        let points = (self.spaces as f64 - 1.0) * x / 2.0 - passed * (x - (passed + 1.0) * spacing / 2.0);
        self.left + (self.right - self.left) * x / self.length + self.load.uniform * x * (self.length - x) / 2.0 + self.load.point * points
    }

    /// The greatest moment anywhere in the span: under a point load, or where the shear is 0.
    pub fn greatest_moment(&self) -> f64 {
        let spacing = self.length / self.spaces as f64;
        let in_space = |space: usize| {
            let start = space as f64 * spacing;
            let middle = (space as f64 + 0.5) * spacing;
            let peak = if self.load.uniform > 0.0 {
                (middle + self.shear(middle) / self.load.uniform).clamp(start, start + spacing)
            } else {
                start
            };
            self.moment(peak).max(self.moment(start + spacing))
        };
        (0..self.spaces).map(in_space).fold(f64::NEG_INFINITY, f64::max)
    }
}

/// Which spans carry live load.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pattern {
    All,
    /// This span, counted from 0, and every second one from it.
    Alternate(usize),
    /// This span and the next.
    Pair(usize),
}

impl Pattern {
    /// The odd spans, the even spans, and each adjacent pair.
    pub fn partial(spans: usize) -> impl Iterator<Item = Self> {
        [Self::Alternate(0), Self::Alternate(1)].into_iter().chain((0..spans.saturating_sub(1)).map(Self::Pair))
    }

    pub fn loads(self, span: usize) -> bool {
        match self {
            Self::All => true,
            Self::Alternate(first) => span % 2 == first % 2,
            Self::Pair(first) => span == first || span == first + 1,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::Random;

    fn near(value: f64, expected: f64) -> bool {
        (value - expected).abs() <= 1e-7 * expected.abs().max(1.0)
    }

    #[test]
    fn equal_spans_match_the_textbook_coefficients() {
        let frame = |spans: usize, spaces| Frame { spans: vec![Span::prismatic(10.0, 7.0, spaces); spans], springs: vec![0.0; spans + 1] };
        let two = frame(2, 1).solve(|_| SpanLoad::uniform(1.0));
        assert!(near(two.0[0].right, -12.5) && near(two.0[0].greatest_moment(), 900.0 / 128.0) && near(two.reaction(1), 12.5));
        let three = frame(3, 1).solve(|span| SpanLoad::uniform(if Pattern::Pair(0).loads(span) { 1.0 } else { 0.0 }));
        assert!(near(three.0[0].right, -700.0 / 60.0) && near(three.reaction(1), 12.0));
        let points = frame(2, 2).solve(|_| SpanLoad { uniform: 0.0, point: 1.0 });
        assert!(near(points.0[0].right, -30.0 / 16.0) && near(points.0[0].greatest_moment(), 50.0 / 32.0));
    }

    #[test]
    fn springs_and_steps_match_their_closed_forms() {
        // One span between equal springs K has end moments of wL²/12 / (1 + 2EI/KL).
        let sprung = Frame { spans: vec![Span::prismatic(10.0, 30.0, 1)], springs: vec![12.0; 2] }.solve(|_| SpanLoad::uniform(1.0));
        assert!(near(sprung.0[0].left, -100.0 / 12.0 / 1.5));
        // With rigid end zones a long, the moment at the support is that of the clear span, carried across the zone.
        let stepped = Span::stepped(10.0, &[(1.0, 1e15), (9.0, 1.0), (10.0, 1e15)], 1);
        let fixed = Frame { spans: vec![stepped], springs: vec![1e15; 2] }.solve(|_| SpanLoad::uniform(1.0));
        assert!(near(fixed.0[0].left, -(64.0 / 12.0 + 4.0 + 0.5)));
    }

    #[test]
    fn random_frames_are_in_equilibrium_and_mirror() {
        let mut random = Random::new(5);
        for _ in 0..200 {
            let count = random.up_to(6) + 1;
            let mut part = || (random.between(60.0, 400.0), random.between(1e8, 1e10), random.between(1.0, 4.0), random.up_to(3) + 1);
            let parts: Vec<_> = (0..count).map(|_| part()).collect();
            let loads: Vec<_> =
                (0..count).map(|_| SpanLoad { uniform: random.between(-50.0, 300.0), point: random.between(0.0, 2e4) }).collect();
            let springs: Vec<_> = (0..=count).map(|_| random.between(-1e8, 1e9).max(0.0)).collect();
            let span = |&(length, ei, haunch, spaces): &(f64, f64, f64, usize)| {
                Span::stepped(length, &[(0.2 * length, haunch * ei), (0.8 * length, ei), (length, haunch * ei)], spaces)
            };
            let forward = Frame { spans: parts.iter().map(span).collect(), springs: springs.clone() }.solve(|index| loads[index]);
            let mirrored = Frame { spans: parts.iter().rev().map(span).collect(), springs: springs.iter().rev().copied().collect() };
            let backward = mirrored.solve(|index| loads[count - 1 - index]);

            let total: f64 =
                forward.0.iter().map(|span| span.load.uniform * span.length + span.load.point * (span.spaces - 1) as f64).sum();
            assert!(near((0..=count).map(|support| forward.reaction(support)).sum(), total));
            for (support, spring) in springs.iter().enumerate() {
                assert!(near(forward.reaction(support), backward.reaction(count - support)));
                assert!(*spring > 0.0 || forward.transferred(support).abs() < 1e-3, "a knife edge takes no moment");
            }
            for (span, twin) in forward.0.iter().zip(backward.0.iter().rev()) {
                assert!(near(span.greatest_moment(), twin.greatest_moment()));
                assert!((0..=50).all(|step| span.moment(span.length * f64::from(step) / 50.0) <= span.greatest_moment() + 1e-3));
            }
        }
    }
}
