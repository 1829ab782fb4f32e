//! The kinds of region, told apart by their keys and their number of corners.

use super::fields::{Field, Object};
use super::read::element_type;
use super::{Layout, Polygon, Region, Spacing};
use crate::basics::Point;
use crate::diagnostic::{Diagnostic, Expected};
use crate::element::REGISTERED;

type Read<T> = Result<T, Diagnostic>;

const SHARED: &[&str] = &["type", "section"];
const MAPPED: &[&str] = &["corners", "divisions", "grading"];
const FREE: &[&str] = &["outline", "openings", "size", "refine"];

/// Of an outline, and of all openings together.
const MOST_CORNERS: usize = 1000;
const MOST_REFINEMENTS: usize = 200;
/// Per distance from a point of refinement.
pub const USUAL_GROWTH: f64 = 0.3;

pub fn region(field: &Field) -> Read<Region> {
    let object = field.object(&[SHARED, MAPPED, FREE].concat())?;
    let (key, points) = object.one_of(&["corners", "outline"])?;
    if !REGISTERED.has_surfaces && key == "outline" {
        return points.refuse(Expected::AtMost(0));
    }
    object.allow_only(key, &[SHARED, if key == "corners" { MAPPED } else { FREE }])?;
    Ok(Region {
        layout: if REGISTERED.has_surfaces && key == "outline" {
            free(&object, points)?
        } else {
            mapped(&object, points)?
        },
        kind: element_type(object.required("type")?)?,
        section: object.required("section")?.string()?,
    })
}

fn mapped(object: &Object, corners: &Field) -> Read<Layout> {
    let follows =
        object.required("divisions")?.text().is_ok_and(|word| word.eq_ignore_ascii_case("mesh"));
    match corners.points()?[..] {
        [_, _] if follows => {
            object.allow_only("divisions", &[SHARED, &["corners"]])?;
            Ok(Layout::Following(corners.segment()?))
        }
        [_, _] => Ok(Layout::Line {
            ends: corners.segment()?,
            spacing: spacings::<1>(object)?[0].clone(),
        }),
        [a, b, c, d] => Ok(Layout::Grid { corners: [a, b, c, d], spacings: spacings(object)? }),
        _ => corners.refuse(Expected::Corners),
    }
}

fn spacings<const N: usize>(object: &Object) -> Read<[Spacing; N]> {
    let counts: [usize; N] = object.required("divisions")?.several(Field::count)?;
    let ratios =
        object.optional("grading", |field| field.several(Field::positive))?.unwrap_or([1.0; N]);
    Ok(std::array::from_fn(|i| Spacing::Graded { count: counts[i], ratio: ratios[i] }))
}

fn free(object: &Object, outline: &Field) -> Read<Layout> {
    let refinement = |field: &Field| {
        let object = field.object(&["at", "size"])?;
        Ok((object.required("at")?.point()?, object.required("size")?.positive()?))
    };
    let polygon = Polygon {
        outline: ring(outline)?,
        openings: object.list("openings", ring)?,
        size: object.required("size")?.positive()?,
        refinements: object.list("refine", refinement)?,
        growth: USUAL_GROWTH,
    };
    if polygon.openings.concat().len() > MOST_CORNERS {
        return object.required("openings")?.refuse(Expected::AtMost(MOST_CORNERS));
    }
    if polygon.refinements.len() > MOST_REFINEMENTS {
        return object.required("refine")?.refuse(Expected::AtMost(MOST_REFINEMENTS));
    }
    Ok(Layout::Free(polygon))
}

/// The first corner may be repeated at the end.
fn ring(field: &Field) -> Read<Vec<Point>> {
    let mut corners = field.points()?;
    corners.dedup();
    if corners.first() == corners.last() {
        corners.pop();
    }
    match corners.len() {
        0..3 => field.refuse(Expected::Ring),
        3..=MOST_CORNERS => Ok(corners),
        _ => field.refuse(Expected::AtMost(MOST_CORNERS)),
    }
}
