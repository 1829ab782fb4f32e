//! The textbook's method, from figures that a test may falsify or round.

use nalgebra::{DMatrix, DVector, dmatrix};
use serde_json::Value;
use stepfem::teaching::{LengthSource, Mistake, Task};

/// So many significant figures are kept of every value on the way.
#[derive(Clone, Copy)]
pub struct Digits(pub u8);

pub const EXACT: Digits = Digits(15);

impl Digits {
    pub fn of(self, value: f64) -> f64 {
        if value == 0.0 || self.0 == EXACT.0 {
            return value;
        }
        format!("{value:.*e}", usize::from(self.0) - 1).parse().unwrap()
    }
}

#[derive(Clone)]
pub struct Member {
    pub kind: String,
    pub nodes: [usize; 2],
    pub length: f64,
    pub cos: f64,
    pub sin: f64,
    pub ea: f64,
    pub ei: f64,
    /// qℓ/2 and qℓ²/12 of a uniform load. A loaded member is level, and runs to the right.
    pub fixed_end: [f64; 2],
}

impl Member {
    /// k and T, of a frame member.
    fn parts(&self, digits: Digits) -> [DMatrix<f64>; 2] {
        let [l, c, s] = [self.length, self.cos, self.sin].map(|value| digits.of(value));
        let a = digits.of(self.ea / l);
        let [v, w, m, h] = [12.0 / l / l, 6.0 / l, 4.0, 2.0].map(|n| digits.of(n * self.ei / l));
        let k = dmatrix![
             a,   0.0, 0.0, -a,   0.0, 0.0;
             0.0, v,   w,    0.0, -v,  w;
             0.0, w,   m,    0.0, -w,  h;
            -a,   0.0, 0.0,  a,   0.0, 0.0;
             0.0, -v,  -w,   0.0, v,   -w;
             0.0, w,   h,    0.0, -w,  m
        ];
        let turn = dmatrix![c, s, 0.0; -s, c, 0.0; 0.0, 0.0, 1.0];
        [k, DMatrix::<f64>::identity(2, 2).kronecker(&turn)]
    }

    /// Its DOFs among those six.
    fn own(&self) -> &'static [usize] {
        match self.kind.as_str() {
            "truss" => &[0, 1, 3, 4],
            "beam" => &[1, 2, 4, 5],
            _ => &[0, 1, 2, 3, 4, 5],
        }
    }

    fn dofs(&self) -> Vec<usize> {
        let count = self.own().len() / 2;
        self.nodes.iter().flat_map(|node| node * count..(node + 1) * count).collect()
    }

    /// In global axes.
    pub fn matrix(&self, digits: Digits) -> DMatrix<f64> {
        let [k, t] = self.parts(digits);
        let whole = t.transpose() * k * t;
        whole.select_rows(self.own()).select_columns(self.own()).map(|value| digits.of(value))
    }

    fn loads(&self, digits: Digits) -> [f64; 6] {
        let [force, moment] = self.fixed_end.map(|value| digits.of(value));
        [0.0, force, moment, 0.0, force, -moment]
    }
}

/// A model of one kind of member, as the generator writes it.
#[derive(Clone)]
pub struct Paper {
    pub members: Vec<Member>,
    nodal: Vec<f64>,
    /// The true ones, which a task gives.
    displacements: Vec<f64>,
}

impl Paper {
    pub fn new(model: &Value) -> Self {
        let list = |key: &str| model[key].as_array().unwrap().iter();
        let position = |id: &Value| id.as_u64().unwrap() as usize - 1;
        let number = |value: &Value| value.as_f64().unwrap_or(0.0);
        let member = |element: &Value| {
            let nodes = [0, 1].map(|end| position(&element["nodes"][end]));
            let [dx, dy] = ["x", "y"].map(|axis| {
                number(&model["nodes"][nodes[1]][axis]) - number(&model["nodes"][nodes[0]][axis])
            });
            let section = &model["sections"][element["section"].as_str().unwrap()];
            let [e, a, i] = ["E", "A", "I"].map(|key| number(&section[key]));
            let (kind, length) = (element["type"].as_str().unwrap().to_owned(), dx.hypot(dy));
            let load = list("loads").find(|load| load["element"] == element["id"]);
            let q = load.map_or(0.0, |load| number(&load["qy"]));
            let fixed_end = [q * length / 2.0, q * length * length / 12.0];
            let (cos, sin) = (dx / length, dy / length);
            Member { kind, nodes, length, cos, sin, ea: e * a, ei: e * i, fixed_end }
        };
        let members: Vec<_> = list("elements").map(member).collect();

        let directions = &members[0].own()[..members[0].own().len() / 2];
        let (mut nodal, mut free) = (Vec::new(), Vec::new());
        for node in list("nodes") {
            let at_node = |key| list(key).find(|entry| entry["node"] == node["id"]);
            for &direction in directions {
                let (dof, force) = [("ux", "fx"), ("uy", "fy"), ("rz", "mz")][direction];
                if at_node("supports").is_none_or(|support| support[dof].is_null()) {
                    free.push(nodal.len());
                }
                nodal.push(at_node("loads").map_or(0.0, |load| number(&load[force])));
            }
        }
        let mut paper = Self { members, displacements: vec![0.0; nodal.len()], nodal };
        let reduced = paper.stiffness(EXACT).select_rows(&free).select_columns(&free);
        let solved = reduced.lu().solve(&paper.loads(EXACT).select_rows(&free)).unwrap();
        free.iter().zip(&solved).for_each(|(&dof, &u)| paper.displacements[dof] = u);
        paper
    }

