//! From a seed to a small structure with round numbers.
//!
//! Links to exercises are handed out, so a seed must give the same model for ever. Every choice is
//! made in integers, none asks the solver, and neither the lists nor the order of the draws may
//! change. New layouts belong in a new [`StructureKind`].

use serde::Deserialize;
use serde_json::{Value, json};

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum StructureKind {
    Truss,
    Beam,
    Frame,
}

/// A height and two widths, in cm, whose diagonals are round too. None is at 45°, where swapping
/// sine and cosine would go unnoticed.
const TRIANGLES: [(i32, [i32; 2]); 8] = [
    (300, [400, 225]),
    (400, [300, 750]),
    (200, [150, 375]),
    (600, [800, 450]),
    (600, [450, 250]),
    (240, [180, 320]),
    (120, [160, 90]),
    (360, [480, 270]),
];

/// In kN/m².
const MODULI: [u32; 2] = [200_000_000, 210_000_000];

const PIN: &[&str] = &["ux", "uy"];
const ROLLER: &[&str] = &["uy"];
const CLAMP: &[&str] = &["ux", "uy", "rz"];
const BEAM_CLAMP: &[&str] = &["uy", "rz"];
const FREE: &[&str] = &[];

/// The text of a model file, in kN and m.
pub fn generate(seed: u32, kind: StructureKind) -> String {
    let dice = &mut Dice(u64::from(seed) << 2 | kind as u64);
    let model = match kind {
        StructureKind::Truss => truss(dice),
        StructureKind::Beam => beam(dice),
        StructureKind::Frame => frame(dice),
    };
    model.to_string()
}

/// The SplitMix64 sequence. A library's generator may change from one release to the next.
struct Dice(u64);

impl Dice {
    fn below(&mut self, count: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ (mixed >> 31)) % count as u64) as usize
    }

    fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())]
    }

    /// From `step` to `count` times that.
    fn multiple(&mut self, step: i32, count: usize) -> i32 {
        step * (1 + self.below(count) as i32)
    }

    fn signed(&mut self, step: i32, count: usize) -> i32 {
        self.pick(&[-1, 1]) * self.multiple(step, count)
    }
}

/// x and y in cm, and the DOFs that are held.
type Joint = (i32, i32, &'static [&'static str]);

fn truss(dice: &mut Dice) -> Value {
    let (h, widths) = dice.pick(&TRIANGLES);
    let first = dice.below(2);
    let (a, b) = (widths[first], widths[1 - first]);
    // In each layout the last node is free, and carries the load.
    let (mut joints, bars): (Vec<Joint>, &[[usize; 2]]) = match dice.below(4) {
        0 => (vec![(0, 0, PIN), (a, 0, ROLLER), (a, h, FREE)], &[[0, 1], [1, 2], [0, 2]]),
        1 => (vec![(0, 0, PIN), (a + b, 0, ROLLER), (a, h, FREE)], &[[0, 1], [0, 2], [1, 2]]),
        2 => (
            vec![(0, h, PIN), (a, h, PIN), (a + b, h, PIN), (a, 0, FREE)],
            &[[0, 3], [1, 3], [2, 3]],
        ),
        _ => (
            vec![(0, 0, PIN), (0, h, PIN), (a, 0, ROLLER), (a, h, FREE)],
            &[[0, 2], [1, 3], [2, 3], [0, 3]],
        ),
    };
    mirror(dice, &mut joints);

    let (count, shift) = (joints.len(), dice.below(joints.len()));
    joints.rotate_right(shift);
    let id = |joint: usize| (joint + shift) % count + 1;
    let modulus = dice.pick(&MODULI);
    let mut member = |ends: &[usize; 2]| {
        let area = f64::from(dice.multiple(5, 6)) / 1e4;
        (ends.map(id), json!({ "E": modulus, "A": area }))
    };
    let members = bars.iter().map(&mut member).collect();
    let (fx, fy) = (dice.signed(5, 8), -dice.multiple(10, 8));
    file("truss", &joints, members, json!([{ "node": id(count - 1), "fx": fx, "fy": fy }]))
}

