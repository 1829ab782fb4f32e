//! The closed forms and hand checks of the lessons on walls and plates. Only plain numbers cross the
//! boundary, which keeps the download small. `web/src/engine/theory.ts` gives them their names.

use stepfem::teaching::theory::beams::{self, Cantilever, ProppedCantilever, SimpleBeam};
use stepfem::teaching::theory::plates::{CLAMPED_EDGE_COEFFICIENT, Deflection, Plate};
use stepfem::teaching::theory::sections::{Rectangle, Tee};
use stepfem::teaching::theory::walls::{self, BeamCut, CornerSingularity};
use stepfem::teaching::theory::{springs, tributary};
use wasm_bindgen::prelude::*;

use crate::failure;

#[wasm_bindgen(js_name = rectangleSection)]
pub fn rectangle_section(width: f64, depth: f64, modulus: f64, poisson: f64) -> Vec<f64> {
    let section = Rectangle { width, depth };
    vec![section.area(), section.inertia(), section.shear_rigidity(modulus, poisson)]
}

#[wasm_bindgen(js_name = axialStress)]
pub fn axial_stress(force: f64, width: f64, depth: f64) -> f64 {
    Rectangle { width, depth }.axial_stress(force)
}

#[wasm_bindgen(js_name = bendingStress)]
pub fn bending_stress(moment: f64, width: f64, depth: f64) -> f64 {
    Rectangle { width, depth }.bending_stress(moment)
}

#[wasm_bindgen(js_name = teeSection)]
pub fn tee_section(
    flange_width: f64,
    flange_thickness: f64,
    web_width: f64,
    depth: f64,
    is_of_middle_surfaces: bool,
) -> Vec<f64> {
    let tee = if is_of_middle_surfaces { Tee::of_middle_surfaces } else { Tee::new };
    let flange = Rectangle { width: flange_width, depth: flange_thickness };
    let Tee { whole, slab, member } = tee(flange, web_width, depth);
    vec![whole, slab, member]
}

#[wasm_bindgen(js_name = simpleBeamMoment)]
pub fn simple_beam_moment(load: f64, span: f64, x: f64) -> f64 {
    SimpleBeam { load, span }.moment(x)
}

#[wasm_bindgen(js_name = proppedCantileverMoment)]
pub fn propped_cantilever_moment(load: f64, span: f64, x: f64) -> f64 {
    ProppedCantilever { load, span }.moment(x)
}

#[wasm_bindgen(js_name = proppedCantileverExtremes)]
pub fn propped_cantilever_extremes(load: f64, span: f64) -> Vec<f64> {
    let beam = ProppedCantilever { load, span };
    vec![beam.fixed_end_moment(), beam.span_moment()]
}

#[wasm_bindgen(js_name = proppedCantileverSag)]
pub fn propped_cantilever_sag(load: f64, span: f64, modulus: f64, width: f64, depth: f64) -> f64 {
    ProppedCantilever { load, span }.deflection(modulus * Rectangle { width, depth }.inertia())
}

#[wasm_bindgen(js_name = twoSpanMiddleReaction)]
pub fn two_span_middle_reaction(load: f64, span: f64) -> f64 {
    beams::two_span_middle_reaction(load, span)
}

#[wasm_bindgen(js_name = cantileverMoment)]
pub fn cantilever_moment(force: f64, length: f64, x: f64) -> f64 {
    Cantilever { length }.moment(force, x)
}

#[wasm_bindgen(js_name = cantileverDeflections)]
pub fn cantilever_deflections(
    moment: f64,
    force: f64,
    length: f64,
    width: f64,
    depth: f64,
    modulus: f64,
    poisson: f64,
) -> Vec<f64> {
    let (beam, section) = (Cantilever { length }, Rectangle { width, depth });
    let bending = modulus * section.inertia();
    let shear = section.shear_rigidity(modulus, poisson);
    vec![
        beam.deflection_by_moment(moment, bending),
        beam.deflection_by_force(force, bending, shear),
    ]
}

#[wasm_bindgen(js_name = pureBendingDeflection)]
pub fn pure_bending_deflection(stress: f64, modulus: f64, length: f64, depth: f64) -> f64 {
    Cantilever { length }.deflection_by_edge_stress(stress, modulus, depth)
}

#[wasm_bindgen(js_name = coupleForce)]
pub fn couple_force(moment: f64, arm: f64) -> f64 {
    beams::couple_force(moment, arm)
}

#[wasm_bindgen(js_name = supportBedding)]
pub fn support_bedding(modulus: f64, height: f64) -> f64 {
    springs::support_bedding(modulus, height)
}

#[wasm_bindgen(js_name = wallSpring)]
pub fn wall_spring(modulus: f64, thickness: f64, height: f64) -> f64 {
    springs::wall_spring(modulus, thickness, height)
}

#[wasm_bindgen(js_name = columnSpring)]
pub fn column_spring(modulus: f64, side: f64, height: f64) -> f64 {
    springs::column_spring(modulus, side, height)
}

