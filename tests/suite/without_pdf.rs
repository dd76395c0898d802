//! The program as it is built without the feature `pdf`.

use crate::support::{Folder, SMALL};

const REFUSAL: &str = "built without the feature `pdf`";

#[test]
fn whatever_needs_a_pdf_is_refused_and_writes_nothing() {
    let book = Folder::book(SMALL);
    let commands = [
        &["build"][..],
        &["archive"],
        &["diff", "inputs/a.yaml", "inputs/a.yaml", "--pdf", "memo.pdf"],
        &["sweep", "inputs/a.yaml", "floor.live=50..100:50 psf"],
    ];
    for command in commands {
        book.run(command).refuses(REFUSAL);
    }
    assert!(["output", "archive", "memo.pdf"].iter().all(|name| !book.path(name).exists()));
}

#[test]
fn a_study_does_not_render() {
    let study = baybook::Building::from_yaml(SMALL).and_then(baybook::Building::calculate).unwrap();
    assert!(study.render().is_err_and(|faults| faults.to_string().contains(REFUSAL)));
}