fn beam(dice: &mut Dice) -> Value {
    let mut holds = dice
        .pick::<&[&[&str]]>(&[
            &[BEAM_CLAMP, ROLLER, ROLLER],
            &[BEAM_CLAMP, FREE, ROLLER],
            &[BEAM_CLAMP, FREE, BEAM_CLAMP],
            &[BEAM_CLAMP, ROLLER, ROLLER, BEAM_CLAMP],
        ])
        .to_vec();
    if dice.below(2) == 1 {
        holds.reverse();
    }
    // No two spans are equal, so that a wrong length shows.
    let mut spans = vec![200, 250, 300, 400, 500, 600];
    let mut joints = vec![(0, 0, holds[0])];
    for (before, &held) in holds[1..].iter().enumerate() {
        joints.push((joints[before].0 + spans.remove(dice.below(spans.len())), 0, held));
    }
    let modulus = dice.pick(&MODULI);
    let member = |id| ([id, id + 1], json!({ "E": modulus, "I": inertia(dice) }));
    let members: Vec<_> = (1..joints.len()).map(member).collect();
    let (loaded, q) = (1 + dice.below(members.len()), dice.multiple(2, 12));
    let on_node = match holds[1] {
        FREE => json!({ "node": 2, "fy": -dice.multiple(5, 10) }),
        _ => json!({ "node": 2, "mz": dice.signed(5, 6) }),
    };
    file("beam", &joints, members, json!([{ "element": loaded, "qy": -q }, on_node]))
}

/// A leg, upright or leaning, and a girder.
fn frame(dice: &mut Dice) -> Value {
    let (lean, h) = dice.pick(&[(0, 300), (0, 400), (0, 250), (300, 400), (150, 200), (400, 300)]);
    let span = dice.pick(&[200, 450, 600, 800]);
    let far_end = dice.pick(&[CLAMP, PIN]);
    let mut joints = [(0, 0, CLAMP), (lean, h, FREE), (lean + span, h, far_end)];
    let (mut girder, modulus) = (2, dice.pick(&MODULI));
    if mirror(dice, &mut joints) {
        joints.reverse();
        girder = 1;
    }
    let member = |id| {
        let area = f64::from(10 + dice.multiple(10, 5)) / 1e4;
        ([id, id + 1], json!({ "E": modulus, "A": area, "I": inertia(dice) }))
    };
    let members = (1..3).map(member).collect();
    let (q, fx) = (dice.multiple(2, 12), dice.signed(5, 8));
    let loads = json!([{ "element": girder, "qy": -q }, { "node": 2, "fx": fx }]);
    file("frame", &joints, members, loads)
}

/// In m⁴.
fn inertia(dice: &mut Dice) -> f64 {
    f64::from(dice.pick(&[4, 5, 6, 8, 10, 12, 15, 20])) / 1e5
}

/// Swaps left and right for every other seed, and says whether it did.
fn mirror(dice: &mut Dice, joints: &mut [Joint]) -> bool {
    let width = joints.iter().fold(0, |most, joint| joint.0.max(most));
    let is_mirrored = dice.below(2) == 1;
    if is_mirrored {
        joints.iter_mut().for_each(|joint| joint.0 = width - joint.0);
    }
    is_mirrored
}

/// `members` holds the ids of each one's nodes, and its section.
fn file(kind: &str, joints: &[Joint], members: Vec<([usize; 2], Value)>, loads: Value) -> Value {
    let metres = |cm: i32| f64::from(cm) / 100.0;
    let (mut nodes, mut supports, mut elements) = (Vec::new(), Vec::new(), Vec::new());
    for (&(x, y, held), id) in joints.iter().zip(1..) {
        nodes.push(json!({ "id": id, "x": metres(x), "y": metres(y) }));
        let mut support = json!({ "node": id });
        held.iter().for_each(|&dof| support[dof] = json!(0));
        supports.extend((!held.is_empty()).then_some(support));
    }
    let mut sections = json!({});
    for ((ends, section), id) in members.into_iter().zip(1..) {
        let name = format!("s{id}");
        sections[&name] = section;
        elements.push(json!({ "id": id, "type": kind, "nodes": ends, "section": name }));
    }
    json!({
        "units": { "length": "m", "force": "kN" },
        "sections": sections,
        "nodes": nodes,
        "elements": elements,
        "supports": supports,
        "loads": loads,
    })
}
