//! One beam element taken apart, and what its shape functions alone make of the forces.

use nalgebra::{DMatrix, DVector, dmatrix};
use serde::Serialize;

use crate::analysis::Analysis;
use crate::basics::{Curve, Dof, Polynomial, largest};
use crate::diagnostic::{Cause, Diagnostic};
use crate::element::diagram::Quantity;
use crate::element::{ElementLoad, Theory};
use crate::model::Model;
use crate::walkthrough::rows;

const INTERVALS: usize = 40;

/// Lists run over the four DOFs.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct BeamElement {
    /// G gives the end values from the cubic's coefficients.
    pub g: Vec<Vec<f64>>,
    /// Its columns are the coefficients of the shape functions.
    pub g_inverse: Vec<Vec<f64>>,
    pub shapes: Vec<Curve>,
    pub curvatures: Vec<Curve>,
    /// EI·Nᵢ″·Nⱼ″.
    pub integrands: Vec<Vec<Curve>>,
    /// q, and q·Nᵢ.
    pub load: Curve,
    pub load_integrands: Vec<Curve>,
    /// For the given end values: the cubic's coefficients, each Nᵢ·uᵢ, and their sum.
    pub coefficients: Vec<f64>,
    pub terms: Vec<Curve>,
    pub sum: Curve,
}

/// The model's first element, which must be a beam from left to right.
pub fn beam_element(
    model: &Model,
    end_values: [f64; 4],
    is_z_down: bool,
) -> Result<BeamElement, Diagnostic> {
    let analysis = Analysis::new(model)?;
    let element = &analysis.system.mesh.elements[0];
    let member = element.mechanics.member().filter(|_| element.kind.theory == Theory::Beam);
    let member = member.ok_or(Cause::NoExactSolution)?;
    let figures = element.mechanics.properties();
    let rigidity = figures.iter().find(|figure| figure.0 == "EI").map_or(0.0, |figure| figure.1);
    let l = member.line().length;

    // With z down, the deflection changes its sign and the rotation does not.
    let up = if is_z_down { -1.0 } else { 1.0 };
    let places = [0.0, 1.0, 2.0, 3.0].map(|third| third * l / 3.0);
    let shapes: Vec<Polynomial> = (0..4)
        .map(|i| {
            let value = |x| member.shape(x, Dof::Uy).map_or(0.0, |n| n[i]) * [1.0, up][i % 2];
            Polynomial::through(&places, &places.map(value))
        })
        .collect();
    let curvatures: Vec<_> = shapes.iter().map(|shape| shape.derivative().derivative()).collect();
    let g = dmatrix![
        1.0, 0.0, 0.0,          0.0;
        0.0, up,  0.0,          0.0;
        1.0, l,   l * l,        l * l * l;
        0.0, up,  2.0 * up * l, 3.0 * up * l * l
    ];
    let g_inverse = DMatrix::from_fn(4, 4, |power, i| shapes[i].0[power]);
    let cubic = Polynomial((&g_inverse * DVector::from_row_slice(&end_values)).as_slice().to_vec());

    let load = analysis.system.cases[0].inside.of(0).iter();
    let load = load.filter_map(|load: &ElementLoad| load.per_length(0.0));
    let load = load.fold(Polynomial::default(), |sum, (_, q)| sum.plus(&q, up));
    let curve =
        |of: &Polynomial, factor: f64| Curve::sample([0.0, l], INTERVALS, |x| factor * of.at(x));
    let row =
        |own: &Polynomial| curvatures.iter().map(|c| curve(&own.times(c), rigidity)).collect();
    Ok(BeamElement {
        g: rows(&g),
        g_inverse: rows(&g_inverse),
        integrands: curvatures.iter().map(row).collect(),
        curvatures: curvatures.iter().map(|curvature| curve(curvature, 1.0)).collect(),
        load_integrands: shapes.iter().map(|shape| curve(&shape.times(&load), 1.0)).collect(),
        load: curve(&load, 1.0),
        terms: shapes.iter().zip(end_values).map(|(shape, value)| curve(shape, value)).collect(),
        shapes: shapes.iter().map(|shape| curve(shape, 1.0)).collect(),
        sum: curve(&cubic, 1.0),
        coefficients: cubic.0,
    })
}

/// The largest error of the shape functions' forces at any node, relative to the largest force.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct RawErrors {
    pub shear: f64,
    pub moment: f64,
}

pub fn raw_errors(model: &Model) -> Result<RawErrors, Diagnostic> {
    let analysis = Analysis::new(model)?;
    let solution = analysis.solve(&analysis.system.cases[0]);
    let diagrams =
        analysis.system.mesh.elements.iter().enumerate().filter_map(|(index, element)| {
            let u = element.gather(&solution.u);
            element.mechanics.member()?.diagrams(&u, solution.inside(index))
        });
    let ends: Vec<_> =
        diagrams.flat_map(|[exact, raw]| exact.ends.into_iter().zip(raw.ends)).collect();
    let [shear, moment] = [Quantity::ShearForce, Quantity::Moment].map(|quantity| {
        let force = quantity as usize;
        let errors: Vec<f64> = ends.iter().map(|(exact, raw)| raw[force] - exact[force]).collect();
        largest(&errors) / largest(ends.iter().map(|end| &end.0[force])).max(f64::MIN_POSITIVE)
    });
    Ok(RawErrors { shear, moment })
}
