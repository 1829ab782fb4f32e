//! The structure with its supports and nodal loads, and the diagrams of N, V and M.

use stepfem::teaching::{Dof, Theory};

use super::Sheet;
use super::canvas::{Canvas, Point, THIN, between, bounds, direction, towards, zigzag};
use super::connection_marks::{draw_haunch, draw_joint};
use crate::document::{Block, Span, text};
use crate::number::largest;

/// In points: the room for the structure, and the largest ordinate of a diagram.
const ROOM: Point = [320.0, 150.0];
const ORDINATE: f64 = 28.0;
/// With more elements, labels would hide the drawing.
const MOST_LABELLED: usize = 30;
/// With more, TeX would run out of memory for the lines of a diagram.
const MOST_DIAGRAMS: usize = 60;

impl Sheet<'_> {
    /// The nodes on paper, unless they are all in one place.
    fn places(&self) -> Option<Vec<Point>> {
        let nodes = self.steps.details.nodes.iter().map(|node| [node.x, node.y]);
        let [low, high] = bounds(nodes.clone());
        let scale = (ROOM[0] / (high[0] - low[0])).min(ROOM[1] / (high[1] - low[1]));
        scale
            .is_normal()
            .then(|| nodes.map(|at| [0, 1].map(|i| (at[i] - low[i]) * scale)).collect())
    }

    /// The start and the end of each element. A surface has its centre for both.
    fn lines(&self, places: &[Point]) -> Vec<[Point; 2]> {
        let elements = self.steps.details.elements.iter();
        let centre = |nodes: &[usize]| {
            [0, 1].map(|axis| {
                nodes.iter().map(|&node| places[node][axis]).sum::<f64>() / nodes.len() as f64
            })
        };
        let ends = |nodes: &[usize]| [places[nodes[0]], places[nodes[nodes.len() - 1]]];
        elements
            .map(|e| if e.outline.is_empty() { ends(&e.nodes) } else { [centre(&e.nodes); 2] })
            .collect()
    }

    pub(super) fn draw_structure(&mut self) {
        let Some(places) = self.places() else { return };
        let (details, lines) = (&self.steps.details, self.lines(&places));
        let mut canvas = Canvas::default();
        for (element, &[from, to]) in details.elements.iter().zip(&lines) {
            match element.theory {
                _ if !element.outline.is_empty() => {
                    let around = element.outline.iter().chain(&element.outline[..1]);
                    canvas.path(&around.map(|&node| places[node]).collect::<Vec<_>>(), 0.8);
                }
                Theory::Spring => canvas.path(&zigzag(from, to), 0.8),
                _ => canvas.path(&[from, to], 1.3),
            }
            if let [Some(&start), Some(&end)] = ["EI", "endEI"].map(|key| element.figures.get(key))
            {
                draw_haunch(&mut canvas, [from, to], [start, end]);
            }
        }
        self.draw_constraints(&mut canvas, &places);
        for (node, &at) in places.iter().enumerate() {
            self.draw_support(&mut canvas, node, at);
        }
        self.draw_loads(&mut canvas, &places);
        self.draw_masses(&mut canvas, &places);
        for (node, &at) in places.iter().enumerate() {
            let mut joined =
                details.elements.iter().filter(|element| element.nodes.contains(&node));
            let is_in_body =
                details.constraints.iter().any(|own| own.is_rigid && own.nodes.contains(&node));
            canvas.dot(at, !is_in_body && joined.all(|element| element.theory == Theory::Truss));
        }
        for (element, &[from, to]) in details.elements.iter().zip(&lines) {
            let ends = [[from, to], [to, from]];
            for ([end, other], _) in ends.into_iter().zip(element.hinges).filter(|own| own.1) {
                canvas.dot(towards(end, direction(end, other), 5.0), true);
            }
            for (which, [end, other]) in ends.into_iter().enumerate() {
                for (joint, place) in element.joints.iter().filter(|own| own.end == which).zip(1..)
                {
                    let inward = direction(end, other);
                    draw_joint(
                        &mut canvas,
                        joint,
                        towards(end, inward, 3.0 + 11.0 * f64::from(place)),
                        inward,
                    );
                }
            }
        }
        if lines.len() <= MOST_LABELLED {
            for (&at, mark) in places.iter().zip(&self.node_marks.texts) {
                canvas.label(at, 135.0, text(mark));
            }
            for (&[from, to], mark) in lines.iter().zip(&self.element_marks.texts) {
                // Off the middle of a diagonal, where another may cross it.
                let share = if from[0] == to[0] || from[1] == to[1] { 0.5 } else { 0.35 };
                canvas.label(
                    between(from, to, share),
                    direction(from, to) + 90.0,
                    text(format!("({mark})")),
                );
            }
        }
        let caption = self.plain("model.caption");
        self.blocks.push(Block::Drawing(canvas.finish(caption)));
    }

    fn draw_support(&self, canvas: &mut Canvas, node: usize, at: Point) {
        let (details, supports) = (&self.steps.details, &self.steps.details.supports);
        let is_held = |dof| supports.held.iter().any(|&held| details.dofs[held] == (node, dof));
        let is_fixed = |dof| is_held(dof) || !details.dofs.contains(&(node, dof));
        let turn = supports
            .turns
            .iter()
            .find(|turn| details.dofs[turn.0[0]].0 == node)
            .map_or(0.0, |turn| turn.1);
        // Away from the members, for a support that stands to the side.
        let others =
            details.elements.iter().filter(|e| e.nodes.contains(&node)).flat_map(|e| &e.nodes);
        let [dx, dy] = others.fold([0.0; 2], |[dx, dy], &other| {
            let (own, other) = (&details.nodes[node], &details.nodes[other]);
            [dx + other.x - own.x, dy + other.y - own.y]
        });
        let side = if dx < 0.0 { 0.0 } else { 180.0 };
        let slides = !(is_fixed(Dof::Ux) && is_fixed(Dof::Uy));
        let stands = is_held(Dof::Uy) || is_held(Dof::Uz);
        let hangs = dy < -2.0 * dx.abs() && turn == 0.0;
        let outward = turn + if stands { if hangs { 90.0 } else { -90.0 } } else { side };
        if is_held(Dof::Rz) || (is_held(Dof::Ux) && !details.dofs.contains(&(node, Dof::Uy))) {
            let away = if dy.abs() > dx.abs() { -90.0 * dy.signum() } else { side };
            ground(canvas, at, if slides { outward } else { away }, slides);
        } else if stands || is_held(Dof::Ux) {
            let [left, right] = [-30.0, 30.0].map(|spread| towards(at, outward + spread, 13.0));
            canvas.path(&[at, left, right, at], 0.8);
            ground(canvas, between(left, right, 0.5), outward, slides);
        }
        let mut drawn = Vec::new();
        for spring in
            supports.springs.iter().filter(|own| own.node == node && own.element.is_none())
        {
            let along = match spring.dof {
                Dof::Ux => side,
                Dof::Uy | Dof::Uz => -90.0,
                _ => -45.0,
            };
            let outward = along + spring.degrees;
            if drawn.contains(&outward) {
                continue;
            }
            drawn.push(outward);
            if spring.dof.is_translation() {
                canvas.path(&zigzag(at, towards(at, outward, 26.0)), 0.8);
                ground(canvas, towards(at, outward, 26.0), outward, false);
            } else {
                let coil = (0..=30)
                    .map(|i| towards(at, outward + 24.0 * f64::from(i), 0.4 * f64::from(i)));
                canvas.path(&coil.collect::<Vec<_>>(), THIN);
                ground(canvas, towards(at, outward, 12.0), outward, false);
            }
        }
    }

    fn draw_loads(&self, canvas: &mut Canvas, places: &[Point]) {
        let details = &self.steps.details;
        let centre = bounds(places.iter().copied());
        let centre = between(centre[0], centre[1], 0.5);
        // Only a structure along one line is seen from the side, with z upwards.
        let is_line = places.iter().all(|at| at[1] == 0.0);
        for (&(node, dof), &load) in details.dofs.iter().zip(&details.nodal_loads) {
            let is_in_view =
                matches!(dof, Dof::Ux | Dof::Uy | Dof::Rz) || (dof == Dof::Uz && is_line);
            if load == 0.0 || !is_in_view {
                continue;
            }
            let (at, size) = (places[node], self.number(load.abs()));
            let load = load * self.sign(dof.name());
            if dof.is_translation() {
                let axis = dof.axis().min(1);
                let pointing = 90.0 * axis as f64 + if load < 0.0 { 180.0 } else { 0.0 };
                // It pulls where pushing would put it inside the structure.
                let pulls = (at[axis] - centre[axis]) * load > 0.0;
                let outward = if pulls { pointing } else { pointing + 180.0 };
                let [near, far] = [4.0, 32.0].map(|distance| towards(at, outward, distance));
                canvas.arrow(&if pulls { [near, far] } else { [far, near] });
                canvas.label(far, outward, size);
            } else {
                let arc =
                    (-6..=6).map(|i| towards(at, 90.0 + 18.0 * f64::from(i) * load.signum(), 15.0));
                canvas.arrow(&arc.collect::<Vec<_>>());
                canvas.label(towards(at, 45.0, 15.0), 45.0, size);
            }
        }
    }

    pub(super) fn draw_section_forces(&mut self) {
        let details = &self.steps.details;
        let Some(places) = self.places().filter(|_| details.elements.len() <= MOST_DIAGRAMS) else {
            return;
        };
        let lines = self.lines(&places);
        let captions = [
            ("N", self.plain("forces.normalForce")),
            ("V", self.plain("forces.shearForce")),
            ("M", self.plain("forces.bendingMoment")),
        ];
        for (key, caption) in captions {
            let members = details.elements.iter().zip(&lines);
            let courses: Vec<_> = members
                .filter(|(element, _)| element.figures.contains_key("length"))
                .filter_map(|(e, line)| Some((e.courses.get(key)?, line)))
                .collect();
            let peak = largest(courses.iter().flat_map(|(course, _)| &course.exact.y));
            // Constant forces in bars need no diagram beside their table.
            let varies =
                |of: &stepfem::Extremes| self.cleaned(key, of.max.value - of.min.value) != 0.0;
            let is_telling = details.elements.iter().any(|element| element.bending.is_some())
                || (key == "N" && courses.iter().any(|(course, _)| varies(&course.extremes)));
            if peak == 0.0 || !is_telling {
                continue;
            }
            let mut canvas = Canvas::default();
            lines.iter().for_each(|line| canvas.path(line, 1.3));
            let mut ordinates = Vec::new();
            for (course, &[from, to]) in courses {
                let (length, side) = (largest(&course.exact.x), direction(from, to) - 90.0);
                let place = |x: f64, y: f64| {
                    towards(between(from, to, x / length), side, ORDINATE * y / peak)
                };
                let curve = course.exact.x.iter().zip(&course.exact.y).map(|(&x, &y)| place(x, y));
                canvas.path(&[vec![from], curve.collect(), vec![to]].concat(), THIN);
                let mut marks: Vec<_> =
                    course.landmarks.iter().map(|at| (at.distance, at.value)).collect();
                if !varies(&course.extremes) {
                    marks = vec![(length / 2.0, course.extremes.max.value)];
                }
                for (i, &(x, value)) in marks.iter().enumerate().filter(|own| own.1.1 != 0.0) {
                    let is_before_jump = marks.get(i + 1).map_or(x > 0.0, |next| next.0 == x);
                    let lean = if is_before_jump == (value > 0.0) { -45.0 } else { 45.0 };
                    let outward = if value < 0.0 { side + 180.0 } else { side };
                    let text = self.number(value);
                    ordinates.push(Ordinate { tip: place(x, value), outward, lean, text });
                }
            }
            if lines.len() <= MOST_LABELLED {
                label_ordinates(&mut canvas, &ordinates);
            }
            self.blocks.push(Block::Drawing(canvas.finish(caption)));
        }
    }
}

