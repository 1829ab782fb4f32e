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
    for (probe, components) in study.levels.iter().take(1).flat_map(|level| &level.probes) {
        for component in components.keys() {
            let change = |pair: &[Level]| {
                let [coarse, fine] = [0, 1].map(|i| pair[i].probes[probe][component]);
                let change = (1.0 - coarse / fine).abs();
                (change > 1e-12 && change.is_finite()).then_some((pair[1].unknowns as f64, change))
            };
            // XML cannot hold control characters at all.
            let label = format!("{probe} {component}").replace(char::is_control, " ");
            layers.push(layer(label, study.levels.windows(2).filter_map(change).collect()));
        }
    }
    layers
}
