//! Shear and moment transfer at every support of frames without beams. Each frame is checked with its own moment only.

use super::reactions::Reactions;
use super::{FrameLayout, ReinforcedFrame, frame_sheet};
use crate::codes::aci318::{ShearCheck, ShearSection};
use crate::input::Axis;
use crate::members::column_head::{ColumnHead, Drop, DropPunching, Punching, StripSteel, Transfer};
use crate::members::continuous::support_sheet;
use crate::members::perimeter::draw_governing;
use crate::sheet::{Cell, CheckKind, Designation, Placement, Places, Refusal, Sheet, Table, ToText, governing, max, row};

/// A column of one of a slab's two frames.
#[derive(Clone, Copy)]
pub struct FrameSupport {
    pub axis: Axis,
    pub support: usize,
}

/// One support of one frame.
#[derive(Clone, Copy)]
struct Joint<'f, 's> {
    reinforced: &'f ReinforcedFrame<'f, 's>,
    index: usize,
}

/// A joint whose punching shear has been checked.
struct Punched<'f, 's> {
    joint: Joint<'f, 's>,
    punching: Punching<'s>,
    holds: bool,
}

/// Gives the columns that fail in punching shear or moment transfer.
pub fn check_supports<'s>(sheet: Sheet<'s>, frames: &[ReinforcedFrame<'_, 's>]) -> Result<Vec<FrameSupport>, Refusal> {
    let joints = || frames.iter().flat_map(|reinforced| (0..reinforced.supports.len()).map(move |index| Joint { reinforced, index }));
    sheet.section("Shear");
    check_one_way(sheet, joints());
    sheet.section("Punching shear and moment transfer");
    sheet.note("At an edge column the slab is flush with the outer face. The shear there includes the slab beyond the centerline and any facade, and the unbalanced moment is taken about the centroid of the critical section.");
    sheet.not_checked("Punching shear under the moments of both directions together: each frame is checked separately.");
    let mut punched = check_punching(sheet, joints());
    check_around_drops(sheet, &mut punched);
    check_transfer(sheet, &mut punched)?;
    let failing = punched.iter().filter(|punched| !punched.holds);
    Ok(failing.map(|Punched { joint, .. }| FrameSupport { axis: joint.layout().axis, support: joint.index }).collect())
}

fn check_one_way<'f, 's: 'f>(sheet: Sheet<'s>, joints: impl Iterator<Item = Joint<'f, 's>>) {
    let mut places = Places::default();
    for joint in joints {
        let layout = joint.layout();
        let place = joint.sheet(sheet).announce();
        let shear = joint.reactions().one_way_shear(place);
        let d = layout.slab.mean_depth;
        let ratio = joint.reinforced.supports[joint.index].steel() / (layout.width * d);
        let ShearCheck { strength, verdict } =
            layout.rc.check_slab_shear(place, shear, ShearSection { width: layout.width, depth: d }, ratio);
        places.add(place, verdict.ratio, || row![shear, strength, verdict]);
    }
    let caption = "One-way shear across the full frame width, neglecting any drop panel";
    places.finish(sheet, Placement::Appendix, caption, &["Shear", "Strength", "Check"]);
}

fn check_punching<'f, 's>(sheet: Sheet<'s>, joints: impl Iterator<Item = Joint<'f, 's>>) -> Vec<Punched<'f, 's>> {
    let mut places = Places::default();
    let check = |joint: Joint<'f, 's>| {
        let place = joint.sheet(sheet).about(CheckKind::Punching).scope("punching", "").announce();
        let punching = joint.head().check_punching(place, &joint.reactions());
        let Punching { perimeter, demand, strength, verdict, .. } = punching;
        places.add_of_kind(perimeter.position as usize, place, verdict.ratio, || {
            row![perimeter.length, demand.shear, demand.moment, demand.stress, strength.stress, verdict]
        });
        Punched { joint, punching, holds: verdict.ok }
    };
    let punched: Vec<_> = joints.map(check).collect();
    if let Some(worst) = governing(&punched, |punched| punched.punching.verdict.ratio) {
        draw_governing(sheet, &worst.punching.perimeter);
    }
    places.finish(sheet, Placement::Appendix, "Punching shear", &["Perimeter", "Shear", "Moment", "Stress", "Strength", "Check"]);
    punched
}

fn check_around_drops<'s>(sheet: Sheet<'s>, punched: &mut [Punched<'_, 's>]) {
    let mut places = Places::default();
    for Punched { joint, holds, .. } in punched {
        let place = joint.sheet(sheet).about(CheckKind::Punching).scope("drop", "around the drop panel");
        if let Some(DropPunching { perimeter, shear, stress, strength, verdict }) =
            joint.head().check_around_drop(place, &joint.reactions())
        {
            places.add(place, verdict.ratio, || row![perimeter.length, shear, stress, strength, verdict]);
            *holds &= verdict.ok;
        }
    }
    let caption = "Punching shear around the drop panels";
    places.finish(sheet, Placement::Appendix, caption, &["Perimeter", "Shear", "Stress", "Strength", "Check"]);
}