    fn stiffness(&self, digits: Digits) -> DMatrix<f64> {
        let mut sums = DMatrix::<f64>::zeros(self.nodal.len(), self.nodal.len());
        for member in &self.members {
            let dofs = member.dofs();
            for (place, value) in member.matrix(digits).iter().enumerate() {
                sums[(dofs[place / dofs.len()], dofs[place % dofs.len()])] += value;
            }
        }
        sums.map(|value| digits.of(value))
    }

    fn loads(&self, digits: Digits) -> DVector<f64> {
        let mut sums = DVector::from_column_slice(&self.nodal);
        for member in &self.members {
            let loads = member.loads(digits);
            member.dofs().into_iter().zip(member.own()).for_each(|(dof, &i)| sums[dof] += loads[i]);
        }
        sums.map(|value| digits.of(value))
    }

    /// Stiffnesses times displacements, less a load.
    fn force(&self, row: impl Iterator<Item = (usize, f64)>, load: f64, digits: Digits) -> f64 {
        let terms = row.map(|(dof, k)| digits.of(k) * digits.of(self.displacements[dof]));
        digits.of(terms.map(|term| digits.of(term)).sum::<f64>() - load)
    }

    fn end_force(&self, element: usize, row: usize, digits: Digits) -> f64 {
        let member = &self.members[element];
        let [k, t] = member.parts(digits);
        let turned = k * t;
        let stiffnesses = member.own().iter().map(|&column| turned[(row, column)]);
        self.force(member.dofs().into_iter().zip(stiffnesses), member.loads(digits)[row], digits)
    }

    pub fn answer(&self, task: &Task, digits: Digits) -> Vec<f64> {
        let stiffness = || self.stiffness(digits);
        match *task {
            Task::Incidence => {
                self.members.iter().flat_map(Member::dofs).map(|dof| dof as f64 + 1.0).collect()
            }
            Task::Element { element } => self.members[element].matrix(digits).as_slice().to_vec(),
            Task::Cells { ref cells } => {
                let whole = stiffness();
                cells.iter().map(|&[i, j]| whole[(i, j)]).collect()
            }
            Task::Reduced { ref free } => {
                let matrix = stiffness().select_rows(free).select_columns(free);
                [matrix.as_slice(), self.loads(digits).select_rows(free).as_slice()].concat()
            }
            Task::Reaction { dof } => {
                let (whole, load) = (stiffness(), self.loads(digits)[dof]);
                vec![self.force(whole.row(dof).iter().copied().enumerate(), load, digits)]
            }
            Task::Force { element } => vec![self.end_force(element, 3, digits)],
            Task::Moment { element, end } => vec![self.end_force(element, 2 + 3 * end, digits)],
            Task::Matrix => stiffness().as_slice().to_vec(),
        }
    }

    /// Mistakes in one member's length and direction, each with the paper that results.
    pub fn misread(&self, index: usize) -> Vec<(Mistake, Self)> {
        let (right, element) = (&self.members[index], Some(index));
        let Member { length, cos, sin, .. } = *right;
        let turned = |cos, sin| Member { cos, sin, ..right.clone() };
        let measured = |source, length| {
            (Mistake::WrongLength { element, source }, Member { length, ..right.clone() })
        };
        let mut all = Vec::new();
        if right.kind != "beam" {
            all.push((Mistake::SwappedSineCosine { element }, turned(sin, cos)));
        }
        if sin != 0.0 {
            all.push((Mistake::NotTurned { element }, turned(1.0, 0.0)));
        }
        if cos * sin != 0.0 {
            all.push((Mistake::SignOfSine { element }, turned(cos, -sin)));
            all.push(measured(LengthSource::Width, length * cos.abs()));
            all.push(measured(LengthSource::Height, length * sin.abs()));
        }
        if right.kind == "beam" && index > 0 {
            all.push(measured(LengthSource::Other { element: 0 }, self.members[0].length));
        }
        all.into_iter().map(|(mistake, member)| (mistake, self.with(index, member))).collect()
    }

    /// The member left out of K, and added twice.
    pub fn miscounted(&self, element: usize) -> [(Mistake, Self); 2] {
        let right = &self.members[element];
        let times = |n: f64| Member { ea: n * right.ea, ei: n * right.ei, ..right.clone() };
        [
            (Mistake::MissingElement { element }, self.with(element, times(0.0))),
            (Mistake::DoubledElement { element }, self.with(element, times(2.0))),
        ]
    }

    pub fn misloaded(&self) -> [(Mistake, Self); 3] {
        let times = |n: f64| {
            let scaled =
                |own: &Member| Member { fixed_end: own.fixed_end.map(|f| n * f), ..own.clone() };
            Self { members: self.members.iter().map(scaled).collect(), ..self.clone() }
        };
        let unloaded = Self { nodal: vec![0.0; self.nodal.len()], ..self.clone() };
        [
            (Mistake::ForgottenFixedEnd, times(0.0)),
            (Mistake::SignOfFixedEnd, times(-1.0)),
            (Mistake::ForgottenNodalLoad, unloaded),
        ]
    }

    fn with(&self, index: usize, member: Member) -> Self {
        let mut paper = self.clone();
        paper.members[index] = member;
        paper
    }
}
