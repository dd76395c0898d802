//! Reads the files that are attached to a PDF, which may be anybody's.

use std::io::Read;

use anyhow::{Context, ensure};
use hayro_syntax::Pdf;
use hayro_syntax::object::{Array, Dict, Name, Stream};

const MEGABYTE: u64 = 1 << 20;
/// The most that one attachment, and all of them together, may unpack to.
const MOST_EACH: u64 = 100 * MEGABYTE;
const MOST_IN_ALL: u64 = 400 * MEGABYTE;
const MOST_FILES: usize = 5000;

/// A name with its contents; None where they cannot be unpacked.
pub type Attachment = (String, Option<Vec<u8>>);

pub fn read(bytes: &[u8]) -> anyhow::Result<Vec<Attachment>> {
    ensure!(bytes.starts_with(b"%PDF"), "this is not a PDF file");
    let has_end = bytes[bytes.len().saturating_sub(64)..].windows(5).any(|window| window == b"%%EOF");
    ensure!(has_end, "this PDF is cut short, or has something added after its end");
    const DAMAGED: &str = "this PDF is damaged, or locked with a password";
    let pdf = Pdf::new(bytes.to_vec()).ok().context(DAMAGED)?;
    let catalog = pdf.xref().get::<Dict<'_>>(pdf.xref().root_id()).context(DAMAGED)?;
    let mut pending: Vec<_> =
        catalog.get::<Dict<'_>>(b"Names").and_then(|names| names.get::<Dict<'_>>(b"EmbeddedFiles")).into_iter().collect();
    let mut attachments = Vec::new();
    let mut left = MOST_IN_ALL;
    let mut visits = 0;
    while let Some(node) = pending.pop() {
        visits += 1;
        pending.extend(node.get::<Array<'_>>(b"Kids").iter().flat_map(|kids| kids.iter::<Dict<'_>>().take(MOST_FILES)));
        let entries = node.get::<Array<'_>>(b"Names");
        for file in
            entries.iter().flat_map(|entries| entries.iter::<hayro_syntax::object::Object<'_>>()).filter_map(|entry| entry.into_dict())
        {
            let name = [b"UF".as_slice(), b"F"].into_iter().find_map(|key| file.get::<hayro_syntax::object::String<'_>>(key));
            let stream = file.get::<Dict<'_>>(b"EF").and_then(|streams| streams.get::<Stream<'_>>(b"F"));
            let contents = stream.and_then(|stream| unpack(&stream, left.min(MOST_EACH) + 1));
            let size = contents.as_ref().map_or(0, |contents| contents.len() as u64);
            ensure!(size <= left.min(MOST_EACH), "its attachments unpack to more than the limit of 100 MB each, and 400 MB in all");
            ensure!(attachments.len() < MOST_FILES, "it has more than {MOST_FILES} attachments");
            left -= size;
            attachments.push((name.map(|name| text(name.as_bytes())).unwrap_or_default(), contents));
        }
        ensure!(visits + pending.len() <= MOST_FILES, DAMAGED);
    }
    Ok(attachments)
}

/// At most `most` bytes of a stream. The PDF library would unpack it whole, however large.
fn unpack(stream: &Stream<'_>, most: u64) -> Option<Vec<u8>> {
    let dictionary = stream.dict();
    let packed = stream.raw_data();
    let filters: Vec<_> = match dictionary.get::<Array<'_>>(b"Filter") {
        Some(filters) => filters.iter::<Name<'_>>().collect(),
        None => dictionary.get::<Name<'_>>(b"Filter").into_iter().collect(),
    };
    let mut contents = Vec::new();
    match &filters[..] {
        [] => packed.take(most).read_to_end(&mut contents).ok()?,
        [filter] if &**filter == b"FlateDecode" => flate2::read::ZlibDecoder::new(&*packed).take(most).read_to_end(&mut contents).ok()?,
        _ => return None,
    };
    Some(contents)
}

fn text(bytes: &[u8]) -> String {
    match bytes.strip_prefix(b"\xfe\xff") {
        Some(wide) => encoding_rs::UTF_16BE.decode_without_bom_handling(wide).0.into_owned(),
        None => String::from_utf8_lossy(bytes).into_owned(),
    }
}