fn check_transfer<'s>(sheet: Sheet<'s>, punched: &mut [Punched<'_, 's>]) -> Result<(), Refusal> {
    let mut places = Places::default();
    let mut extras = ExtraBars::default();
    let mut spellings = vec![];
    for Punched { joint, punching, holds } in punched {
        let layout = joint.layout();
        let count = joint.reinforced.supports.len();
        let sizes = &layout.bars.transfer_bars[layout.axis];
        let size = sizes.at(joint.index, count, "supports")?;
        let place = joint.sheet(sheet).about(CheckKind::Punching).scope("transfer", "moment transfer").announce();
        let transfer = joint.head().check_transfer(place, &joint.reactions(), punching, joint.strip_steel(), &size, layout.slab.bar);
        let Transfer { need, provided, extra, .. } = &transfer;
        places.add(place, provided.flexure.ratio, || {
            row![need.moment, need.shape.width, need.least, provided.bars.to_text(), *extra, provided.flexure]
        });
        *holds &= provided.flexure.ok && provided.is_ductile;
        if sheet.is_recording() {
            extras.add(joint, &transfer, size.is_designed());
            spellings.push(provided.bars.spelling());
            if spellings.len() == count {
                sheet.designed(sizes, std::mem::take(&mut spellings));
            }
        }
    }
    let caption = "Top reinforcement within the effective slab width for moment transfer. Additional reinforcement is the amount beyond the uniformly spaced column strip reinforcement";
    places.finish(sheet, Placement::Appendix, caption, &["Moment", "Width", "Minimum", "Reinforcement", "Additional", "Flexure"]);
    extras.finish(sheet);
    Ok(())
}

impl<'f, 's> Joint<'f, 's> {
    fn layout(&self) -> &'f FrameLayout<'f, 's> {
        &self.reinforced.frame.layout
    }

    fn sheet(&self, sheet: Sheet<'s>) -> Sheet<'s> {
        support_sheet(frame_sheet(sheet, self.layout().axis), self.index)
    }

    fn reactions(&self) -> Reactions<'f, 's> {
        Reactions { frame: &self.reinforced.frame, support: self.index }
    }

    fn head(&self) -> ColumnHead<'f, 's> {
        let layout = self.layout();
        ColumnHead {
            rc: layout.rc,
            position: layout.position(self.index),
            support: layout.support(),
            thickness: layout.slab.thickness,
            depth: layout.slab.mean_depth,
            drop: layout.drop.map(|drop| Drop { size: drop.in_frame(layout.axis), projection: drop.projection }),
        }
    }

    fn strip_steel(&self) -> StripSteel<'s> {
        let strip = &self.reinforced.supports[self.index].column;
        StripSteel { area: strip.steel, width: strip.width, depth: strip.shape.depth }
    }
}

/// The supports at which the column strip's even share does not supply the bars for moment transfer.
#[derive(Default)]
struct ExtraBars {
    rows: Vec<Vec<Cell>>,
    /// A strip's bars were given, and their share is too little steel.
    given_fall_short: bool,
}

impl ExtraBars {
    fn add<'s>(&mut self, joint: &Joint<'_, 's>, transfer: &Transfer<'_, 's>, is_designed: bool) {
        let Transfer { need, provided, from_strip, extra } = transfer;
        if !provided.steel.above(*from_strip).holds {
            return;
        }
        let layout = joint.layout();
        self.rows.push(row![layout.axis.to_text(), (joint.index + 1).to_text(), provided.bars.to_text(), need.shape.width, *extra]);
        let strip_is_given = !layout.bars.column_strip.top[layout.axis].is_designed();
        self.given_fall_short |= is_designed && strip_is_given && max(need.required, need.least).above(*from_strip).holds;
    }

    fn finish(self, sheet: Sheet<'_>) {
        if self.given_fall_short {
            sheet.warn(
                "Uniformly spaced, the specified top reinforcement is insufficient over some columns. The floor is adequate only with the additional reinforcement that is tabulated here.",
            );
        }
        if !self.rows.is_empty() {
            let caption = "Top reinforcement for moment transfer, where the uniformly spaced column strip reinforcement is insufficient. The total includes the column strip reinforcement";
            let columns = ["Frame", "Support", "Total", "Effective slab width", "Additional reinforcement"];
            sheet.table(Placement::Chapter, || Table::new(caption, &columns, self.rows));
        }
    }
}
