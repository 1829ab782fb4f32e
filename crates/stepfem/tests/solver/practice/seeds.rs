//! What must hold for every generated exercise.

use std::collections::HashSet;

use serde_json::Value;
use stepfem::teaching::{LengthSource, Mistake, StructureKind, Task, generate};

use super::by_hand::{Member, assembled, members, three_figures};
use super::{ELEMENT, END_FORCE, MATRIX, REACTION, Sheet};
use crate::solve;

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
    }
}

#[test]
fn answers_worked_with_three_figures_pass() {
    for model in models(25) {
        let (sheet, members) = (Sheet::new(&model), members(&model));
        for (task, worked) in sheet.tasks.iter().enumerate() {
            let rounded: Vec<_> = worked.values.iter().copied().map(three_figures).collect();
            assert_eq!(sheet.mistakes(task, &rounded), [], "task {task} of {model}");
        }
        let nodes = model["nodes"].as_array().unwrap().len();
        assert_eq!(sheet.mistakes(MATRIX, &assembled(&members, nodes, three_figures)), []);
        let is_moment = matches!(sheet.tasks[END_FORCE].task, Task::Moment { .. });
        assert_eq!(is_moment, members[0].kind != "truss", "{model}");
        for task in [REACTION, END_FORCE] {
            let worked = &sheet.tasks[task];
            let terms = worked.products.iter().map(|term| {
                three_figures(three_figures(term.stiffness) * three_figures(term.displacement))
            });
            let force = three_figures(terms.sum::<f64>() - three_figures(worked.load));
            assert_eq!(sheet.mistakes(task, &[force]), [], "{model}");
            assert_eq!(sheet.mistakes(task, &[-force]), [Some(Mistake::Sign)], "{model}");
            assert_ne!(sheet.mistakes(task, &[1.4 * force]), [], "{model}");
        }
    }
}

/// Mistakes in one member, each with the member that results.
fn falsified(members: &[Member], index: usize) -> Vec<(Mistake, Member)> {
    let (right, element) = (&members[index], Some(index));
    let Member { length, cos, sin, .. } = *right;
    let turned = |cos, sin| Member { cos, sin, ..right.clone() };
    let measured = |source, length| {
        (Mistake::WrongLength { element, source }, Member { length, ..right.clone() })
    };
    let mut all = Vec::new();
    if right.kind != "beam" {
        all.push((Mistake::SwappedSineCosine { element }, turned(sin, cos)));
    }
    if cos * sin != 0.0 {
        all.push((Mistake::SignOfSine { element }, turned(cos, -sin)));
        all.push((Mistake::NotTurned { element }, turned(1.0, 0.0)));
        all.push(measured(LengthSource::Width, length * cos.abs()));
        all.push(measured(LengthSource::Height, length * sin.abs()));
    }
    if right.kind == "beam" && index > 0 {
        all.push(measured(LengthSource::Other { element: 0 }, members[0].length));
    }
    all
}

#[test]
fn mistakes_in_an_element_matrix_are_recognised() {
    for model in models(30) {
        let (sheet, members) = (Sheet::new(&model), members(&model));
        let Task::Element { element } = sheet.tasks[ELEMENT].task else { panic!("no element") };
        let right = &members[element];
        let matrix = right.matrix(three_figures);
        let factor = if right.ei > 0.0 { right.ei / right.length.powi(2) } else { right.ea };
        let wrong = falsified(&members, element).into_iter();
        let mut cases: Vec<_> =
            wrong.map(|(m, member)| (m, member.matrix(three_figures))).collect();
        cases.push((Mistake::Sign, -&matrix));
        cases.push((Mistake::PowerOfTen { power: 2 }, &matrix * 100.0));
        if (factor / right.length).log10().fract() > 0.01 {
            cases.push((Mistake::ForgottenFactor { element }, &matrix * right.length / factor));
        }
        if right.kind == "beam" {
            let backwards = Member { cos: -1.0, ..right.clone() };
            cases.push((Mistake::ReversedNodes { element }, backwards.matrix(three_figures)));
        }
        for (mistake, matrix) in cases {
            assert_eq!(sheet.mistakes(ELEMENT, matrix.as_slice()), [Some(mistake)], "{model}");
        }
    }
}

#[test]
fn mistakes_in_a_whole_matrix_are_traced_to_their_element() {
    for model in models(5) {
        let (sheet, members) = (Sheet::new(&model), members(&model));
        let nodes = model["nodes"].as_array().unwrap().len();
        for element in 0..members.len() {
            let absent = Member { ea: 0.0, ei: 0.0, ..members[element].clone() };
            let missing = (Mistake::MissingElement { element }, absent);
            for (mistake, member) in falsified(&members, element).into_iter().chain([missing]) {
                let mut used = members.clone();
                used[element] = member;
                let found = sheet.mistakes(MATRIX, &assembled(&used, nodes, three_figures));
                assert_eq!(found, [Some(mistake)], "{model}");
            }
        }
    }
}
