//! A building's elevation with its story forces. Arrows are to scale, and crowded labels are thinned out.

use super::canvas::*;
use crate::report::digits::Rounded;
use crate::report::document::{Level, Levels};
use crate::typeset::measure::Measure;
use crate::units::{Amount, print};

const LONGEST_ARROW: f64 = 80.0;

pub fn draw(Levels { levels, base }: &Levels, measure: &dyn Measure) -> Artwork {
    let top = levels.last().map_or(1.0, |level| level.elevation.base().max(1.0));
    let scale = (24.0 * levels.len() as f64).clamp(70.0, 330.0) / top;
    let y = |level: &Level| -scale * level.elevation.base();
    let longest = levels.iter().filter_map(|level| level.length).map(Amount::base).fold(0.0, f64::max);
    // A long, low building is drawn shorter than it is.
    let width = |level: &Level| level.length.map_or(120.0, |length| length.base() * scale.clamp(30.0 / longest, 190.0 / longest));
    let widest = levels.iter().map(width).fold(0.0, f64::max);

    let mut canvas = Canvas::new(measure);
    let mut floor = 0.0;
    for level in levels {
        canvas.rectangle(Ink::fill("beyond").outlined("light"), [0.0, floor], [width(level), y(level)]);
        floor = y(level);
    }
    canvas.line("heavy", [[-20.0, 0.0], [widest + 8.0, 0.0]]);
    for level in levels.iter().rev() {
        let text = format!("{}, {}", canvas.fitted(&level.name, LABEL, 90.0), print::feet_and_inches(level.elevation.base()));
        canvas.try_label([widest + 12.0, y(level)], Anchor::Left, &text);
    }
    forces(&mut canvas, &levels.iter().filter_map(|level| Some((y(level), level.force?))).collect::<Vec<_>>());
    if let Some(base) = base {
        canvas.arrow("force", [widest / 2.0 + 25.0, 9.0], [widest / 2.0 - 25.0, 9.0], 5.0);
        canvas.math([widest / 2.0 - 6.0, 21.0], Anchor::Right, &base.shear.label);
        canvas.math([widest / 2.0 + 6.0, 21.0], Anchor::Left, &base.moment.label);
    }
    canvas.finish()
}

/// Each force at its y, on the left of the building.
fn forces(canvas: &mut Canvas<'_>, forces: &[(f64, Amount)]) {
    let greatest = forces.iter().map(|(_, force)| force.base()).fold(1e-9, f64::max);
    let tail = |force: Amount| -2.0 - (LONGEST_ARROW * force.base() / greatest).max(1.0);
    for &(y, force) in forces {
        canvas.arrow("force", [tail(force), y], [-2.0, y], 4.0);
        canvas.reserve([[tail(force), y], [-2.0, y]]);
    }
    for &(y, force) in forces.iter().rev() {
        // Beside a longer arrow that is close above or below, the label moves out beyond the longest.
        let text = Rounded::usual(force).to_string();
        let _ = [tail(force), -2.0 - LONGEST_ARROW].into_iter().any(|x| canvas.try_label([x - 4.0, y], Anchor::Right, &text));
    }
}
