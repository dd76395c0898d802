//! A continuous member on supports that do not settle, each with a rotational spring.
//!
//! Spans may be stepped, and carry a uniform load and equal point loads. Loads are positive downward, and moments when they sag.

use super::beam::{Beam, Load, Segment};

/// A span's stiffness, from the flexibility of its parts. They are integrated exactly, so no tables are needed.
#[derive(Clone, Debug)]
pub struct Span {
    pub length: f64,
    /// The point loads divide it into this many equal spaces; 1 means that it has none.
    pub spaces: usize,
    /// The simple span's rotations under a unit sagging moment at its left end, and at its right end.
    under_left_moment: Rotations,
    under_right_moment: Rotations,
    /// Likewise under a unit uniform load, and under unit point loads.
    under_uniform: Rotations,
    under_points: Rotations,
}

/// Each is positive the way that a sagging moment turns that end.
#[derive(Clone, Copy, Debug)]
struct Rotations {
    left: f64,
    right: f64,
}

/// Positive when they sag.
#[derive(Clone, Copy)]
pub struct EndMoments {
    pub left: f64,
    pub right: f64,
}

/// What moment distribution needs to know of one end of a span.
#[derive(Clone, Copy)]
pub struct EndStiffness {
    /// The moment that turns this end by a radian while the other is fixed.
    pub stiffness: f64,
    /// The fraction of that moment which reaches the other end.
    pub carry_over: f64,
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

impl Span {
    pub fn prismatic(length: f64, rigidity: f64, spaces: usize) -> Self {
        Self::stepped(length, &[(length, rigidity)], spaces)
    }

    /// `parts` gives, from the left, where each ends and its EI.
    pub fn stepped(length: f64, parts: &[(f64, f64)], spaces: usize) -> Self {
        let starts = [0.0].into_iter().chain(parts.iter().map(|&(end, _)| end));
        let segments = starts.zip(parts).map(|(from, &(to, rigidity))| Segment { from, to, rigidity });
        let unloaded = SpanForces { length, spaces, load: SpanLoad::default(), left: 0.0, right: 0.0 };
        let rotations = |case: SpanForces| Rotations {
            left: case.beam().displacement(&Beam { left_moment: 1.0, ..Beam::simple(length, []) }, segments.clone()),
            right: case.beam().displacement(&Beam { right_moment: 1.0, ..Beam::simple(length, []) }, segments.clone()),
        };
        Self {
            length,
            spaces,
            under_left_moment: rotations(SpanForces { left: 1.0, ..unloaded }),
            under_right_moment: rotations(SpanForces { right: 1.0, ..unloaded }),
            under_uniform: rotations(SpanForces { load: SpanLoad::uniform(1.0), ..unloaded }),
            under_points: rotations(SpanForces { load: SpanLoad { uniform: 0.0, point: 1.0 }, ..unloaded }),
        }
    }

    pub fn fixed_end_moments(&self, load: SpanLoad) -> EndMoments {
        self.end_moments(load, 0.0, 0.0)
    }

    pub fn left_end(&self) -> EndStiffness {
        let moments = self.end_moments(SpanLoad::default(), 1.0, 0.0);
        EndStiffness { stiffness: moments.left, carry_over: -moments.right / moments.left }
    }

    pub fn right_end(&self) -> EndStiffness {
        let moments = self.end_moments(SpanLoad::default(), 0.0, 1.0);
        EndStiffness { stiffness: -moments.right, carry_over: -moments.left / moments.right }
    }

    /// The sagging end moments when its ends turn clockwise by `left` and `right`.
    fn end_moments(&self, load: SpanLoad, left: f64, right: f64) -> EndMoments {
        // The end moments supply what the load does not of each rotation.
        let left = left - (load.uniform * self.under_uniform.left + load.point * self.under_points.left);
        let right = -right - (load.uniform * self.under_uniform.right + load.point * self.under_points.right);

        let at_left = self.under_left_moment.left;
        let at_right = self.under_right_moment.right;
        let across = self.under_left_moment.right;
        let determinant = at_left * at_right - across * across;
        EndMoments { left: (at_right * left - across * right) / determinant, right: (at_left * right - across * left) / determinant }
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
        let rotations = self.joint_rotations(&load);
        // A free end's moment is exactly 0, not the noise of the solution.
        let is_free = |support: usize| self.springs[support] == 0.0 && (support == 0 || support == self.spans.len());
        let forces = |(index, span): (usize, &Span)| {
            let moments = span.end_moments(load(index), rotations[index], rotations[index + 1]);
            SpanForces {
                length: span.length,
                spaces: span.spaces,
                load: load(index),
                left: if is_free(index) { 0.0 } else { moments.left },
                right: if is_free(index + 1) { 0.0 } else { moments.right },
            }
        };
        Solution(self.spans.iter().enumerate().map(forces).collect())
    }

    /// Of the spans and the spring that meet at a support.
    pub fn joint_stiffness(&self, support: usize) -> f64 {
        let before = support.checked_sub(1).map_or(0.0, |span| self.spans[span].right_end().stiffness);
        let after = self.spans.get(support).map_or(0.0, |span| span.left_end().stiffness);
        before + self.springs[support] + after
    }

