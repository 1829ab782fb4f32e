//! Regions generate nodes and elements.

mod existing;
mod fitting;
mod following;
mod free;
mod given;
mod grid;
mod polygon;
mod rectangles;
mod sizing;
mod skeleton;
mod snapping;
mod triangles;

use super::ids::Ids;
use super::tolerances::Tolerances;
use crate::basics::build::READS_ANY_MODEL;
use crate::basics::geometry::{Zone, bounds};
use crate::basics::{Limit, Point, between, geometric};
use crate::diagnostic::Cause;
use crate::element::REGISTERED;
use crate::model::{Layout, Model, Node, Region, Spacing};
use existing::Existing;
use given::Given;
use skeleton::Skeleton;

pub use snapping::Outlines;

impl Spacing {
    pub fn count(&self) -> usize {
        match self {
            Self::Graded { count, .. } => *count,
            Self::Cuts(cuts) => cuts.len() + 1,
        }
    }

    /// The ends of the elements, as fractions of the length from 0 to 1.
    pub fn boundaries(&self) -> Vec<f64> {
        match *self {
            Self::Graded { count, ratio } => {
                (0..=count).map(|i| geometric(i as f64 / count as f64, ratio)).collect()
            }
            Self::Cuts(ref cuts) => [&[0.0], &cuts[..], &[1.0]].concat(),
        }
    }
}

/// One region's mesh, with node numbers of its own.
struct Generated {
    points: Vec<Point>,
    /// The nodes of all elements, one element after the other.
    nodes: Vec<usize>,
}

/// The elements that one region generates.
pub struct RegionMesh {
    /// Its position in the model.
    pub region: usize,
    /// Their positions in the mesh, one element after the other.
    pub nodes: Vec<usize>,
    /// For a line: the part of its length that each element covers.
    pub spans: Vec<[f64; 2]>,
}

/// The model's own nodes, followed by those of its regions, and the elements of the regions. What adapts
/// to its neighbours comes after them.
pub fn generate(
    model: &Model,
    node_ids: &Ids,
    outlines: &Outlines,
    tolerances: Tolerances,
) -> Result<(Vec<Node>, Vec<RegionMesh>), Cause> {
    if !model.has_regions() {
        return Ok((model.nodes.clone(), Vec::new()));
    }
    let tolerance = tolerances.same;
    let (mut mesh, mut element_count) =
        (Existing::listed(model, node_ids, tolerance), model.elements.len());

    let rank = |(_, region): &(usize, &Region)| match region.layout {
        Layout::Line { .. } | Layout::Grid { .. } => 0,
        Layout::Free(_) => 1,
        Layout::Following(_) => 2,
    };
    let of_rank =
        |wanted| model.regions.iter().enumerate().filter(move |region| rank(region) == wanted);
    let given =
        of_rank(1).next().filter(|_| REGISTERED.has_surfaces).map(|_| Given::of(model, outlines));
    let grid = given.as_ref().and_then(|given| rectangles::Lines::of(model, given, tolerance));
    let per_node = model.regions.iter().map(|region| region.kind.dofs.len()).max().unwrap_or(0);
    Limit::Unknowns
        .check(grid.as_ref().map_or(0.0, |lines| lines.cell_count() as f64 * per_node as f64))?;
    for (position, region) in (0..3).flat_map(of_rank) {
        let path = || format!("regions[{position}]");
        let corners = match &region.layout {
            Layout::Following(ends) => &outlines.snapped_line(ends),
            Layout::Free(_) => &outlines.polygons[&position].outline[..],
            layout => layout.corners(),
        };
        let extent = bounds(corners.iter().map(Point::xy));
        let zone = Zone::around(extent, 8.0 * tolerance);
        let existing = mesh.nodes_in(Zone::around(extent, tolerances.typed + 8.0 * tolerance));
        let mut spans = Vec::new();
        let cell = region.kind.cell.filter(|_| REGISTERED.has_surfaces);
        let generated = match (&region.layout, cell, &given) {
            (Layout::Line { ends, spacing }, None, _) => {
                spans = spacing.boundaries().windows(2).map(|part| [part[0], part[1]]).collect();
                line(ends, &spans, region.kind.node_count - 1)
            }
            (Layout::Following(_), None, _) => {
                let stops =
                    following::stops(&[corners[0], corners[1]], &existing, &mesh.nodes, tolerances);
                spans = stops.windows(2).map(|part| [part[0].0, part[1].0]).collect();
                following::mesh(&stops, region.kind.node_count - 1)
            }
            (Layout::Grid { corners, spacings }, Some(cell), _) => {
                grid::mesh(corners, spacings, cell)
            }
            (Layout::Free(_), Some(cell), Some(given)) => {
                let polygon = &outlines.polygons[&position];
                let level = polygon.outline[0].z;
                if polygon.outline.iter().any(|corner| (corner.z - level).abs() > tolerance) {
                    return Err(Cause::SlopingOutline { path: path() });
                }
                let meshed = match &grid {
                    _ if !polygon.is_simple(tolerance) => None,
                    Some(lines) => lines.mesh(polygon, cell),
                    None if !READS_ANY_MODEL => panic!("this build has no mesher for triangles"),
                    None => {
                        let edges = mesh.edges_in(zone, level);
                        let skeleton =
                            Skeleton::new(polygon, given.within(zone), edges, tolerance)?;
                        free::mesh(polygon, cell, skeleton, tolerance)
                    }
                };
                meshed.ok_or_else(|| Cause::BadOutline { path: path() })?
            }
            _ => {
                let (path, kind) = (path(), region.kind.name);
                return Err(Cause::RegionMisfit { path, kind, has_area: cell.is_some() });
            }
        };
        element_count += generated.nodes.len() / region.kind.node_count;
        Limit::Elements.check(element_count as f64)?;
        let (first_node, nodes) = (mesh.nodes.len(), &mut mesh.nodes);
        nodes.reserve(generated.points.len());
        let mut node_at = |position: &Point| {
            existing.near(nodes, &[*position; 2], tolerance).first().copied().unwrap_or_else(|| {
                nodes.push(Node { id: node_ids.generated(nodes.len()), position: *position });
                nodes.len() - 1
            })
        };
        let numbers: Vec<usize> = generated.points.iter().map(&mut node_at).collect();
        let nodes = generated.nodes.into_iter().map(|own| numbers[own]).collect();
        mesh.add_region(RegionMesh { region: position, nodes, spans }, first_node, extent);
    }
    Ok((mesh.nodes, mesh.regions))
}

/// Exact at both ends, so that regions which share a corner share its node.
fn point_between(start: &Point, end: &Point, fraction: f64) -> Point {
    start.zip_map(end, |start, end| between([start, end], fraction))
}

fn line([start, end]: &[Point; 2], spans: &[[f64; 2]], intervals: usize) -> Generated {
    let mut generated = Generated { points: vec![*start], nodes: Vec::new() };
    for (element, &span) in spans.iter().enumerate() {
        let fractions = (1..=intervals).map(|i| between(span, i as f64 / intervals as f64));
        generated.points.extend(fractions.map(|fraction| point_between(start, end, fraction)));
        generated.nodes.extend(element * intervals..=(element + 1) * intervals);
    }
    generated
}
