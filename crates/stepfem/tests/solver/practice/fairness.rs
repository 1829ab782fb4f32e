//! Over many seeds: careful work passes, wrong work does not, and no mistake is named falsely.
//! `SOAK_ROUNDS` sets their number.

use serde_json::{Value, json};
use stepfem::teaching::{Finding, Mistake, Scheme, StructureKind, Task, WorkedTask, generate};

use super::by_hand::{Digits, EXACT, Paper};
use super::{ELEMENT, REACTION, RIGHT, Sheet, findings};

const SEEDS_PER_ROUND: u32 = 100;

fn model(seed: u32, kind: StructureKind) -> Value {
    serde_json::from_str(&generate(seed, kind)).unwrap()
}

/// With lengths and angles that are no round numbers, as in a user's own model.
fn distorted(mut model: Value, seed: u32) -> Value {
    let mut random = fastrand::Rng::with_seed(seed.into());
    for axis in ["x", "y"] {
        let factor = 0.6 + random.f64();
        for node in model["nodes"].as_array_mut().unwrap() {
            node[axis] = json!(factor * node[axis].as_f64().unwrap());
        }
    }
    model
}

#[derive(Default)]
struct Tally {
    /// Of the tasks, by the digits that they ask for.
    digits: [usize; 16],
    mistakes: usize,
    guesses: usize,
    named_guesses: usize,
}

struct Trial<'a> {
    paper: &'a Paper,
    worked: &'a WorkedTask,
    scheme: Scheme,
    place: String,
}

impl Trial<'_> {
    fn findings(&self, values: &[f64]) -> Vec<Finding> {
        findings(&self.scheme, &self.worked.task, values)
    }

    fn careful_work_passes(&self) {
        let WorkedTask { task, values, digits, .. } = self.worked;
        let copied = values.iter().map(|&value| Digits(*digits).of(value)).collect();
        let by_hand = [EXACT, Digits(*digits)].map(|digits| self.paper.answer(task, digits));
        for answer in by_hand.into_iter().chain([copied]) {
            assert_eq!(self.findings(&answer), [], "{answer:?} in {}", self.place);
        }
    }

    fn more_than_one_per_cent_fails(&self, random: &mut fastrand::Rng) {
        let right = &self.worked.values;
        let filled: Vec<_> = (0..right.len()).filter(|&place| right[place] != 0.0).collect();
        let Some(&place) = random.choice(&filled) else { return };
        for factor in [0.9899, 1.0101] {
            let mut answer = right.clone();
            answer[place] *= factor;
            let places: Vec<_> = self.findings(&answer).into_iter().map(|own| own.places).collect();
            assert_eq!(places, [[place]], "{answer:?} in {}", self.place);
        }
    }

    fn mistaken_papers(&self) -> Vec<(Mistake, Paper)> {
        let paper = self.paper;
        let mut all = Vec::from(paper.misloaded());
        match self.worked.task {
            Task::Element { element } | Task::Force { element } | Task::Moment { element, .. } => {
                all.extend(paper.misread(element));
            }
            _ => (0..paper.members.len()).for_each(|element| {
                all.extend(paper.misread(element).into_iter().chain(paper.miscounted(element)));
            }),
        }
        all
    }

    fn mistakes_fail_and_are_not_mistaken_for_others(&self, tally: &mut Tally) {
        let WorkedTask { task, values: right, digits, .. } = self.worked;
        let scale = right.iter().fold(0.0, |most, value| value.abs().max(most));
        for (mistake, paper) in self.mistaken_papers() {
            let exact = paper.answer(task, EXACT);
            let differs = |(a, b): (&f64, &f64)| (a - b).abs() > 2e-5 * b.abs() + 1e-9 * scale;
            if !exact.iter().zip(right).any(differs) {
                continue;
            }
            tally.mistakes += 1;
            let report = |answer| format!("{mistake:?} gives {answer:?} in {}", self.place);
            assert_ne!(self.findings(&exact), [], "{}", report(&exact));
            let rounded = paper.answer(task, Digits(*digits));
            let found = self.findings(&rounded);
            assert_ne!(found, [], "{}", report(&rounded));
            for Finding { mistakes, .. } in found.iter().filter(|own| !own.mistakes.is_empty()) {
                let is_fair = mistakes.contains(&mistake) || mistakes.iter().all(only_describes);
                assert!(is_fair, "{found:?}, but {}", report(&rounded));
            }
        }
    }

    fn guess(&self, random: &mut fastrand::Rng, tally: &mut Tally) {
        let [right] = self.worked.values[..] else { return };
        for _ in 0..10 {
            let guess = Digits(4).of(right * (0.2 + 1.6 * random.f64()));
            tally.guesses += 1;
            let found = self.findings(&[guess]);
            tally.named_guesses += found.iter().filter(|own| !own.mistakes.is_empty()).count();
        }
    }
}

