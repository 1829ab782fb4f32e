//! The mesh and its results as a VTK file, which ParaView opens.

use std::collections::HashMap;

use indexmap::{IndexMap, IndexSet};
use stepfem::teaching::Topology;
use stepfem::{CaseResults, ElementResults, Results};

/// An element's cells: VTK's number for their type, and their nodes in VTK's order.
fn cells_of<T: Copy>(has_area: bool, nodes: &[T]) -> Vec<(u8, Vec<T>)> {
    match (has_area, nodes) {
        (true, [_, _, _]) => vec![(5, nodes.into())],
        (true, [_, _, _, _]) => vec![(9, nodes.into())],
        (true, [_, _, _, _, _, _]) => vec![(22, nodes.into())],
        (true, _) => vec![(23, nodes.into())],
        (false, &[a, b, c]) => vec![(21, vec![a, c, b])],
        (false, &[a, b, c, d]) => vec![(35, vec![a, d, b, c])],
        // meshio reads no line of five points from a legacy file, so this one has two halves.
        (false, &[a, b, c, d, e]) => vec![(21, vec![a, c, b]), (21, vec![c, e, d])],
        (false, _) => nodes.windows(2).map(|ends| (3, ends.into())).collect(),
    }
}

/// A name with a number of components, and their values point after point or cell after cell.
struct Array(String, usize, Vec<f64>);

/// A node has one point for each section that meets there, so that stresses can jump between them.
struct Grid<'a> {
    topology: &'a Topology,
    /// A node and a section.
    points: IndexSet<(usize, &'a str)>,
    cells: Vec<Vec<usize>>,
    types: Vec<u8>,
    /// The element of each cell.
    owners: Vec<usize>,
}

impl<'a> Grid<'a> {
    fn new(topology: &'a Topology) -> Self {
        let mut points = IndexSet::new();
        let (mut cells, mut types, mut owners) = (Vec::new(), Vec::new(), Vec::new());
        for (owner, element) in topology.elements.iter().enumerate() {
            let point = |&node: &usize| points.insert_full((node, element.section.as_str())).0;
            let own: Vec<usize> = element.nodes.iter().map(point).collect();
            for (kind, cell) in cells_of(element.has_area, &own) {
                cells.push(cell);
                types.push(kind);
                owners.push(owner);
            }
        }
        Self { topology, points, cells, types, owners }
    }

    fn point_arrays(&self, case: &CaseResults) -> Vec<Array> {
        let id = |node: usize| &self.topology.nodes[node].0;
        // A movement holds at every point of its node. A force acts at one, so that sums are right.
        let vectors = [
            ("displacement", &case.displacements, ["ux", "uy", "uz"], false),
            ("rotation", &case.displacements, ["rx", "ry", "rz"], false),
            ("reaction", &case.reactions, ["fx", "fy", "fz"], true),
            ("reaction_moment", &case.reactions, ["mx", "my", "mz"], true),
        ];
        let mut arrays = Vec::new();
        for (name, by_node, keys, is_force) in vectors {
            let mut is_done = vec![false; self.topology.nodes.len()];
            let at_point = |&(node, _): &(usize, &str)| {
                let is_repeated = std::mem::replace(&mut is_done[node], is_force);
                let own = by_node.get(id(node)).filter(|_| !is_repeated);
                keys.map(|key| own?.get(key).copied())
            };
            let values: Vec<_> = self.points.iter().flat_map(at_point).collect();
            if values.iter().any(Option::is_some) {
                arrays.push(Array(
                    name.into(),
                    3,
                    values.iter().map(|value| value.unwrap_or(0.0)).collect(),
                ));
            }
        }
        let stresses = self.points.iter().map(|&(node, section)| {
            let own = case.stresses.get(section).and_then(|nodes| nodes.get(id(node)));
            own.into_iter().flatten().map(|(&name, &value)| (name, value)).collect()
        });
        arrays.extend(scalars("", stresses.collect()));
        arrays
    }

