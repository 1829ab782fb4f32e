//! From a place as it is typed to the place on the structure that it means.
//!
//! A place may leave out its height, and its coordinates are rounded.

use super::{Mesh, MeshElement};
use crate::basics::geometry::{closest_on, distance_to};
use crate::basics::{Point, SortByNumber};
use crate::diagnostic::Cause;
use crate::element::REGISTERED;

impl Mesh {
    /// A point that means nothing comes back as it is. `path` is its place in the file.
    pub fn point_meant(&self, typed: &Point, path: &str) -> Result<Point, Cause> {
        match self.onto_structure(typed) {
            None if self.has_surfaces() && typed.z == 0.0 => {
                let over = self.surfaces_along(&[*typed; 2], self.tolerances.typed);
                let heights = over.filter_map(|(index, _)| self.height_over(index, typed));
                let at_height = |z| self.onto_structure(&typed.xy().push(z));
                Ok(self.only_one(heights, at_height, path)?.unwrap_or(*typed))
            }
            found => Ok(found.unwrap_or(*typed)),
        }
    }

    /// The same for a point at which a polygon's mesh has put a node.
    pub fn node_point_meant(&self, typed: &Point, path: &str) -> Result<Point, Cause> {
        self.point_meant(&self.outlines.snapped(typed), path)
    }

    /// At its height, with each end that just misses the structure moved onto it.
    pub fn line_meant(&self, typed: &[Point; 2], path: &str) -> Result<[Point; 2], Cause> {
        let line = self.line_at_height(typed, path)?;
        let moved = line.map(|end| self.onto_structure(&end).unwrap_or(end));
        Ok(if moved[0] == moved[1] { line } else { moved })
    }

    /// A cut that is typed like a line of supports, or just misses a row of nodes, runs through those.
    pub fn cut_meant(&self, typed: &[Point; 2], path: &str) -> Result<[Point; 2], Cause> {
        let line = self.line_meant(&self.support_line(typed, path)?, path)?;
        let along = |point: &Point| (point - line[0]).dot(&(line[1] - line[0]));
        let mut nodes: Vec<Point> =
            self.joints_near(&line).iter().map(|&node| self.nodes[node].position).collect();
        nodes.sort_by_number(along);
        let [first, _, .., last] = nodes[..] else { return Ok(line) };
        let direction = (last - first).normalize();
        let moved = line.map(|end| first + direction * (end - first).dot(&direction));
        let shift = (moved[0] - line[0]).norm().max((moved[1] - line[1]).norm());
        let is_row = nodes.iter().all(|node| distance_to(&[first, last], node) <= self.tolerance());
        Ok(if is_row && (self.tolerance()..=self.tolerances.typed).contains(&shift) {
            moved
        } else {
            line
        })
    }

    /// A line without z that meets nothing there belongs to the only level surface over it.
    pub fn line_at_height(&self, typed: &[Point; 2], path: &str) -> Result<[Point; 2], Cause> {
        let meets = |line: &[Point; 2]| {
            !(self.crossings(line).is_empty()
                && self.members_on(line).is_empty()
                && self.joints_near(line).is_empty())
        };
        let has_height = typed.iter().any(|end| end.z != 0.0);
        if !self.has_surfaces()
            || has_height
            || self.levels.iter().all(|&z| z == 0.0)
            || meets(typed)
        {
            return Ok(*typed);
        }
        let over = self.surfaces_along(typed, self.tolerances.typed);
        let heights = over.filter_map(|(index, _)| self.level_of(index));
        let at_height = |z| Some(typed.map(|end| end.xy().push(z))).filter(meets);
        Ok(self.only_one(heights, at_height, path)?.unwrap_or(*typed))
    }

    /// What is found at one of some heights. Several finds are a fault, since z must then choose.
    pub(super) fn only_one<T>(
        &self,
        heights: impl Iterator<Item = f64>,
        find: impl Fn(f64) -> Option<T>,
        path: &str,
    ) -> Result<Option<T>, Cause> {
        let mut heights: Vec<f64> = heights.collect();
        heights.sort_unstable_by(f64::total_cmp);
        let mut finds: Vec<(f64, T)> = Vec::new();
        heights.dedup();
        for z in heights {
            let is_new = finds.last().is_none_or(|last| z - last.0 > self.tolerances.typed);
            finds.extend(is_new.then(|| Some((z, find(z)?))).flatten());
        }
        match finds[..] {
            [(lower, _), (upper, _), ..] => {
                Err(Cause::SeveralHeights { path: path.to_owned(), heights: [lower, upper] })
            }
            _ => Ok(finds.pop().map(|find| find.1)),
        }
    }

    /// The z of a surface's plane above or below a point. An upright one has none.
    fn height_over(&self, element: usize, point: &Point) -> Option<f64> {
        self.level_of(element).or_else(|| self.elements[element].surface()?.plane()?.height(point))
    }

    /// The point itself if it lies on the structure, or else the nearest that it can mean.
    fn onto_structure(&self, point: &Point) -> Option<Point> {
        let is_off = || {
            self.joints_on(point, point).is_empty()
                && self.surfaces_at(point).is_empty()
                && self.members_at(point).is_empty()
        };
        if !(REGISTERED.has_surfaces && is_off()) {
            return Some(*point);
        }
        if let [node] = self.joints_near(&[*point; 2])[..] {
            return Some(self.nodes[node].position);
        }
        let distance = |other: &Point| (other - point).norm();
        let near = self.elements_along(&[*point; 2], self.tolerances.typed);
        let lines = near.into_iter().flat_map(|index| self.lines_of(&self.elements[index]));
        let closest = lines.map(|line| closest_on(&line, point));
        let meant = closest.filter(|other| distance(other) <= self.tolerances.typed);
        meant.min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }

    /// The edges of a surface, or the axis of a member.
    pub fn lines_of(&self, element: &MeshElement) -> impl Iterator<Item = [Point; 2]> {
        element.lines().map(|ends| ends.map(|node| self.nodes[node].position))
    }
}
