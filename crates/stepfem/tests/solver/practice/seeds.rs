//! What must hold for every generated exercise.

use std::collections::HashSet;

use serde_json::Value;
use stepfem::teaching::{Exercise, Mistake, StructureKind, Task, generate};

use super::by_hand::{Digits, Member, Paper};
use super::{ELEMENT, END_FORCE, MATRIX, RIGHT, Sheet};
use crate::{read, solve};

const KINDS: [StructureKind; 3] = [StructureKind::Truss, StructureKind::Beam, StructureKind::Frame];

fn models(count: u32) -> impl Iterator<Item = Value> {
    let seeds = (0..count).chain([u32::MAX]);
    let texts = seeds.flat_map(|seed| KINDS.map(|kind| generate(seed, kind)));
    texts.map(|text| serde_json::from_str(&text).unwrap())
}

/// If this fails, links that have been handed out lead to other exercises. Mend the generator.
#[test]
fn seeds_keep_their_models() {
    let fingerprint = |kind| {
        let bytes = (0..1000).flat_map(|seed| generate(seed, kind).into_bytes());
        bytes.fold(0u32, |hash, byte| hash.wrapping_mul(31).wrapping_add(byte.into()))
    };
    assert_eq!(KINDS.map(fingerprint), [1_489_799_119, 839_180_824, 1_845_653_080]);
}

#[test]
fn a_class_of_three_hundred_gets_nearly_as_many_exercises() {
    for kind in KINDS {
        let different: HashSet<_> = (0..300).map(|seed| generate(seed, kind)).collect();
        assert!(different.len() >= 298, "{kind:?}: {}", different.len());
    }
}

#[test]
fn every_seed_is_sound_and_small() {
    for model in models(200) {
        let results = solve(&model).unwrap();
        assert!(results.warnings.is_empty() && !results.cases[0].moves_far, "{model}");
        assert!((2..=4).contains(&results.dofs.free), "{model}");
        let tasks = Exercise::new(&read(&model).unwrap(), None).unwrap().choose_tasks();
        let is_moment = matches!(tasks[END_FORCE], Task::Moment { .. });
        assert_eq!(is_moment, model["elements"][0]["type"] != "truss", "{model}");
    }
}

#[test]
fn mistakes_in_an_element_matrix_are_recognised() {
    for model in models(30) {
        let (sheet, paper) = (Sheet::new(&model), Paper::new(&model));
        let task = &sheet.tasks[ELEMENT].task;
        let &Task::Element { element } = task else { panic!("no element") };
        let right = &paper.members[element];
        let matrix = right.matrix(Digits(3));
        assert_eq!(sheet.mistakes(ELEMENT, matrix.as_slice()), RIGHT, "{model}");
        let factor = if right.ei > 0.0 { right.ei / right.length.powi(2) } else { right.ea };
        let wrong = paper.misread(element).into_iter();
        let mut cases: Vec<_> =
            wrong.map(|(m, paper)| (m, paper.members[element].matrix(Digits(4)))).collect();
        cases.push((Mistake::Sign, -&matrix));
        cases.push((Mistake::PowerOfTen { power: 2 }, &matrix * 100.0));
        cases.push((Mistake::ForgottenFactor { element }, &matrix * right.length / factor));
        if right.kind == "beam" {
            let backwards = Member { cos: -1.0, ..right.clone() };
            cases.push((Mistake::ReversedNodes { element }, backwards.matrix(Digits(4))));
        }
        for (mistake, matrix) in cases {
            assert_recognised(&sheet.mistakes(ELEMENT, matrix.as_slice()), &mistake, &model);
        }
    }
}

#[test]
fn mistakes_in_a_whole_matrix_are_traced_to_their_element() {
    for model in models(5) {
        let (sheet, paper) = (Sheet::new(&model), Paper::new(&model));
        let digits = Digits(sheet.tasks[MATRIX].digits);
        for element in 0..paper.members.len() {
            for (mistake, paper) in
                paper.misread(element).into_iter().chain(paper.miscounted(element))
            {
                let found = sheet.mistakes(MATRIX, &paper.answer(&Task::Matrix, digits));
                assert_recognised(&found, &mistake, &model);
            }
        }
    }
}

/// As the one finding, beside at most two others that give the same numbers.
#[track_caller]
fn assert_recognised(found: &[Vec<Mistake>], mistake: &Mistake, model: &Value) {
    let is_found = matches!(found, [only] if only.contains(mistake) && only.len() <= 3);
    assert!(is_found, "{found:?} for {mistake:?} in {model}");
}
