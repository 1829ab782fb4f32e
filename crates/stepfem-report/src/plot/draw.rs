//! Drawing with plotters.

use plotters::coord::cartesian::Cartesian2d;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use stepfem::teaching::Curve;

use super::labels::{Room, trace};
use super::scale::Scale;
use super::{Drawn, Layer, Look, Placement, Plot, ScaleKind};

/// plotters rounds to whole units, so it draws this much larger and the view box scales it back.
const FINENESS: f64 = 10.0;

/// The page's light theme. Its style sheet finds these values and swaps in the theme's own.
const COLOURS: [u32; 10] = [
    0x1C2230, 0x00639E, 0x006E52, 0x7F4A9B, 0x7D5D00, 0xAD4300, 0xAD2A6C, 0x444FBA, 0x50660B,
    0x5B6474,
];
const QUIET: usize = 9;
const GRID: u32 = 0xE0DDD3;

type Chart<'a, 'b> = ChartContext<'a, SVGBackend<'b>, Cartesian2d<Scale, Scale>>;
type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

fn rgb(hex: u32) -> RGBColor {
    let [_, red, green, blue] = hex.to_be_bytes();
    RGBColor(red, green, blue)
}

fn colour(index: usize) -> RGBColor {
    rgb(COLOURS[index % COLOURS.len()])
}

fn font(em: f64, colour: RGBColor, style: FontStyle) -> TextStyle<'static> {
    // plotters' SVG back end divides font sizes by this.
    FontDesc::new(FontFamily::SansSerif, 1.24 * em, style).color(&colour)
}

impl Plot {
    pub fn draw(&self) -> Outcome<Drawn> {
        let (width, height, em) =
            (self.width * FINENESS, self.height * FINENESS, self.font_size * FINENESS);
        let curves = || self.layers.iter().flat_map(|layer| &layer.curves);
        let comma = self.has_decimal_comma;
        let x = Scale::new(
            &self.x,
            curves().flat_map(|c| c.x.iter().copied()),
            width / (3.2 * em) - 1.0,
            false,
            comma,
        );
        let y = Scale::new(
            &self.y,
            curves().flat_map(|c| c.y.iter().copied()),
            height / (if self.y.scale == ScaleKind::Linear { 2.6 } else { 2.0 } * em) - 1.0,
            true,
            comma,
        );
        let title_room = |title: &str| if title.is_empty() { 0.0 } else { 1.3 * em };

        let mut svg = String::new();
        let root =
            SVGBackend::with_string(&mut svg, (width as u32, height as u32)).into_drawing_area();
        let mut chart = ChartBuilder::on(&root)
            .margin_top(0.9 * em)
            .margin_right(1.1 * em)
            .y_label_area_size(
                (0.55 * y.widest_label().max(4) as f64 + 0.8) * em + title_room(&self.y.title),
            )
            .x_label_area_size(1.5 * em + title_room(&self.x.title))
            .build_cartesian_2d(x.clone(), y.clone())?;
        let small = font(0.88 * em, colour(QUIET), FontStyle::Normal);
        let mut mesh = chart.configure_mesh();
        if !self.x.title.is_empty() {
            mesh.x_desc(&self.x.title);
        }
        if !self.y.title.is_empty() {
            mesh.y_desc(&self.y.title);
        }
        mesh.disable_x_mesh()
            .bold_line_style(rgb(GRID).stroke_width(FINENESS as u32))
            .axis_style(TRANSPARENT)
            .set_all_tick_mark_size(0.25 * em)
            .label_style(small.clone())
            .axis_desc_style(small)
            .x_label_formatter(&|&position| x.label(position))
            .y_label_formatter(&|&position| y.label(position))
            .draw()?;
        if y.has_zero() {
            let style = colour(QUIET).stroke_width(FINENESS as u32);
            chart.draw_series(LineSeries::new(x.ends.map(|x| (x, 0.0)), style))?;
        }

        let mut traces = Vec::new();
        for layer in &self.layers {
            let positions = |curve: &Curve| -> Vec<(f64, f64)> {
                let points =
                    curve.x.iter().zip(&curve.y).map(|(&a, &b)| (x.position(a), y.position(b)));
                points.filter(|(a, b)| a.is_finite() && b.is_finite()).collect()
            };
            let lines: Vec<_> = layer.curves.iter().map(positions).collect();
            draw_layer(&mut chart, layer, &lines, em)?;
            let pixels = |line: &[(f64, f64)]| -> Vec<_> {
                let whole = line.iter().map(|point| chart.backend_coord(point));
                whole.map(|(x, y)| (f64::from(x), f64::from(y))).collect()
            };
            let is_scattered = matches!(layer.look, Look::Dots | Look::Rings);
            let mut traced = Vec::new();
            for line in &lines {
                for part in pixels(line).chunks(if is_scattered { 1 } else { usize::MAX }) {
                    trace(&mut traced, part, 0.7 * em);
                }
            }
            traces.push(traced);
        }

        let corners = [0, 1].map(|end| chart.backend_coord(&(x.ends[end], y.ends[end])));
        let (across, down) = (corners.map(|c| f64::from(c.0)), corners.map(|c| f64::from(c.1)));
        let mut room = Room::new(traces.concat(), across, down, 0.95 * em);
        for (layer, own) in
            self.layers.iter().zip(&traces).filter(|(layer, _)| !layer.label.is_empty())
        {
            let Some((x, y)) = room.claim(&layer.label, own) else { continue };
            let style = font(0.95 * em, colour(layer.colour), FontStyle::Bold);
            root.draw_text(
                &layer.label,
                &style.pos(Pos::new(HPos::Center, VPos::Center)),
                (x as i32, y as i32),
            )?;
        }
        root.present()?;
        drop((chart, root));

        let size = |width: f64, height: f64| {
            format!("width=\"{}\" height=\"{}\"", width as u32, height as u32)
        };
        let placement = |scale: &Scale, pixels: [f64; 2]| Placement {
            values: scale.ends.map(|end| scale.value(end)),
            pixels: pixels.map(|pixel| pixel / FINENESS),
        };
        Ok(Drawn {
            svg: merge_lines(&svg).replacen(
                &size(width, height),
                &size(self.width, self.height),
                1,
            ),
            x: placement(&x, across),
            y: placement(&y, down),
        })
    }
}

