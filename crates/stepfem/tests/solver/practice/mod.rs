//! Exercises. The answers, right and wrong, are worked here from the textbook's formulas.

mod by_hand;
mod fairness;
mod givens;
mod seeds;

use serde_json::{Value, json};
use stepfem::teaching::{Answer, Exercise, Finding, Mistake, Scheme, Task, Unfit, WorkedTask};

use crate::{assert_close, clamp, example, frame, line_of, pin, read, truss, with};

struct Sheet {
    exercise: Exercise,
    tasks: Vec<WorkedTask>,
}

impl Sheet {
    fn new(model: &Value) -> Self {
        let exercise = Exercise::new(&read(model).unwrap(), None).unwrap();
        Self { tasks: exercise.tasks(), exercise }
    }

    /// For each finding, the mistakes that it points to. Empty if the answer is right.
    fn mistakes(&self, task: usize, values: &[f64]) -> Vec<Vec<Mistake>> {
        let task = &self.tasks[task].task;
        let found = findings(&self.exercise.scheme(task), task, values);
        found.into_iter().map(|finding| finding.mistakes).collect()
    }
}

/// What is found in an answer that strikes the right rows.
fn findings(scheme: &Scheme, task: &Task, values: &[f64]) -> Vec<Finding> {
    let kept = if let Task::Reduced { free } = task { free.clone() } else { Vec::new() };
    scheme.check(&Answer { values: values.to_vec(), factor: 1.0, kept }).unwrap().findings
}

const RIGHT: [[Mistake; 0]; 0] = [];
const UNEXPLAINED: [[Mistake; 0]; 1] = [[]];

const INCIDENCE: usize = 0;
const ELEMENT: usize = 1;
const REDUCED: usize = 3;
const REACTION: usize = 4;
const END_FORCE: usize = 5;
const MATRIX: usize = 6;

/// EA/ℓ is 250 for the level bar and 200 for the other, which has c = 0.8 and s = −0.6.
fn two_bars() -> Sheet {
    let (points, loads) = ([[0.0, 0.0], [4.0, 0.0], [0.0, 3.0]], json!([{ "node": 2, "fy": -30 }]));
    Sheet::new(&truss(&points, &[[1, 2], [3, 2]], json!([pin(1), pin(3)]), loads))
}

#[test]
fn the_incidence_table_must_be_exact() {
    let sheet = two_bars();
    let check = |numbers: [u8; 8]| sheet.mistakes(INCIDENCE, &numbers.map(f64::from));
    assert_eq!(check([1, 2, 3, 4, 5, 6, 3, 4]), RIGHT);
    assert_eq!(check([1, 2, 3, 4, 3, 4, 5, 6]), [[Mistake::ReversedNodes { element: 1 }]]);
    assert_eq!(check([0, 1, 2, 3, 4, 5, 2, 3]), [[Mistake::CountedFromZero]]);
    assert_eq!(check([0, 0, 1, 2, 0, 0, 1, 2]), [[Mistake::CountedOnlyFree]]);
    assert_eq!(check([1, 4, 2, 5, 3, 6, 2, 5]), [[Mistake::CountedByDirection]]);
    assert_eq!(check([1, 2, 3, 4, 5, 6, 3, 9]), UNEXPLAINED);
}

#[test]
fn the_reduced_system_knows_wrong_rows_and_keeps_the_factor_off_the_loads() {
    let sheet = two_bars();
    let check = |values: &[f64], factor, kept: &[usize]| {
        let answer = Answer { values: values.to_vec(), factor, kept: kept.to_vec() };
        sheet
            .exercise
            .scheme(&sheet.tasks[REDUCED].task)
            .check(&answer)
            .map(|verdict| verdict.findings)
    };
    assert_eq!(check(&[3.78, -0.96, -0.96, 0.72, 0.0, -30.0], 100.0, &[2, 3]), Ok(vec![]));
    let wrong = [Mistake::WrongRows { kept: vec![4], struck: vec![3] }];
    assert_eq!(check(&[], 1.0, &[2, 4]).unwrap()[0].mistakes, wrong);
    // The right DOFs are named, but the numbers are those of u₂ and u₃.
    assert_eq!(sheet.mistakes(REDUCED, &[378.0, -128.0, -128.0, 128.0, 0.0, 0.0]), [wrong]);
    assert_eq!(check(&[1.0], 1.0, &[2, 3]).unwrap_err().expected, 6);
}

