//! Names the build: a sum of all that the program's output depends on. An archive is compared byte for byte only under the build that made it.
//!
//! The sum is the same from a checkout and from a package, in any folder and on any platform.

use std::collections::BTreeMap;
use std::error::Error;
use std::fs;
use std::path::Path;

use sha2::{Digest, Sha256};
use walkdir::{DirEntry, WalkDir};

const FOLDERS: [&str; 2] = ["src", "templates"];
const MANIFEST: &str = "Cargo.toml";
const LOCK: &str = "Cargo.lock";

fn main() -> Result<(), Box<dyn Error>> {
    let mut files = source_files()?;
    files.insert(MANIFEST.to_owned(), manifest()?);
    files.insert(LOCK.to_owned(), locked_versions()?);

    let mut sum = Sha256::new();
    for (path, mut contents) in files {
        contents.retain(|&byte| byte != b'\r');
        sum.update(format!("{path} {}\n", contents.len()));
        sum.update(contents);
    }
    let id: String = sum.finalize().iter().take(8).map(|byte| format!("{byte:02x}")).collect();
    println!("cargo::rustc-env=BAYBOOK_BUILD={id}");
    for path in FOLDERS.into_iter().chain([MANIFEST, LOCK]) {
        println!("cargo::rerun-if-changed={path}");
    }
    Ok(())
}

/// Each file by its path, written with `/`.
fn source_files() -> Result<BTreeMap<String, Vec<u8>>, Box<dyn Error>> {
    let mut files = BTreeMap::new();
    for folder in FOLDERS {
        for entry in WalkDir::new(folder).into_iter().filter_entry(|entry| !is_litter(entry)) {
            let path = entry?.into_path();
            if path.is_file() {
                files.insert(path.to_string_lossy().replace('\\', "/"), fs::read(&path)?);
            }
        }
    }
    Ok(files)
}

/// What editors and file managers leave behind.
fn is_litter(entry: &DirEntry) -> bool {
    let name = entry.file_name().to_string_lossy();
    name.starts_with('.') || name.ends_with('~') || name == "Thumbs.db"
}

/// The manifest as it was written. `cargo package` rewrites it, and keeps the original beside it.
fn manifest() -> std::io::Result<Vec<u8>> {
    const ORIGINAL: &str = "Cargo.toml.orig";
    fs::read(if Path::new(ORIGINAL).exists() { ORIGINAL } else { MANIFEST })
}

/// The name and version of each package, without the rest, which Cargo may write in another way.
fn locked_versions() -> std::io::Result<Vec<u8>> {
    let lock = fs::read_to_string(LOCK)?;
    let lines = lock.lines().filter(|line| line.starts_with("name = \"") || line.starts_with("version = \""));
    Ok(lines.collect::<String>().into_bytes())
}
