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

    /// The same curve, with x measured from `origin`.
    pub fn shifted(&self, origin: f64) -> Self {
        let x = Self(vec![origin, 1.0]);
        let horner = |sum: Self, &c: &f64| sum.times(&x).plus(&Self(vec![c]), 1.0);
        self.0.iter().rev().fold(Self::default(), horner)
    }

    /// Where it changes sign between 0 and `end`, ascending. Between two roots of its derivative
    /// it can do so only once, and bisection finds the place.
    pub fn roots(&self, end: f64) -> Vec<f64> {
        if self.0.len() < 2 {
            return Vec::new();
        }
        let bounds = [vec![0.0], self.derivative().roots(end), vec![end]].concat();
        let root = |bounds: &[f64]| {
            let (mut low, mut high) = (bounds[0], bounds[1]);
            let sign = self.at(high).signum();
            (self.at(low) * sign < 0.0 && self.at(high) != 0.0).then(|| {
                for _ in 0..f64::MANTISSA_DIGITS {
                    let middle = (low + high) / 2.0;
                    *(if self.at(middle) * sign < 0.0 { &mut low } else { &mut high }) = middle;
                }
                high
            })
        };
        bounds.windows(2).filter_map(root).collect()
    }

    /// The coefficients up to the last that is not zero, with −0 as 0.
    pub fn trimmed(&self) -> Vec<f64> {
        let degree = self.0.iter().rposition(|&coefficient| coefficient != 0.0).unwrap_or(0);
        self.0.iter().take(degree + 1).map(|coefficient| coefficient + 0.0).collect()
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
