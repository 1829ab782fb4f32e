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

use super::tolerances::Tolerances;
use crate::basics::geometry::{Zone, bounds};
use crate::basics::{Id, Limit, Point, between, geometric};
use crate::diagnostic::Cause;
use crate::model::{Layout, ListedElement, Model, Node, Region, Spacing};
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

/// The model's own nodes and elements, followed by those of its regions. What adapts to its
/// neighbours comes after them.
pub fn generate(
    model: &Model,
    outlines: &Outlines,
    tolerances: Tolerances,
) -> Result<(Vec<Node>, Vec<ListedElement>), Cause> {
    if !model.has_regions() {
        return Ok((model.nodes.clone(), model.elements.clone()));
    }
    let tolerance = tolerances.same;
    let mut mesh = Existing::listed(model, tolerance);
    let mut node_ids = ids_after(model.nodes.iter().map(|node| &node.id));
    let mut element_ids = ids_after(model.elements.iter().map(|element| &element.id));

    let turn = |(_, region): &(usize, &Region)| match region.layout {
        Layout::Line { .. } | Layout::Grid { .. } => 0,
        Layout::Free(_) => 1,
        Layout::Following(_) => 2,
    };
    let in_turn =
        |wanted| model.regions.iter().enumerate().filter(move |region| turn(region) == wanted);
    let given = in_turn(1).next().map(|_| Given::of(model, outlines));
    let grid = given.as_ref().and_then(|given| rectangles::Lines::of(model, given, tolerance));
    let per_node = model.regions.iter().map(|region| region.kind.dofs.len()).max().unwrap_or(0);
    Limit::Unknowns
        .check(grid.as_ref().map_or(0.0, |lines| lines.cell_count() as f64 * per_node as f64))?;
    for (position, region) in (0..3).flat_map(in_turn) {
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
        let cell = region.kind.cell;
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
        let Existing { nodes, elements, .. } = &mut mesh;
        let counts = [nodes.len(), elements.len()];
        Limit::Elements
            .check((elements.len() + generated.nodes.len() / region.kind.node_count) as f64)?;
        let mut id_at = |position: &Point| {
            let index = existing.on_segment(position, position).first().copied();
            let index = index.unwrap_or_else(|| {
                nodes.push(Node { id: node_ids(), position: *position });
                nodes.len() - 1
            });
            nodes[index].id.clone()
        };
        let ids: Vec<Id> = generated.points.iter().map(&mut id_at).collect();
        for (index, own) in generated.nodes.chunks(region.kind.node_count).enumerate() {
            elements.push(ListedElement {
                id: element_ids(),
                kind: region.kind,
                nodes: own.iter().map(|&node| ids[node].clone()).collect(),
                section: region.section.clone(),
                ends: Default::default(),
                region: Some((position, spans.get(index).copied().unwrap_or([0.0, 1.0]))),
            });
        }
        mesh.close_region(counts, extent);
    }
    Ok((mesh.nodes, mesh.elements))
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

/// Counts on from the largest integer among the ids, or from 1.
fn ids_after<'a>(ids: impl Iterator<Item = &'a Id>) -> impl FnMut() -> Id + 'static {
    let mut last: i64 = ids.filter_map(|id| id.as_str().parse().ok()).max().unwrap_or(0);
    move || {
        last = last.wrapping_add(1);
        Id::integer(last)
    }
}
