//! Reading an entry as the page writes it, such as `1 + √2/4`, `2,8·10⁵` or `6ℓ`.

use crate::number::RAISED;

/// Longer text is no entry of a matrix, and could nest too deeply.
const MOST_LETTERS: usize = 400;
const FUNCTIONS: [&str; 3] = ["sin", "cos", "ln"];

#[derive(Clone)]
pub enum Expression {
    Number(f64),
    /// A letter and its index, which the page writes as `u_{2}`.
    Name(char, String),
    Negative(Box<Self>),
    /// `sqrt`, or one of `FUNCTIONS`.
    Call(&'static str, Box<Self>),
    /// One of `+ - * / ^`.
    Binary(Box<Self>, char, Box<Self>),
    /// What is no formula.
    Text(String),
}

use Expression::{Binary, Call, Name, Negative, Number, Text};

impl Expression {
    pub fn read(text: &str) -> Self {
        let plain =
            text.replace('−', "-").replace(['·', '⋅', '×'], "*").replace(['≈', '\u{202f}'], "");
        let mut reader = Reader(plain.trim());
        let read = (text.chars().count() <= MOST_LETTERS).then(|| reader.sum()).flatten();
        read.filter(|_| reader.0.is_empty()).unwrap_or_else(|| Text(text.to_owned()))
    }

    pub fn binary(self, operator: char, right: Self) -> Self {
        Binary(Box::new(self), operator, Box::new(right))
    }

    /// None if it holds a name.
    pub fn value(&self) -> Option<f64> {
        let value = match self {
            Number(value) => *value,
            Name(..) | Text(_) => return None,
            Negative(inner) => -inner.value()?,
            Call("sqrt", inner) => inner.value()?.sqrt(),
            Call("sin", inner) => inner.value()?.sin(),
            Call("cos", inner) => inner.value()?.cos(),
            Call(_, inner) => inner.value()?.ln(),
            Binary(left, '+', right) => left.value()? + right.value()?,
            Binary(left, '-', right) => left.value()? - right.value()?,
            Binary(left, '*', right) => left.value()? * right.value()?,
            Binary(left, '/', right) => left.value()? / right.value()?,
            Binary(left, _, right) => left.value()?.powf(right.value()?),
        };
        value.is_finite().then_some(value)
    }

    /// How tightly it binds: a part that binds less than its place asks for needs brackets.
    pub fn rank(&self) -> u8 {
        match self {
            Binary(_, '+' | '-', _) => 0,
            Negative(_) => 1,
            Binary(_, '*' | '/', _) => 2,
            Binary(..) => 3,
            _ => 4,
        }
    }
}

/// The text that is still to be read.
struct Reader<'a>(&'a str);

impl<'a> Reader<'a> {
    fn take(&mut self, start: &str) -> bool {
        self.0.trim_start().strip_prefix(start).map(|rest| self.0 = rest).is_some()
    }

    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) = self.0.split_at(self.0.find(|c| !belongs(c)).unwrap_or(self.0.len()));
        self.0 = rest;
        taken
    }

    fn sum(&mut self) -> Option<Expression> {
        self.take("+");
        let mut sum = self.signed()?;
        while let Some(sign) = ["+", "-"].into_iter().find(|sign| self.take(sign)) {
            sum = sum.binary(sign.chars().next()?, self.signed()?);
        }
        Some(sum)
    }

    fn signed(&mut self) -> Option<Expression> {
        if self.take("-") { Some(Negative(Box::new(self.product()?))) } else { self.product() }
    }

    fn product(&mut self) -> Option<Expression> {
        let mut product = self.power()?;
        loop {
            let is_implied =
                self.0.trim_start().starts_with(|c: char| c.is_alphanumeric() || "(√".contains(c));
            if self.take("/") {
                product = product.binary('/', self.power()?);
            } else if self.take("*") || is_implied {
                product = product.binary('*', self.power()?);
            } else {
                return Some(product);
            }
        }
    }

    fn power(&mut self) -> Option<Expression> {
        let base = self.atom()?;
        if self.take("^") {
            return Some(base.binary('^', self.atom()?));
        }
        let raised = self.take_while(|c| c == '⁻' || RAISED.contains(&c));
        if raised.is_empty() {
            return Some(base);
        }
        let lower =
            |c| RAISED.iter().position(|&digit| digit == c).map_or("-".into(), |i| i.to_string());
        Some(base.binary('^', Reader(&raised.chars().map(lower).collect::<String>()).signed()?))
    }

    fn atom(&mut self) -> Option<Expression> {
        if self.take("(") {
            let inner = self.sum()?;
            return self.take(")").then_some(inner);
        }
        if self.take("√") {
            return Some(Call("sqrt", Box::new(self.atom()?)));
        }
        if let Some(name) = FUNCTIONS.into_iter().find(|name| self.take(name)) {
            return Some(Call(name, Box::new(self.atom()?)));
        }
        self.0 = self.0.trim_start();
        let digits = self.take_while(|c| c.is_ascii_digit() || c == '.' || c == ',');
        if !digits.is_empty() {
            return digits.replace(',', ".").parse().ok().map(Number);
        }
        let letter = self.0.chars().next().filter(|letter| letter.is_alphabetic())?;
        self.0 = &self.0[letter.len_utf8()..];
        let mut index = if self.take("′") { "′".to_owned() } else { String::new() };
        if self.take("_{") {
            index += self.take_while(|c| c != '}');
            self.take("}");
        }
        Some(Name(letter, index))
    }
}