#[wasm_bindgen(js_name = springShortening)]
pub fn spring_shortening(force: f64, stiffness: f64) -> f64 {
    springs::shortening(force, stiffness)
}

#[wasm_bindgen(js_name = layerBedding)]
pub fn layer_bedding(modulus: f64, poisson: f64, depth: f64) -> f64 {
    springs::layer_bedding(modulus, poisson, depth)
}

#[wasm_bindgen(js_name = wallAsBeam)]
pub fn wall_as_beam(
    span: f64,
    height: f64,
    thickness: f64,
    top_load: f64,
    weight: f64,
    x: f64,
) -> Vec<f64> {
    let section = Rectangle { width: thickness, depth: height };
    let cut = BeamCut::new(section, span, top_load, weight, x);
    vec![cut.axial_force, cut.shear_force, cut.moment, cut.tensile_force, cut.edge_stress]
}

#[wasm_bindgen(js_name = flamantStress)]
pub fn flamant_stress(force: f64, thickness: f64, depth: f64) -> f64 {
    walls::flamant_stress(force, thickness, depth)
}

/// The power of r, and a peak stress after so many halvings of the elements.
#[wasm_bindgen(js_name = cornerSingularity)]
pub fn corner_singularity(
    degrees: f64,
    peak: f64,
    halvings: f64,
) -> Result<Vec<f64>, js_sys::Error> {
    let corner = CornerSingularity::new(degrees.to_radians())
        .ok_or_else(|| failure("a re-entrant corner spans more than 180° and at most 360°"))?;
    Ok(vec![corner.power, peak * corner.growth(halvings)])
}

#[wasm_bindgen(js_name = cookDeflection)]
pub fn cook_deflection() -> f64 {
    walls::COOK_DEFLECTION
}

#[wasm_bindgen(js_name = clampedSquare)]
pub fn clamped_square(
    modulus: f64,
    poisson: f64,
    thickness: f64,
    side: f64,
    pressure: f64,
) -> Vec<f64> {
    let square = Plate { modulus, poisson, thickness, side, pressure }.clamped_square();
    vec![square.deflection, square.centre_moment, square.edge_moment, CLAMPED_EDGE_COEFFICIENT]
}

#[wasm_bindgen(js_name = morleyDeflection)]
pub fn morley_deflection(
    modulus: f64,
    poisson: f64,
    thickness: f64,
    side: f64,
    pressure: f64,
) -> f64 {
    Plate { modulus, poisson, thickness, side, pressure }.morley_deflection()
}

#[wasm_bindgen(js_name = constantCurvature)]
pub fn constant_curvature(kx: f64, ky: f64, kxy: f64, x: f64, y: f64) -> Vec<f64> {
    Deflection::of_constant_curvature([kx, ky, kxy], [x, y]).dofs().into()
}

#[wasm_bindgen(js_name = linearCurvature)]
pub fn linear_curvature(rate: f64, x: f64) -> Vec<f64> {
    Deflection::of_linear_curvature(rate, x).dofs().into()
}

#[wasm_bindgen(js_name = bicubicUnitState)]
pub fn bicubic_unit_state(i: usize, j: usize, is_right: bool, is_top: bool, size: f64) -> Vec<f64> {
    Deflection::of_bicubic([i, j], [is_right, is_top], size).dofs().into()
}

/// A polygon is the x and y of each corner in turn.
#[wasm_bindgen(js_name = polygonArea)]
pub fn polygon_area(outline: &[f64]) -> f64 {
    tributary::area(outline.as_chunks().0)
}

#[wasm_bindgen(js_name = pressureResultant)]
pub fn pressure_resultant(pressure: f64, outline: &[f64], opening: &[f64]) -> f64 {
    tributary::resultant(pressure, outline.as_chunks().0, opening.as_chunks().0)
}

/// The polygon of one wall. They count from 0: left, right, front and back.
#[wasm_bindgen(js_name = wallTributary)]
pub fn wall_tributary(span: f64, depth: f64, wall: usize) -> Result<Vec<f64>, js_sys::Error> {
    let outlines = tributary::of_walls(span, depth)
        .ok_or_else(|| failure("the slab is too short for these tributary areas"))?;
    Ok(outlines.get(wall).ok_or_else(|| failure("the slab has four walls"))?.as_flattened().into())
}

#[wasm_bindgen(js_name = beamTributary)]
pub fn beam_tributary(pressure: f64, beam: f64, first_wall: f64, second_wall: f64) -> Vec<f64> {
    let strip = tributary::of_beam(pressure, beam, [first_wall, second_wall]);
    vec![strip.from, strip.to, strip.width, strip.line_load]
}

#[wasm_bindgen(js_name = columnTributary)]
pub fn column_tributary(x: f64, y: f64, left: f64, front: f64, right: f64, back: f64) -> Vec<f64> {
    tributary::of_column_at_opening([x, y], [[left, front], [right, back]]).as_flattened().into()
}
