//! The plot of `stepfem converge`.

use stepfem::teaching::{Convergence, Curve, Errors, Level, Measure};

use crate::plot::{Layer, Look, Plot, PlotAxis, ScaleKind};

/// The errors where the exact solution is known, and otherwise how much each probe still changes.
pub fn convergence_plot(study: &Convergence) -> Plot {
    let has_errors = study.levels.iter().any(|level| level.errors.is_some());
    let (title, mut layers) =
        if has_errors { ("error", errors(study)) } else { ("relative change", changes(study)) };
    layers.retain(|layer| !layer.curves[0].x.is_empty());
    layers
        .iter_mut()
        .zip([1, 5, 2, 3, 4, 6, 7, 8].iter().cycle())
        .for_each(|(layer, &c)| layer.colour = c);
    let title =
        if layers.is_empty() { format!("{title}: none above round-off") } else { title.to_owned() };
    let include = study.levels.iter().map(|level| level.unknowns as f64).collect();
    Plot {
        width: 720.0,
        height: 520.0,
        font_size: 16.0,
        x: PlotAxis {
            title: "unknowns".to_owned(),
            scale: ScaleKind::Doublings,
            include,
            is_reversed: false,
        },
        y: PlotAxis { title, scale: ScaleKind::Decades, ..PlotAxis::default() },
        layers,
        has_decimal_comma: false,
    }
}

fn layer(label: String, curve: Curve) -> Layer {
    Layer { curves: vec![curve], look: Look::Dotted, label, colour: 0 }
}

fn errors(study: &Convergence) -> Vec<Layer> {
    let slopes =
        Errors::latest(&study.levels.iter().filter_map(|level| level.slopes).collect::<Vec<_>>());
    let curve = |measure: Measure| {
        let point = |level: &Level| Some((level.unknowns as f64, measure.of(&level.errors?)?));
        let slope =
            measure.of(&slopes).map(|slope| format!(": slope {slope:.2}")).unwrap_or_default();
        layer(format!("{}{slope}", measure.name()), study.levels.iter().filter_map(point).collect())
    };
    Measure::ALL.map(curve).into()
}

fn changes(study: &Convergence) -> Vec<Layer> {
    let mut layers = Vec::new();
    let series: Vec<Vec<_>> = study.levels.iter().map(|level| level.readings().collect()).collect();
    let largest = |key: &str| {
        let alike = series.iter().flatten().filter(|(_, own, _)| own[..1] == key[..1]);
        alike.fold(0.0, |most: f64, reading| most.max(reading.2.abs()))
    };
    for (position, &(name, key, _)) in series.iter().take(1).flatten().enumerate() {
        let change = |level: usize| {
            let [coarse, fine] = [level - 1, level].map(|i| series[i][position].2);
            let change = (1.0 - coarse / fine).abs();
            // What is zero but for round-off changes wildly.
            let is_real = change > 1e-12 && fine.abs() > 1e-9 * largest(key);
            is_real.then_some((study.levels[level].unknowns as f64, change))
        };
        // XML cannot hold control characters at all.
        let label = format!("{name} {key}").replace(char::is_control, " ");
        layers.push(layer(label, (1..series.len()).filter_map(change).collect()));
    }
    let estimates =
        study.levels.iter().filter_map(|level| Some((level.unknowns as f64, level.estimate?)));
    layers.push(layer(
        "estimated error".to_owned(),
        estimates.filter(|point| point.1 > 1e-12).collect(),
    ));
    layers
}