    /// Each joint balances its spring, the span on its right and the span on its left. The equations are tridiagonal.
    fn joint_rotations(&self, load: &impl Fn(usize) -> SpanLoad) -> Vec<f64> {
        let mut diagonal = self.springs.clone();
        let mut off_diagonal = Vec::with_capacity(self.spans.len());
        let mut unbalanced = vec![0.0; self.springs.len()];
        for (index, span) in self.spans.iter().enumerate() {
            let fixed = span.end_moments(load(index), 0.0, 0.0);
            let from_left = span.end_moments(SpanLoad::default(), 1.0, 0.0);
            let from_right = span.end_moments(SpanLoad::default(), 0.0, 1.0);
            diagonal[index] += from_left.left;
            diagonal[index + 1] -= from_right.right;
            off_diagonal.push(from_right.left);
            unbalanced[index] -= fixed.left;
            unbalanced[index + 1] += fixed.right;
        }
        for (index, &link) in off_diagonal.iter().enumerate() {
            diagonal[index + 1] -= link * link / diagonal[index];
            unbalanced[index + 1] -= link * unbalanced[index] / diagonal[index];
        }
        let mut rotations = unbalanced;
        for index in (0..rotations.len()).rev() {
            let from_next = off_diagonal.get(index).map_or(0.0, |link| link * rotations[index + 1]);
            rotations[index] = (rotations[index] - from_next) / diagonal[index];
        }
        rotations
    }
}

#[derive(Clone, Debug)]
pub struct Solution(pub Vec<SpanForces>);

impl Solution {
    fn span_before(&self, support: usize) -> Option<&SpanForces> {
        self.0.get(support.checked_sub(1)?)
    }

    pub fn reaction(&self, support: usize) -> f64 {
        self.0.get(support).map_or(0.0, |span| span.shear(0.0)) - self.span_before(support).map_or(0.0, |span| span.shear(span.length))
    }

    /// The moment that a support takes. At an end it is positive where the member hogs; inside it is a magnitude.
    pub fn transferred(&self, support: usize) -> f64 {
        let left = self.span_before(support).map_or(0.0, |span| span.right);
        let right = self.0.get(support).map_or(0.0, |span| span.left);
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
    /// The moments on the supports' centerlines.
    pub left: f64,
    pub right: f64,
}

impl SpanForces {
    fn beam(&self) -> Beam<impl Iterator<Item = Load> + Clone + use<>> {
        let Self { length, spaces, load, left, right } = *self;
        let nth_load = move |index: usize| match index {
            0 => Load::line(0.0, length, load.uniform),
            _ => Load::point(length * index as f64 / spaces as f64, load.point),
        };
        Beam { span: length, loads: (0..spaces).map(nth_load), left_moment: left, right_moment: right }
    }

    pub fn shear(&self, x: f64) -> f64 {
        self.beam().shear(self.within(x))
    }

    pub fn moment(&self, x: f64) -> f64 {
        self.beam().moment(self.within(x))
    }

    pub fn greatest_moment(&self) -> f64 {
        self.beam().greatest_moment()
    }

    /// Rounding can put the end of a span just beyond its support, where a beam has no moment.
    fn within(&self, x: f64) -> f64 {
        x.max(0.0).min(self.length)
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
    fn moment_distribution_with_its_factors_reaches_the_solution() {
        let haunched = Span::stepped(20.0, &[(3.0, 9.0), (18.0, 4.0), (20.0, 6.0)], 1);
        let frame = Frame { spans: vec![haunched, Span::prismatic(12.0, 4.0, 3)], springs: vec![0.7, 2.0, 0.0] };
        let load = SpanLoad { uniform: 1.5, point: 4.0 };
        assert!(near(frame.spans[1].left_end().stiffness, 4.0 * 4.0 / 12.0) && near(frame.spans[1].right_end().carry_over, 0.5));

        // Clockwise on each span's ends, and on each spring.
        let fixed = frame.spans.iter().map(|span| span.fixed_end_moments(load));
        let mut moments: Vec<_> = fixed.map(|fixed| EndMoments { left: fixed.left, right: -fixed.right }).collect();
        let mut in_springs = [0.0; 3];
        for support in (0..3_usize).cycle().take(300) {
            let before = support.checked_sub(1);
            let unbalanced =
                before.map_or(0.0, |span| moments[span].right) + in_springs[support] + moments.get(support).map_or(0.0, |span| span.left);
            let rotation = -unbalanced / frame.joint_stiffness(support);
            in_springs[support] += rotation * frame.springs[support];
            if let Some(span) = before {
                let end = frame.spans[span].right_end();
                moments[span].right += rotation * end.stiffness;
                moments[span].left += rotation * end.stiffness * end.carry_over;
            }
            if let Some(end) = frame.spans.get(support).map(Span::left_end) {
                moments[support].left += rotation * end.stiffness;
                moments[support].right += rotation * end.stiffness * end.carry_over;
            }
        }
        for (distributed, solved) in moments.iter().zip(frame.solve(|_| load).0) {
            assert!(near(distributed.left, solved.left) && near(-distributed.right, solved.right));
        }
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
