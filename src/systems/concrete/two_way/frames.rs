//! The two frames that are designed: their layouts, and the order of their calculation.

use super::beams::Stiffnesses;
use super::geometry::Geometry;
use crate::codes::aci318::SupportSize;
use crate::input::Axis;
use crate::members::method::greatest_ratio;
use crate::members::slab_frame::*;
use crate::plan::LineName;
use crate::sheet::{Refusal, Sheet};
use crate::units::*;

/// The frame along each axis, with its bars and those of any beam.
pub fn design<'a, 's>(
    sheet: Sheet<'s>,
    geometry: &Geometry<'a, 's>,
    beams: Option<&Stiffnesses<'a, 's>>,
) -> Result<[ReinforcedFrame<'a, 's>; 2], Refusal> {
    let materials = &geometry.site.materials;
    sheet.section("Design frames and moments");
    sheet.note(crate::plan::SUPPORT_NUMBERING);
    let frames = analyze(sheet, geometry, beams)?;
    let slab_shear = beams.map(|beams| SlabShear::record(sheet, &materials.rc, geometry.frame_slab(Axis::X), beams.slab_span(), &frames));

    sheet.section("Column and middle strip reinforcement");
    let shear_ratio = slab_shear.map_or(0.0, |shear| shear.design_ratio());
    let mut designer = StripDesigner::begin(sheet, materials.rc.code, geometry.slab.thickness, shear_ratio);
    let [x, y] = frames;
    let mut frames = [designer.reinforce(sheet, x)?, designer.reinforce(sheet, y)?];
    designer.finish(sheet);
    sheet.unless_ruled_out()?;

    if let Some(slab_shear) = slab_shear {
        slab_shear.check(sheet, &frames);
        sheet.not_checked("Corner reinforcement of a slab on beams.");
    }
    for frame in &mut frames {
        frame.reinforce_beam(sheet, materials);
    }
    Ok(frames)
}

fn analyze<'a, 's>(
    sheet: Sheet<'s>,
    geometry: &Geometry<'a, 's>,
    beams: Option<&Stiffnesses<'a, 's>>,
) -> Result<[Frame<'a, 's>; 2], Refusal> {
    let grid = &geometry.site.floor.grid;
    let with_sections = Axis::BOTH.map(|axis| {
        let sheet = frame_sheet(sheet, axis).announce();
        let layout = layout(sheet, geometry, beams, axis);
        (layout, Sections::record(sheet, &layout))
    });
    let loaded = load_spans(sheet, with_sections);
    let panel_ratio = greatest_ratio(Axis::BOTH.map(|axis| (grid.longest(axis), grid.shortest(axis.across()))));
    let beam_ratio = beams.map(|beams| beams.ratio);
    let method = FrameMethod::choose(sheet, geometry.code(), &loaded, panel_ratio, beam_ratio, geometry.input.common.forces_frame);
    let mut table = MomentTable::default();
    let [x, y] = loaded;
    let frames = [table.analyze(sheet, x, method)?, table.analyze(sheet, y, method)?];
    table.finish(sheet, &frames);
    Ok(frames)
}

/// Records `l2`, for the frame on the typical bay's wider-loaded line along `axis`.
fn layout<'a, 's>(sheet: Sheet<'s>, geometry: &Geometry<'a, 's>, beams: Option<&Stiffnesses<'a, 's>>, axis: Axis) -> FrameLayout<'a, 's> {
    let site = geometry.site;
    let floor = site.floor;
    let line = floor.grid.wider_line(axis.across());
    floor.warn_of_wider_line(sheet, axis.across());
    FrameLayout {
        basis: floor.basis(),
        rc: &site.materials.rc,
        axis,
        spans: &floor.grid.spans[axis],
        width: sheet.step("l2", format_args!("Width of the frame on line {}", LineName(axis.across(), line.index)), FT, line.width()),
        transverse: TransverseSpans { near: line.near, far: line.far },
        slab: geometry.frame_slab(axis),
        columns: FrameColumns {
            size: SupportSize { along: site.column[axis], across: site.column[axis.across()] },
            capital: geometry.capital,
            modulus: site.materials.column_modulus,
            story_height: site.story_height,
        },
        drop: geometry.drop,
        beams: beams.map(|beams| beams.in_frame(axis)),
        loads: FrameLoads { superimposed: floor.superimposed, live: floor.live, facade: floor.facade },
        bars: &geometry.input.bars,
    }
}
