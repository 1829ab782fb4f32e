//! The textbook's matrices, from figures that a test may falsify or round.

use nalgebra::{DMatrix, dmatrix};
use serde_json::Value;

#[derive(Clone)]
pub struct Member {
    pub kind: String,
    pub nodes: [usize; 2],
    pub length: f64,
    pub cos: f64,
    pub sin: f64,
    pub ea: f64,
    pub ei: f64,
}

pub fn three_figures(value: f64) -> f64 {
    format!("{value:.2e}").parse().unwrap()
}

pub fn members(model: &Value) -> Vec<Member> {
    let member = |element: &Value| {
        let nodes = [0, 1].map(|end| element["nodes"][end].as_u64().unwrap() as usize - 1);
        let [dx, dy] = ["x", "y"].map(|axis| {
            let [start, end] = nodes.map(|node| model["nodes"][node][axis].as_f64().unwrap());
            end - start
        });
        let section = &model["sections"][element["section"].as_str().unwrap()];
        let [e, a, i] = ["E", "A", "I"].map(|key| section[key].as_f64().unwrap_or(0.0));
        let (kind, length) = (element["type"].as_str().unwrap().to_owned(), dx.hypot(dy));
        Member { kind, nodes, length, cos: dx / length, sin: dy / length, ea: e * a, ei: e * i }
    };
    model["elements"].as_array().unwrap().iter().map(member).collect()
}

impl Member {
    /// In global axes. `round` is applied to every figure on the way.
    pub fn matrix(&self, round: fn(f64) -> f64) -> DMatrix<f64> {
        let [l, c, s] = [self.length, self.cos, self.sin].map(round);
        let a = round(self.ea / l);
        let [v, w, m, h] = [12.0 / l / l, 6.0 / l, 4.0, 2.0].map(|n| round(n * self.ei / l));
        let k = dmatrix![
             a,   0.0, 0.0, -a,   0.0, 0.0;
             0.0, v,   w,    0.0, -v,  w;
             0.0, w,   m,    0.0, -w,  h;
            -a,   0.0, 0.0,  a,   0.0, 0.0;
             0.0, -v,  -w,   0.0, v,   -w;
             0.0, w,   h,    0.0, -w,  m
        ];
        let turn = dmatrix![c, s, 0.0; -s, c, 0.0; 0.0, 0.0, 1.0];
        let t = DMatrix::<f64>::identity(2, 2).kronecker(&turn);
        let own: &[usize] = match self.kind.as_str() {
            "truss" => &[0, 1, 3, 4],
            "beam" => &[1, 2, 4, 5],
            _ => &[0, 1, 2, 3, 4, 5],
        };
        (t.transpose() * k * t).select_rows(own).select_columns(own).map(round)
    }
}

/// K, row by row.
pub fn assembled(members: &[Member], nodes: usize, round: fn(f64) -> f64) -> Vec<f64> {
    let per_node = if members[0].kind == "frame" { 3 } else { 2 };
    let size = nodes * per_node;
    let mut sums = vec![0.0; size * size];
    for member in members {
        let dof = |i: usize| member.nodes[i / per_node] * per_node + i % per_node;
        for (place, value) in member.matrix(round).iter().enumerate() {
            sums[dof(place / (2 * per_node)) * size + dof(place % (2 * per_node))] += value;
        }
    }
    sums.into_iter().map(round).collect()
}
