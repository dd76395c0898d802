//! Members, each checked or designed under the loads that it is given. Nothing here knows of bays or of floor systems.

pub mod bearing_wall;
pub mod column;
pub mod column_head;
pub mod concrete;
pub mod continuous;
mod criteria;
mod deflection;
pub mod drop_panel;
mod exposure;
pub mod filigree;
pub mod frame_working;
pub mod hollow_core;
pub mod ledge_beam;
pub mod method;
pub mod perimeter;
pub mod plank_girder;
pub mod post_tensioned;
pub mod prestressed;
pub mod pretensioned;
pub mod shelf_angle;
pub mod simple_span;
mod slab_bars;
pub mod slab_frame;
pub mod steel;
pub mod vibration;
pub mod w_beam;

pub use criteria::{Basis, Criteria};
pub use deflection::ServiceDeflection;
