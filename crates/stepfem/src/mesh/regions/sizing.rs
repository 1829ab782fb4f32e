//! The element size that is wanted at each point of a polygon.

use rstar::RTree;
use rstar::primitives::GeomWithData;

use crate::basics::geometry::{PlanePoint, Segment, tame};

/// Sizes grow linearly with the distance from each source, and the smallest counts.
pub struct Sizing {
    pub largest: f64,
    /// Each with the size there, and its growth per distance.
    sources: RTree<GeomWithData<[f64; 2], [f64; 2]>>,
    /// The least of those sizes and of those growths.
    least: [f64; 2],
}

impl Sizing {
    pub fn new(largest: f64) -> Self {
        Self { largest, sources: RTree::new(), least: [f64::MAX; 2] }
    }

    pub fn add(&mut self, source: PlanePoint, size: f64, growth: f64) {
        self.sources.insert(GeomWithData::new(tame(&source), [size, growth]));
        self.least = [self.least[0].min(size), self.least[1].min(growth)];
    }

    pub fn at(&self, point: &PlanePoint) -> f64 {
        let mut wanted = self.largest;
        for source in self.sources.nearest_neighbor_iter(tame(point)) {
            let distance = (PlanePoint::from(*source.geom()) - point).norm();
            if self.least[0] + self.least[1] * distance >= wanted {
                break;
            }
            wanted = wanted.min(source.data[0] + source.data[1] * distance);
        }
        wanted
    }

    /// Points along a segment, with both ends, at the wanted distances.
    pub fn divide(&self, [start, end]: Segment) -> Vec<PlanePoint> {
        const SUBSTEPS: f64 = 8.0;
        let length = (end - start).norm();
        let mut fractions = vec![0.0];
        let mut count = 0.0;
        while let Some(&fraction) = fractions.last().filter(|&&fraction| fraction < 1.0) {
            let step = self.at(&start.lerp(&end, fraction)) / (SUBSTEPS * length);
            count += ((1.0 - fraction) / step).min(1.0);
            fractions.push(fraction + step);
        }
        let pieces = (count / SUBSTEPS).round().max(1.0);
        let inner = (1..pieces as usize).map(|i| {
            let place = i as f64 * count / pieces;
            let [before, after] = [0, 1].map(|next| fractions[place as usize + next]);
            start.lerp(&end, before + (after - before) * place.fract())
        });
        [start].into_iter().chain(inner).chain([end]).collect()
    }
}
