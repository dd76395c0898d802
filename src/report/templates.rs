//! The built-in templates, and the book's own, which override them file by file.

use std::collections::BTreeMap;

use include_dir::{Dir, include_dir};

use crate::book::{Bundle, File};

static BUILT_IN: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/templates");

/// Templates by their paths inside the folder, such as `prose/summary.md`.
pub struct Templates(pub BTreeMap<String, File>);

impl Templates {
    pub fn built_in() -> Self {
        fn add(folder: &Dir<'_>, files: &mut BTreeMap<String, File>) {
            for file in folder.files() {
                let path = file.path().to_string_lossy().replace('\\', "/");
                files.insert(path.clone(), File::new(format!("the built-in templates/{path}"), file.contents()));
            }
            folder.dirs().for_each(|inner| add(inner, files));
        }
        let mut files = BTreeMap::new();
        add(&BUILT_IN, &mut files);
        Self(files)
    }

    pub fn of(bundle: &Bundle) -> Self {
        let mut templates = Self::built_in();
        templates.0.extend(bundle.inside(&bundle.settings.build.templates.value).map(|(path, file)| (path.to_owned(), file.clone())));
        templates
    }
}
