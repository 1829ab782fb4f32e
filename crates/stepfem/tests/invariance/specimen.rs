//! A random model, and the resultant of its loads by statics. Its units are m and kN.

use fastrand::Rng;
use serde_json::{Value, json};
use stepfem::teaching::{self, Theory};

use super::{members, surfaces};

pub type Vector = nalgebra::Vector3<f64>;

pub const AXES: [&str; 3] = ["x", "y", "z"];

pub struct Specimen {
    pub kind: &'static str,
    /// Each section's name starts with the type of its elements.
    pub model: Value,
    /// The sum of the loads, and their moment about the origin.
    pub resultant: [Vector; 2],
    /// The degrees by which it can be turned, if an element or a load is bound to the axes.
    pub turning_step: Option<f64>,
    pub is_polygon: bool,
    pub is_bedded: bool,
    pub has_rigid_member: bool,
    /// Whether its members give the same results however they are divided.
    pub has_exact_members: bool,
    /// Whether loads on parts of its elements are integrated exactly.
    pub has_exact_loads: bool,
}

pub fn between(rng: &mut Rng, low: f64, high: f64) -> f64 {
    low + (high - low) * rng.f64()
}

/// As typed, to three decimals.
pub fn typed(rng: &mut Rng, low: f64, high: f64) -> f64 {
    (between(rng, low, high) * 1e3).round() / 1e3
}

pub fn point(vector: Vector) -> Value {
    json!([vector.x, vector.y, vector.z])
}

pub fn vector(point: &Value) -> Vector {
    Vector::from_fn(|axis, _| point[axis].as_f64().unwrap_or(0.0))
}

pub fn segment([start, end]: [Vector; 2]) -> Value {
    json!([point(start), point(end)])
}

/// The entry with a key for each component that is not zero, such as `fx` for the letter f.
pub fn with_vector(mut entry: Value, letter: &str, vector: Vector) -> Value {
    for axis in (0..3).filter(|&axis| vector[axis] != 0.0) {
        entry[format!("{letter}{}", AXES[axis])] = json!(vector[axis]);
    }
    entry
}

/// The same for values that run from a start to an end.
pub fn with_run(mut entry: Value, letter: &str, [start, end]: [Vector; 2]) -> Value {
    for axis in (0..3).filter(|&axis| start[axis] != 0.0 || end[axis] != 0.0) {
        entry[format!("{letter}{}", AXES[axis])] = json!([start[axis], end[axis]]);
    }
    entry
}

impl Specimen {
    pub fn random(kind: &'static str, rng: &mut Rng) -> Self {
        let mut specimen = Self {
            kind,
            model: json!({}),
            resultant: [Vector::zeros(); 2],
            turning_step: rng.bool().then_some(90.0),
            is_polygon: false,
            is_bedded: false,
            has_rigid_member: false,
            has_exact_members: false,
            has_exact_loads: true,
        };
        if specimen.is(&["tri", "quad", "plate", "shell"]) {
            surfaces::build(&mut specimen, rng);
        } else {
            members::build(&mut specimen, rng);
        }
        for section in specimen.model["sections"].as_object_mut().unwrap().values_mut() {
            teaching::own_section_keys().for_each(|key| section[key] = json!(0.1));
        }
        specimen
    }

    /// Each name is that of a type, or of a family that follows from a type's theory.
    pub fn is(&self, names: &[&str]) -> bool {
        let family = match teaching::describe_type(self.kind).unwrap() {
            (Theory::Spring, _) => "spring",
            (Theory::Membrane, _) => "membrane",
            (Theory::Bar, _) => "bar",
            (Theory::Truss, _) => "truss",
            (Theory::Beam | Theory::MixedBeam, _) => "beam",
            (Theory::Frame, _) => "frame",
            (Theory::Grillage, _) => "grillage",
            (Theory::PlaneElasticity, Some(3)) => "tri",
            (Theory::PlaneElasticity, _) => "quad",
            (Theory::KirchhoffPlate | Theory::MindlinPlate, _) => "plate",
            (Theory::Shell, _) => "shell",
        };
        names.contains(&family) || names.contains(&self.kind)
    }

    /// 1 for each translation that its nodes have, and for each rotation.
    pub fn dofs(&self) -> [Vector; 2] {
        let (x, y, z, none) = (Vector::x(), Vector::y(), Vector::z(), Vector::zeros());
        match self.kind {
            _ if self.is(&["frame"]) => [x + y, z],
            _ if self.is(&["shell"]) => [x + y + z; 2],
            _ if self.is(&["bar"]) => [x, none],
            _ if self.is(&["beam"]) => [y, z],
            _ if self.is(&["grillage", "plate"]) => [z, x + y],
            _ => [x + y, none],
        }
    }

    pub fn force(&self, rng: &mut Rng) -> Vector {
        self.dofs()[0].map(|has| has * between(rng, -20.0, 20.0))
    }

    pub fn couple(&self, rng: &mut Rng) -> Vector {
        self.dofs()[1].map(|has| has * between(rng, -20.0, 20.0))
    }

    /// Holds every DOF at a place, each with a settlement.
    pub fn settling(&self, place: Value, rng: &mut Rng) -> Value {
        let [shift, turn] = [self.force(rng) * 1e-4, self.couple(rng) * 1e-5];
        with_vector(with_vector(place, "u", shift), "r", turn)
    }

    /// Springs on the translations, along turned axes where the type has both.
    pub fn springs(&self, place: Value, rng: &mut Rng) -> Value {
        let mut springs = with_vector(place, "u", self.force(rng).abs() * 200.0);
        if self.dofs()[0].xy().sum() == 2.0 {
            springs["angle"] = json!(typed(rng, -80.0, 80.0));
        }
        springs
    }

    pub fn push(&mut self, list: &str, entry: Value) {
        match &mut self.model[list] {
            Value::Array(entries) => entries.push(entry),
            missing => *missing = json!([entry]),
        }
    }

    pub fn count(&mut self, at: Vector, force: Vector, couple: Vector) {
        self.resultant[0] += force;
        self.resultant[1] += at.cross(&force) + couple;
    }

    /// A trapezoid of load is two triangles.
    pub fn count_line(&mut self, [start, end]: [Vector; 2], values: [Vector; 2]) {
        for (value, share) in values.into_iter().zip([1.0 / 3.0, 2.0 / 3.0]) {
            let force = value * (end - start).norm() / 2.0;
            self.count(start.lerp(&end, share), force, Vector::zeros());
        }
    }

    pub fn add_line_load(&mut self, line: [Vector; 2], rng: &mut Rng) {
        let values = [self.force(rng), self.force(rng)];
        self.push("loads", with_run(json!({ "on": segment(line) }), "q", values));
        self.count_line(line, values);
    }

    /// `place` names the point `at`.
    pub fn add_point_load(&mut self, place: Value, at: Vector, [force, couple]: [Vector; 2]) {
        self.push("loads", with_vector(with_vector(place, "f", force), "m", couple));
        self.count(at, force, couple);
    }
}