struct Ordinate {
    tip: Point,
    outward: f64,
    /// The turn from `outward` towards its own side of a jump.
    lean: f64,
    text: Span,
}

/// A value that two members share is written once. Those of a small jump stand side by side.
fn label_ordinates(canvas: &mut Canvas, all: &[Ordinate]) {
    let gap = |a: &Ordinate, b: &Ordinate| (a.tip[0] - b.tip[0]).hypot(a.tip[1] - b.tip[1]);
    for (i, own) in all.iter().enumerate() {
        if all[..i].iter().any(|other| other.text == own.text && gap(own, other) < 2.0) {
            continue;
        }
        let is_crowded = all.iter().any(|other| other.text != own.text && gap(own, other) < 10.0);
        let lean = if is_crowded { own.lean } else { 0.0 };
        canvas.label(own.tip, own.outward + lean, own.text.clone());
    }
}

/// A hatched line across `outward`, behind a gap if the support slides on it.
fn ground(canvas: &mut Canvas, at: Point, outward: f64, slides: bool) {
    let across = |middle: Point| [-90.0, 90.0].map(|turn| towards(middle, outward + turn, 10.0));
    if slides {
        canvas.path(&across(at), 0.8);
    }
    let [left, right] = across(towards(at, outward, if slides { 3.0 } else { 0.0 }));
    canvas.path(&[left, right], 0.8);
    for i in 0..=5 {
        let foot = between(left, right, f64::from(i) / 5.0);
        canvas.path(&[foot, towards(foot, outward - 45.0, 5.0)], THIN);
    }
}