#[test]
fn two_mistakes_in_one_matrix_are_told_apart() {
    let sheet = two_bars();
    let mut values = sheet.tasks[MATRIX].values.clone();
    (values[0], values[2 * 6 + 2], values[5 * 6 + 5]) = (-250.0, 250.0, 55.5);
    let missing = Mistake::MissingElement { element: 1 };
    assert_eq!(sheet.mistakes(MATRIX, &values), [vec![Mistake::Sign], vec![missing], vec![]]);
}

#[test]
fn a_bar_force_follows_from_equilibrium() {
    let sheet = two_bars();
    assert_eq!(sheet.tasks[END_FORCE].task, Task::Force { element: 1 });
    assert_close(&sheet.tasks[END_FORCE].values, &[50.0]);
    assert_eq!(sheet.mistakes(END_FORCE, &[50.2]), RIGHT);
    assert_eq!(sheet.mistakes(END_FORCE, &[55.0]), UNEXPLAINED);
    assert_eq!(sheet.mistakes(END_FORCE, &[-50.0]), [[Mistake::Sign]]);
    assert_eq!(sheet.mistakes(END_FORCE, &[5e4]), [[Mistake::PowerOfTen { power: 3 }]]);
    assert_eq!(sheet.mistakes(END_FORCE, &[f64::NAN]), UNEXPLAINED);
}

/// With q = 6 and ℓ = 4 the clamp takes qℓ²/8 = 12, of which qℓ²/12 = 8 is the fixed-end moment.
#[test]
fn a_propped_cantilever_needs_its_fixed_end_moment() {
    let (supports, loads) = (json!([pin(1), clamp(2)]), json!([{ "element": 1, "qy": -6 }]));
    let sheet = Sheet::new(&frame(&[[0.0, 0.0], [4.0, 0.0]], &[[1, 2]], supports, loads));
    assert_eq!(sheet.tasks[END_FORCE].task, Task::Moment { element: 0, end: 1 });
    assert_eq!(sheet.mistakes(END_FORCE, &[-12.0]), RIGHT);
    assert_eq!(sheet.mistakes(END_FORCE, &[-4.0]), [[Mistake::ForgottenFixedEnd]]);
    assert_eq!(sheet.mistakes(END_FORCE, &[4.0]), [[Mistake::SignOfFixedEnd]]);
    assert_eq!(sheet.mistakes(REDUCED, &[200.0, -8.0]), RIGHT);
    let blank = [Mistake::ForgottenFixedEnd, Mistake::Omitted];
    assert_eq!(sheet.mistakes(REDUCED, &[200.0, 0.0]), [blank]);
}

#[test]
fn small_bending_entries_count_beside_large_axial_ones() {
    let mut model = frame(&[[0.0, 0.0], [4.0, 0.0]], &[[1, 2]], json!([clamp(1)]), json!([]));
    model["sections"]["s"]["A"] = json!(1e5);
    let sheet = Sheet::new(&model);
    let changed = |place: usize, value| {
        let mut values = sheet.tasks[ELEMENT].values.clone();
        values[place] = value;
        sheet.mistakes(ELEMENT, &values)
    };
    // 12EI/ℓ³ = 37.5 stands beside EA/ℓ = 2.5·10⁷.
    assert_eq!(changed(7, 37.5), RIGHT);
    assert_eq!(changed(7, 0.0), [[Mistake::Omitted]]);
    assert_eq!(changed(1, 1e-3), RIGHT);
    assert_eq!(changed(1, 37.5), UNEXPLAINED);
}

