//! A plot as data, and its picture in SVG.

mod draw;
mod labels;
mod scale;

use serde::{Deserialize, Serialize};
use stepfem::teaching::Curve;

/// Lengths are in pixels.
#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Plot {
    pub width: f64,
    pub height: f64,
    pub font_size: f64,
    pub x: PlotAxis,
    pub y: PlotAxis,
    pub layers: Vec<Layer>,
    pub has_decimal_comma: bool,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct PlotAxis {
    #[serde(default)]
    pub title: String,
    #[serde(default)]
    pub scale: ScaleKind,
    /// Values that stay in view, whatever the curves do.
    #[serde(default)]
    pub include: Vec<f64>,
    /// Makes a linear axis grow downwards.
    #[serde(default, rename = "isReversed")]
    pub is_reversed: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum ScaleKind {
    #[default]
    Linear,
    /// Logarithmic, with ticks at powers of ten.
    Decades,
    /// Logarithmic, with ticks at powers of two.
    Doublings,
}

/// Curves that share a look and a label.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Layer {
    pub curves: Vec<Curve>,
    /// 0 is ink, 1 to 8 are the tints of the page, and 9 is grey.
    #[serde(default)]
    pub colour: usize,
    #[serde(default)]
    pub look: Look,
    /// Written beside the curve.
    #[serde(default)]
    pub label: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum Look {
    #[default]
    Line,
    Thin,
    Dashed,
    /// A line with a dot on each point.
    Dotted,
    Dots,
    Rings,
    /// A line, shaded down to y = 0.
    Area,
}

/// A picture, and where its values lie, so that a page can put things on top.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Drawn {
    pub svg: String,
    pub x: Placement,
    pub y: Placement,
}

/// Two values on an axis, and their pixels.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Placement {
    pub values: [f64; 2],
    pub pixels: [f64; 2],
}
