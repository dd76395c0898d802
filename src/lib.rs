//! Compares floor systems from a YAML building description, and prints every line of the calculation as a PDF report.
//!
//! A [`Building`] is loaded, calculated into a [`Study`], and rendered as a [`Report`].
//!
//! ```
//! let yaml = "
//! project: {name: Office}
//! grid: {x: [30 ft, 30 ft], y: [30 ft, 30 ft]}
//! floor: {superimposed_dead: 15 psf, live: 80 psf}
//! systems:
//!   steel: {type: composite-steel, span: y}
//! ";
//! let study = baybook::Building::from_yaml(yaml)?.calculate()?;
//! assert!(study.ok());
//! assert_eq!(study.value("steel.beam.L"), Some((30.0, "ft")));
//! println!("The beam is a {}.", study.choice("steel.beam.section").unwrap_or_default());
//!
//! # #[cfg(feature = "pdf")] {
//! let report = study.render()?;
//! assert!(report.pdf().starts_with(b"%PDF"));
//! # }
//! # Ok::<(), baybook::Faults>(())
//! ```
//!
//! Typesetting is the default feature `pdf`. Without it Typst is not compiled, and [`Study::render`] gives a fault.

mod analysis;
mod book;
mod building;
mod catalog;
mod cli;
mod codes;
mod compare;
mod input;
mod loads;
mod members;
mod output;
mod plan;
#[cfg_attr(not(feature = "pdf"), allow(dead_code, unused_imports, reason = "part of a document is read only by the typesetter"))]
mod report;
mod revision;
mod sheet;
mod stack;
mod study;
mod systems;
#[cfg(test)]
mod testing;
#[cfg_attr(not(feature = "pdf"), path = "typeset/absent.rs")]
mod typeset;
mod units;
mod words;

#[doc(hidden)]
pub use cli::run;
pub use input::Faults;
pub use output::Report;
pub use study::{Building, Study};
