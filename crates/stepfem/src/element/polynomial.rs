//! Polynomials in one variable.

/// The coefficients of 1, x, x², …
#[derive(Clone, Debug, Default)]
pub struct Polynomial(pub Vec<f64>);

impl Polynomial {
    /// One polynomial per point: 1 at its own point and 0 at all others.
    pub fn lagrange(points: &[f64]) -> Vec<Self> {
        let basis = |(i, own): (usize, &f64)| {
            let others = points.iter().enumerate().filter(|&(j, _)| j != i);
            others.fold(Self(vec![1.0]), |product, (_, other)| {
                product.times(&Self(vec![-other / (own - other), 1.0 / (own - other)]))
            })
        };
        points.iter().enumerate().map(basis).collect()
    }

    /// The polynomial that takes `values` at `points`.
    pub fn through(points: &[f64], values: &[f64]) -> Self {
        let terms = Self::lagrange(points).into_iter().zip(values);
        terms.fold(Self::default(), |sum, (basis, &value)| sum.plus(&basis, value))
    }

    pub fn at(&self, x: f64) -> f64 {
        self.0.iter().rev().fold(0.0, |sum, coefficient| sum * x + coefficient)
    }

    pub fn derivative(&self) -> Self {
        Self(self.0.iter().enumerate().skip(1).map(|(power, c)| power as f64 * c).collect())
    }

    /// The antiderivative that is 0 at x = 0.
    pub fn integral(&self) -> Self {
        let raised = self.0.iter().zip(1..).map(|(c, power)| c / f64::from(power));
        Self(std::iter::once(0.0).chain(raised).collect())
    }

    /// This plus `factor` times the other.
    pub fn plus(mut self, other: &Self, factor: f64) -> Self {
        self.0.resize(self.0.len().max(other.0.len()), 0.0);
        self.0.iter_mut().zip(&other.0).for_each(|(own, c)| *own += factor * c);
        self
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut product = vec![0.0; (self.0.len() + other.0.len()).saturating_sub(1)];
        for (i, a) in self.0.iter().enumerate() {
            other.0.iter().enumerate().for_each(|(j, b)| product[i + j] += a * b);
        }
        Self(product)
    }
}
