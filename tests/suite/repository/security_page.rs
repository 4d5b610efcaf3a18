//! `docs/security.md` rests its claims on tests, so each one that it names must exist.

use std::fs;
use std::path::Path;

fn sources(folder: &Path) -> String {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let read = |path: &Path| match path.extension() {
        _ if path.is_dir() => sources(path),
        Some(extension) if extension == "rs" => fs::read_to_string(path).unwrap(),
        _ => String::new(),
    };
    paths.map(|path| read(&path)).collect()
}

/// The code spans that read like a sentence. No setting has as many words.
fn named_tests(text: &str) -> Vec<&str> {
    let spans = text.split('`').skip(1).step_by(2);
    spans.filter(|span| span.matches('_').count() > 2 && !span.contains(['.', ' '])).collect()
}

#[test]
fn each_met_requirement_names_a_test_and_each_named_test_exists() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let page = fs::read_to_string(root.join("docs/security.md")).unwrap();
    let suite = sources(&root.join("tests/suite"));

    let met: Vec<_> = page.lines().filter(|row| row.contains("| Met |")).collect();
    assert!(!met.is_empty());
    for row in met {
        assert!(!named_tests(row).is_empty(), "no test in {row}");
    }
    let exists = |name: &&str| suite.contains(&format!("test]\nasync fn {name}("));
    let missing: Vec<_> = named_tests(&page).into_iter().filter(|name| !exists(name)).collect();
    assert!(missing.is_empty(), "no such tests: {missing:?}");
}
