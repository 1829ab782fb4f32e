//! A seed keeps its exercise: the model, the tasks that are set on it, and their answers.

use serde_json::{Value, json};
use stepfem::Model;
use stepfem::teaching::{Exercise, StructureKind, Task, generate};

use crate::record::{assert_as_recorded, fingerprint, weighted_sum};

const KINDS: [(&str, StructureKind); 3] = [
    ("truss", StructureKind::Truss),
    ("beam", StructureKind::Beam),
    ("frame", StructureKind::Frame),
];

/// None for a kind of task that the release did not have.
fn question(task: &Task) -> Option<String> {
    #[allow(unreachable_patterns)]
    Some(match task {
        Task::Incidence => "incidence".to_owned(),
        Task::Element { element, .. } => format!("element {element}"),
        Task::Cells { cells, .. } => format!("cells {cells:?}").replace(", ", ","),
        Task::Reduced { free, .. } => format!("reduced {free:?}").replace(", ", ","),
        Task::Reaction { dof, .. } => format!("reaction {dof}"),
        Task::Force { element, .. } => format!("force {element}"),
        Task::Moment { element, end, .. } => format!("moment {element}.{end}"),
        Task::Matrix => "matrix".to_owned(),
        _ => return None,
    })
}

/// The questions, and one number for the answer to each.
fn exercise(seed: u32, kind: StructureKind) -> (String, Vec<f64>) {
    let model = Model::from_json(&generate(seed, kind)).unwrap();
    let tasks = Exercise::new(&model, None).unwrap().tasks().into_iter();
    let (questions, answers): (Vec<_>, _) = tasks
        .filter_map(|worked| Some((question(&worked.task)?, weighted_sum(worked.values))))
        .unzip();
    (questions.join(", "), answers)
}

#[test]
fn seeds_keep_their_models_tasks_and_answers() {
    let seeds = (0..20).chain([123, 4711, 3_141_592, 20_250_417, 1_000_000_000]);
    let entries = seeds.flat_map(|seed| {
        KINDS.map(|(name, kind)| {
            let (questions, answers) = exercise(seed, kind);
            let mut entry = json!({ "tasks": questions, "answers": answers });
            if seed == 123 {
                entry["model"] = generate(seed, kind).parse::<Value>().unwrap();
            }
            (format!("{name} {seed:010}"), entry)
        })
    });
    assert_as_recorded("exercises", entries);
}

#[test]
#[ignore = "long; `cargo xtask soak` runs it"]
fn the_seeds_of_a_class_keep_their_tasks_and_answers() {
    let entries = (20..300).step_by(20).flat_map(|first| {
        KINDS.map(|(name, kind)| {
            let (questions, answers): (String, Vec<_>) =
                (first..first + 20).map(|seed| exercise(seed, kind)).unzip();
            let sums =
                (0..answers[0].len()).map(|task| weighted_sum(answers.iter().map(|of| of[task])));
            let entry = json!([fingerprint(&questions), sums.collect::<Vec<_>>()]);
            (format!("{name} {first:03} to {}", first + 19), entry)
        })
    });
    assert_as_recorded("exercises-of-a-class", entries);
}
