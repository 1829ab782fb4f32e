//! Damaged models, tables, expressions and links must be refused with a reason, or solved with
//! finite numbers. Each round follows from its seed alone.
//!
//! `FUZZ_ROUNDS` and `FUZZ_FIRST_SEED` ask for other rounds than the usual few.

mod bytes;
mod checks;
mod models;

use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

use fastrand::Rng;
use stepfem::Model;
use stepfem::teaching::{self, DecimalMark};

fn seeds(usual_rounds: u64) -> Range<u64> {
    let setting = |name| std::env::var(name).ok().map(|text| text.parse::<u64>().unwrap());
    let first = setting("FUZZ_FIRST_SEED").unwrap_or(0);
    first..first + setting("FUZZ_ROUNDS").unwrap_or(usual_rounds)
}

/// Goes on after a failure, and names each with its input. A file keeps the input of a hang.
fn fuzz(usual_rounds: u64, make: impl Fn(&mut Rng) -> Vec<u8>, check: impl Fn(&[u8])) {
    let mut failures = Vec::new();
    let name = std::thread::current().name().unwrap_or("fuzz").to_owned();
    let latest = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    for seed in seeds(usual_rounds) {
        let input = make(&mut Rng::with_seed(seed));
        std::fs::write(&latest, &input).unwrap();
        if catch_unwind(AssertUnwindSafe(|| check(&input))).is_err() {
            eprintln!("seed {seed}: {}", String::from_utf8_lossy(&input));
            failures.push(seed);
        }
    }
    assert_eq!(failures, [0; 0]);
}

#[test]
fn models_with_odd_values() {
    let corpus = models::Corpus::read();
    fuzz(300, |rng| corpus.mutant(rng).to_string().into(), checks::file);
}

#[test]
fn model_files_with_damaged_bytes() {
    let corpus = models::Corpus::read();
    fuzz(1000, |rng| bytes::damaged(corpus.pick(rng).to_string().into(), rng), checks::file);
}

#[test]
fn tables() {
    let model = Model::from_json(include_str!("../../../../examples/portal.json")).unwrap();
    fuzz(1000, bytes::table, |table| {
        checks::outcome(teaching::with_table(&model, table, teaching::Omitted::Kept));
        let text = String::from_utf8_lossy(table);
        if let Ok(rows) = teaching::bare_cells(&text, DecimalMark::Comma) {
            assert!(rows.iter().all(|row| row.is_empty() || row.len() == rows[0].len()));
        }
    });
}

#[test]
fn expressions() {
    fuzz(20_000, bytes::expression, |text| {
        for mark in [DecimalMark::Point, DecimalMark::Comma] {
            checks::finite(&teaching::evaluate(&String::from_utf8_lossy(text), mark));
        }
    });
}

#[test]
fn links() {
    let corpus = models::Corpus::read();
    let make = |rng: &mut Rng| {
        let model = Model::from_json(&corpus.pick(rng).to_string());
        bytes::damaged(model.and_then(|m| teaching::to_link(&m)).unwrap_or_default().into(), rng)
    };
    fuzz(500, make, |code| checks::outcome(teaching::from_link(&String::from_utf8_lossy(code))));
}

/// One model for each kind of fault that fuzzing has found.
#[test]
fn findings_stay_fixed() {
    let files =
        models::files_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fuzz/findings"));
    assert!(!files.is_empty());
    for file in files {
        eprintln!("{}", file.display());
        checks::file(&std::fs::read(file).unwrap());
    }
}