fn only_describes(mistake: &Mistake) -> bool {
    matches!(mistake, Mistake::Sign | Mistake::Omitted | Mistake::PowerOfTen { .. })
}

fn marks_fairly(kind: StructureKind) {
    let rounds = std::env::var("SOAK_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap());
    let (mut tally, mut random) = (Tally::default(), fastrand::Rng::with_seed(1));
    let seeds = 0..rounds * SEEDS_PER_ROUND;
    let own = seeds.clone().step_by(5).map(|seed| distorted(model(seed, kind), seed));
    for model in seeds.map(|seed| model(seed, kind)).chain(own) {
        let (sheet, paper) = (Sheet::new(&model), &Paper::new(&model));
        for worked in &sheet.tasks[ELEMENT..] {
            let place = format!("{:?} with {} digits of {model}", worked.task, worked.digits);
            let trial = Trial { paper, worked, scheme: sheet.exercise.scheme(&worked.task), place };
            trial.careful_work_passes();
            trial.more_than_one_per_cent_fails(&mut random);
            trial.mistakes_fail_and_are_not_mistaken_for_others(&mut tally);
            trial.guess(&mut random, &mut tally);
            tally.digits[usize::from(worked.digits)] += 1;
        }
    }
    let Tally { digits, mistakes, guesses, named_guesses } = tally;
    let tasks: usize = digits.iter().sum();
    println!("{kind:?}: {tasks} tasks, from 4 digits on {:?}; {mistakes} mistakes", &digits[4..]);
    println!("{kind:?}: {named_guesses} of {guesses} guesses are taken for a mistake");
    assert!(mistakes > 2 * tasks, "{mistakes} mistakes were tried");
    assert!(digits[..=6].iter().sum::<usize>() * 100 > 95 * tasks, "too many digits: {digits:?}");
    assert!(named_guesses * 100 < 5 * guesses, "{named_guesses} of {guesses} guesses are named");
}

#[test]
fn trusses_are_marked_fairly() {
    marks_fairly(StructureKind::Truss);
}

#[test]
fn beams_are_marked_fairly() {
    marks_fairly(StructureKind::Beam);
}

#[test]
fn frames_are_marked_fairly() {
    marks_fairly(StructureKind::Frame);
}

#[test]
fn a_small_difference_of_large_terms_gets_digits_and_no_wider_tolerance() {
    let beam = Sheet::new(&model(116, StructureKind::Beam));
    assert_eq!(beam.mistakes(REACTION, &[22.59]), RIGHT);
    assert_eq!(beam.mistakes(REACTION, &[20.59]), [[Mistake::ForgottenFixedEnd]]);

    let truss = Sheet::new(&model(346, StructureKind::Truss));
    let passes = |value| truss.mistakes(REACTION, &[value]).is_empty();
    assert_eq!([11.0, 14.8, 15.0, 15.2, 19.0].map(passes), [false, false, true, false, false]);
    assert!(truss.tasks[REACTION].digits > 4);
}

/// Upright, c = 0 and s = 1, and swapping those is the same as not turning it.
#[test]
fn an_unturned_column_is_not_put_down_to_one_mistake() {
    let model = model(5, StructureKind::Frame);
    let (sheet, paper) = (Sheet::new(&model), Paper::new(&model));
    let task = &sheet.tasks[ELEMENT].task;
    let &Task::Element { element } = task else { panic!("no element") };
    let scope = Some(element);
    let both =
        [Mistake::SwappedSineCosine { element: scope }, Mistake::NotTurned { element: scope }];
    let (_, unturned) = paper.misread(element).into_iter().find(|own| own.0 == both[1]).unwrap();
    assert_eq!(sheet.mistakes(ELEMENT, &unturned.answer(task, Digits(4))), [both]);
}
