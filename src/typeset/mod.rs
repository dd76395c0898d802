//! Typst, in process: from a manuscript to a PDF. Nothing else imports `typst`.

mod data;
mod drawing;
mod fonts;
mod inspect;
mod lines;
mod margins;
mod math;
mod measure;
mod product;
mod ruler;
mod table;
mod typeface;
mod world;

use typst::diag::SourceDiagnostic;
use typst::foundations::{Datetime, Smart};
use typst_layout::PagedDocument;
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards, Timestamp};

pub use fonts::Fonts;
pub use product::{Archival, Typeset};

use crate::input::{Fault, Faults};
use crate::report::Manuscript;
use world::BookWorld;

/// The PDF depends on nothing but its arguments: not on the clock, the folder or the system's fonts.
pub fn typeset(manuscript: &Manuscript, fonts: &Fonts, archival: Option<&Archival<'_>>) -> Result<Typeset, Faults> {
    let world = BookWorld::of_report(data::files(manuscript, fonts)?, fonts, archival.map(|archival| archival.attachments));
    let faults = |errors: &[SourceDiagnostic]| Faults(errors.iter().map(|error| world.fault(error)).collect());
    let document: PagedDocument = typst::compile(&world).output.map_err(|errors| faults(&errors))?;

    // Tags would make the file more than four times the size.
    let mut options = PdfOptions {
        tagged: false,
        creator: Smart::Custom(Some(format!("baybook {}", env!("CARGO_PKG_VERSION")))),
        ..PdfOptions::default()
    };
    if let Some(Archival { day: (year, month, day), .. }) = archival {
        let standards = PdfStandards::new(&[PdfStandard::A_3b]);
        options.standards = standards.map_err(|error| Fault::new("the archive", error.message(), "this is a fault in baybook"))?;
        options.timestamp = Datetime::from_ymd_hms(*year, *month, *day, 0, 0, 0).map(Timestamp::new_utc);
    }
    let mut overflows = Vec::new();
    let pdf = rayon::in_place_scope(|scope| {
        scope.spawn(|_| overflows = inspect::overflows(&document));

        typst_pdf::pdf(&document, &options)
    });
    Ok(Typeset {
        pdf: pdf.map_err(|errors| faults(&errors))?,
        pages: document.pages().len(),
        overflows,
        #[cfg(test)]
        text: inspect::text(&document),
    })
}

/// Frees what Typst has cached and not used since `rounds` calls ago.
pub fn forget_older_than(rounds: usize) {
    comemo::evict(rounds);
}
