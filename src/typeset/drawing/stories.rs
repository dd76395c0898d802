//! A building's elevation with its story forces. Arrows are to scale, and crowded labels are thinned out.

use super::canvas::*;
use crate::sheet::Record;
use crate::sheet::sketch::Stories;
use crate::units::print;

const LONGEST_ARROW: f64 = 80.0;

pub fn draw(record: &Record, stories: &Stories) -> Drawing {
    let levels = &stories.levels;
    let top = levels.last().map_or(1.0, |level| level.elevation.max(1.0));
    let scale = (24.0 * levels.len() as f64).clamp(70.0, 330.0) / top;
    let longest = levels.iter().filter_map(|level| level.length).fold(0.0, f64::max);
    // A long, low building is drawn shorter than it is.
    let width = |length: Option<f64>| length.map_or(120.0, |length| length * scale.clamp(30.0 / longest, 190.0 / longest));
    let force = |step: usize| record.steps[step].quantity.base;
    let greatest = levels.iter().filter_map(|level| level.force).map(force).fold(1e-9, f64::max);
    let widest = levels.iter().map(|level| width(level.length)).fold(0.0, f64::max);

    let (mut canvas, mut below) = (Canvas::default(), 0.0);
    for level in levels {
        canvas.rectangle((Some("light"), Some("beyond")), [0.0, -scale * below], [width(level.length), -scale * level.elevation]);
        below = level.elevation;
    }
    canvas.line("heavy", [[-20.0, 0.0], [widest + 8.0, 0.0]]);
    let tail = |step: usize| -2.0 - (LONGEST_ARROW * force(step) / greatest).max(1.0);
    for (y, step) in levels.iter().filter_map(|level| Some((-scale * level.elevation, level.force?))) {
        canvas.arrow("force", [tail(step), y], [-2.0, y], 4.0);
        canvas.reserve([[tail(step), y], [-2.0, y]]);
    }
    for level in levels.iter().rev() {
        let y = -scale * level.elevation;
        canvas.try_label(
            [widest + 12.0, y],
            Anchor::Left,
            &format!("{}, {}", fitted(&level.name, 90.0), print::feet_and_inches(level.elevation)),
        );
        if let Some(step) = level.force {
            // Beside a longer arrow that is close above or below, the label moves out beyond the longest.
            let text = record.steps[step].amount().to_string();
            let _ = [tail(step), -2.0 - LONGEST_ARROW].into_iter().any(|x| canvas.try_label([x - 4.0, y], Anchor::Right, &text));
        }
    }
    if let Some((shear, moment)) = stories.base {
        canvas.arrow("force", [widest / 2.0 + 25.0, 9.0], [widest / 2.0 - 25.0, 9.0], 5.0);
        canvas.value([widest / 2.0 - 6.0, 21.0], Anchor::Right, &record.steps[shear]);
        canvas.value([widest / 2.0 + 6.0, 21.0], Anchor::Left, &record.steps[moment]);
    }
    canvas.finish()
}