    fn cell_arrays(&self, case: &CaseResults) -> Vec<Array> {
        let elements = || self.owners.iter().map(|&owner| &case.elements[owner]);
        let means = elements().map(|element| {
            let forces = element.mean_forces();
            // A mean of principal values or angles would mean nothing.
            let tensor = element
                .gauss
                .iter()
                .filter(|(name, _)| name.ends_with(['x', 'y']) && name.len() > 1);
            forces.chain(tensor.map(|(&name, values)| (name, mean(values)))).collect()
        });
        let mut arrays = scalars("element_", means.collect());
        for (prefix, is_max) in [("element_min_", false), ("element_max_", true)] {
            let bounds = |element: &ElementResults| {
                let bound = |(name, [start, end]): (_, [f64; 2])| match element.extremes_of(name) {
                    Some(along) => (name, if is_max { along.max.value } else { along.min.value }),
                    None => (name, if is_max { start.max(end) } else { start.min(end) }),
                };
                element.end_forces().map(bound).collect()
            };
            arrays.extend(scalars(prefix, elements().map(bounds).collect()));
        }
        arrays
    }
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

/// An array for each name that occurs, with zeros where it does not.
fn scalars(prefix: &str, owners: Vec<Vec<(&'static str, f64)>>) -> Vec<Array> {
    let mut arrays: IndexMap<&str, Vec<f64>> = IndexMap::new();
    for (position, values) in owners.iter().enumerate() {
        for &(name, value) in values {
            arrays.entry(name).or_insert_with(|| vec![0.0; owners.len()])[position] = value;
        }
    }
    arrays.into_iter().map(|(name, values)| Array(format!("{prefix}{name}"), 1, values)).collect()
}

fn joined<T: ToString>(values: impl IntoIterator<Item = T>) -> String {
    values.into_iter().map(|value| value.to_string()).collect::<Vec<_>>().join(" ")
}

fn numbers(values: &[f64]) -> String {
    joined(values.iter().map(|value| format!("{value:e}")))
}

/// A name that both formats can hold. The legacy reader stops at a space, and after 255 bytes.
fn plain(name: &str) -> String {
    let is_kept = |letter: char| match letter {
        '\0'..='\u{a0}' => letter.is_ascii_alphanumeric(),
        _ => !letter.is_whitespace() && !matches!(letter, '\u{fffe}' | '\u{ffff}'),
    };
    let start = name.char_indices().take_while(|&(byte, _)| byte < 200).take(100);
    start.map(|(_, letter)| if is_kept(letter) { letter } else { '_' }).collect()
}

/// With several load cases, each array's name starts with that of its case.
fn named_arrays(results: &Results, of_case: impl Fn(&CaseResults) -> Vec<Array>) -> Vec<Array> {
    let mut uses: HashMap<String, usize> = HashMap::new();
    let mut all = Vec::new();
    for (name, case) in &results.cases {
        let plain = plain(name);
        let count = *uses.entry(plain.clone()).and_modify(|count| *count += 1).or_insert(1);
        let prefix = match (results.cases.len(), count) {
            (1, _) => String::new(),
            (_, 1) => format!("{plain}."),
            _ => format!("{plain}-{count}."),
        };
        all.extend(
            of_case(case)
                .into_iter()
                .map(|Array(name, width, values)| Array(format!("{prefix}{name}"), width, values)),
        );
    }
    all
}

/// The XML format, for a file that ends in `.vtu`, or else the legacy one.
pub fn vtk(topology: &Topology, results: &Results, is_xml: bool) -> String {
    let grid = Grid::new(topology);
    let places: Vec<f64> = grid.points.iter().flat_map(|point| topology.nodes[point.0].1).collect();
    let types = joined(&grid.types);
    let data = [
        named_arrays(results, |case| grid.point_arrays(case)),
        named_arrays(results, |case| grid.cell_arrays(case)),
    ];
    if is_xml { xml(&grid, &places, &types, &data) } else { legacy(&grid, &places, &types, &data) }
}

fn legacy(grid: &Grid, places: &[f64], types: &str, data: &[Vec<Array>; 2]) -> String {
    let (points, cells) = (grid.points.len(), grid.cells.len());
    let mut lines = vec![
        "# vtk DataFile Version 3.0\nstepfem\nASCII\nDATASET UNSTRUCTURED_GRID".to_owned(),
        format!("POINTS {points} double\n{}", numbers(places)),
        format!("CELLS {cells} {}", cells + grid.cells.iter().map(Vec::len).sum::<usize>()),
    ];
    lines.extend(grid.cells.iter().map(|cell| format!("{} {}", cell.len(), joined(cell))));
    lines.push(format!("CELL_TYPES {cells}\n{types}"));
    for ((heading, count), arrays) in
        [("POINT_DATA", points), ("CELL_DATA", cells)].into_iter().zip(data)
    {
        lines.extend(
            (!arrays.is_empty())
                .then(|| format!("{heading} {count}\nFIELD results {}", arrays.len())),
        );
        lines.extend(arrays.iter().map(|Array(name, width, values)| {
            format!("{name} {width} {count} double\n{}", numbers(values))
        }));
    }
    lines.join("\n") + "\n"
}

fn xml(grid: &Grid, places: &[f64], types: &str, data: &[Vec<Array>; 2]) -> String {
    let array = |kind: &str, name: &str, width: usize, values: &str| {
        format!(
            r#"<DataArray type="{kind}" Name="{name}" NumberOfComponents="{width}" format="ascii">{values}</DataArray>"#
        )
    };
    let [of_points, of_cells] = data.each_ref().map(|arrays| {
        let each = arrays
            .iter()
            .map(|Array(name, width, values)| array("Float64", name, *width, &numbers(values)));
        each.collect::<Vec<_>>().join("\n")
    });
    let ends = grid.cells.iter().scan(0, |end, cell| {
        *end += cell.len();
        Some(*end)
    });
    [
        r#"<?xml version="1.0"?><VTKFile type="UnstructuredGrid" version="0.1"><UnstructuredGrid>"#
            .to_owned(),
        format!(
            r#"<Piece NumberOfPoints="{}" NumberOfCells="{}">"#,
            grid.points.len(),
            grid.cells.len()
        ),
        format!("<Points>{}</Points><Cells>", array("Float64", "points", 3, &numbers(places))),
        array("Int64", "connectivity", 1, &joined(grid.cells.iter().flatten())),
        array("Int64", "offsets", 1, &joined(ends)),
        array("UInt8", "types", 1, types),
        format!(
            "</Cells><PointData>\n{of_points}\n</PointData><CellData>\n{of_cells}\n</CellData>"
        ),
        "</Piece></UnstructuredGrid></VTKFile>\n".to_owned(),
    ]
    .join("\n")
}