/// Makes one path of each run of lines that look alike. A browser's work grows with the number of
/// elements, and a stress plot has a line for every finite element and every dash.
fn merge_lines(svg: &str) -> String {
    let mut merged = String::with_capacity(svg.len());
    let mut open_look = None;
    for tag in svg.lines() {
        let line = tag.strip_prefix("<polyline").and_then(|rest| rest.split_once(" points=\""));
        let look = line.map(|(look, _)| look);
        if open_look.is_some() && open_look != look {
            merged += "\"/>\n";
        }
        match line {
            Some((look, points)) => {
                if open_look != Some(look) {
                    merged.extend(["<path stroke-linejoin=\"round\"", look, " d=\""]);
                }
                merged.extend(["M", points.trim_end_matches("\"/>")]);
            }
            None => merged.extend([tag, "\n"]),
        }
        open_look = look;
    }
    merged
}

fn draw_layer(chart: &mut Chart, layer: &Layer, lines: &[Vec<(f64, f64)>], em: f64) -> Outcome<()> {
    let colour = colour(layer.colour);
    let stroke = |width: f64| colour.stroke_width((width * em) as u32);
    for line in lines.iter().filter(|line| !line.is_empty()) {
        let points = || line.iter().copied();
        if layer.look == Look::Area {
            let floor = [line[line.len() - 1].0, line[0].0].map(|x| (x, 0.0));
            chart.draw_series([Polygon::new([line, &floor[..]].concat(), colour.mix(0.18))])?;
        }
        match layer.look {
            Look::Line | Look::Dotted | Look::Area => {
                chart.draw_series(LineSeries::new(points(), stroke(0.16)))?
            }
            Look::Thin => chart.draw_series(LineSeries::new(points(), stroke(0.09)))?,
            Look::Dashed => chart.draw_series(DashedLineSeries::new(
                points(),
                0.4 * em,
                0.3 * em,
                stroke(0.11),
            ))?,
            Look::Rings => chart
                .draw_series(points().map(|point| Circle::new(point, 0.62 * em, stroke(0.11))))?,
            Look::Dots => chart.draw_series(dots(line, colour, em))?,
        };
        if layer.look == Look::Dotted {
            chart.draw_series(dots(line, colour, em))?;
        }
    }
    Ok(())
}

/// Smaller when there are many.
fn dots(
    line: &[(f64, f64)],
    colour: RGBColor,
    em: f64,
) -> impl Iterator<Item = Circle<(f64, f64), f64>> {
    let radius = if line.len() > 17 { 0.18 * em } else { 0.3 * em };
    line.iter().map(move |&point| Circle::new(point, radius, colour.filled()))
}