/// The tip of a stiff bar, EA/ℓ = 250, hangs on a spring of 1.
#[test]
fn an_answer_within_the_tolerance_fails_if_it_fits_a_mistake_better() {
    let model = line_of("bar2", 4.0, 1, json!([{ "at": [0, 0], "ux": 0 }]), json!([]));
    let sheet = Sheet::new(&with(model, "/springs", json!([{ "at": [4, 0], "ux": 1 }])));
    let task = &sheet.tasks[REDUCED].task;
    let check = |stiffness| findings(&sheet.exercise.scheme(task), task, &[stiffness, 0.0]);
    let close = |mistakes| [Finding { mistakes, places: vec![0], is_close: true }];
    let other_end = Mistake::WrongRows { kept: vec![0], struck: vec![1] };
    assert_eq!(check(250.0), close(vec![Mistake::ForgottenSpring, other_end]));
    assert_eq!(check(249.0), close(vec![]));
    assert_eq!([250.6, 251.0, 253.0].map(check), [[], [], []]);
    assert_eq!(sheet.tasks[REDUCED].digits, 5);
}

#[test]
fn a_load_along_a_leaning_member_leaves_the_moment_blank() {
    let loads = json!([{ "element": 1, "qx": 7, "axes": "local" }]);
    let supports = json!([clamp(1), pin(2)]);
    let sheet = Sheet::new(&frame(&[[0.0, 0.0], [1.1, 2.3]], &[[1, 2]], supports, loads));
    assert_eq!(sheet.mistakes(REDUCED, &[4.0 * 200.0 / 1.1f64.hypot(2.3), 0.0]), RIGHT);
}

#[test]
fn the_working_agrees_with_the_solver_on_every_kind_of_support_and_load() {
    let names =
        ["braced-square", "settlement", "inclined-roller", "spring-support", "heated-brace"];
    let pull = json!([{ "at": [2, 0], "fx": 5 }, { "on": [[0, 0], [2, 0]], "qx": 3 }]);
    let bar = line_of("bar3", 2.0, 2, json!([{ "at": [0, 0], "ux": 0 }]), pull);
    for model in names.map(example).into_iter().chain([bar]) {
        let steps = stepfem::walkthrough(&read(&model).unwrap(), None).unwrap();
        let tasks = Sheet::new(&model).tasks;
        let reduced = [steps.reduced_stiffness.concat(), steps.reduced_loads].concat();
        assert_close(&tasks[REDUCED].values, &reduced);
        assert_close(&tasks[MATRIX].values, &steps.stiffness.concat());
        let (&Task::Reaction { dof }, &Task::Force { element }) =
            (&tasks[REACTION].task, &tasks[END_FORCE].task)
        else {
            panic!("a reaction and a bar force are asked for");
        };
        let forces = [
            steps.details.supports.reactions[dof],
            steps.results.elements[element].normal_force.unwrap()[1],
        ];
        for (task, force) in [REACTION, END_FORCE].into_iter().zip(forces) {
            assert!((tasks[task].values[0] - force).abs() < 1e-8, "{force} in {model}");
        }
    }
}

#[test]
fn large_and_faulty_models_give_no_exercise() {
    let unfit = |model: Value| Exercise::new(&read(&model).unwrap(), None).err();
    let long = line_of("beam", 9.0, 9, json!([{ "at": [0, 0], "uy": 0, "rz": 0 }]), json!([]));
    assert!(matches!(unfit(long), Some(Unfit::TooLarge { size, .. }) if size.dofs == 20));
    let loose = line_of("beam", 9.0, 2, json!([]), json!([]));
    assert!(matches!(unfit(loose), Some(Unfit::Refused(_))));
}
