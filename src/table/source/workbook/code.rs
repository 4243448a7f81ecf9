//! The syntax of a number format's code, as Excel writes it.

use std::cmp::Ordering;

/// One of the parts between semicolons.
#[derive(Debug, Default)]
pub(super) struct Part {
    /// How a number may compare with a bound, for this part to show it.
    condition: Option<(Vec<Ordering>, f64)>,
    pub is_percentage: bool,
    /// The number held, over the number shown.
    pub divisor: f64,
    /// From a bracket such as `[$€-407]`.
    pub currency: String,
    pub before: String,
    pub after: String,
    /// A `0` for each digit's place, the commas among them, and a `!` for a point that is only a literal.
    marks: String,
}

impl Part {
    pub fn applies_to(&self, number: f64) -> bool {
        self.condition
            .as_ref()
            .is_none_or(|(orders, bound)| number.partial_cmp(bound).is_some_and(|x| orders.contains(&x)))
    }

    fn take_digit(&mut self) {
        if std::mem::take(&mut self.after) == "." {
            self.marks.push('!');
        }
        self.marks.push('0');
    }

    fn take_literal(&mut self, text: impl IntoIterator<Item = char>) {
        if self.marks.is_empty() { &mut self.before } else { &mut self.after }.extend(text);
    }

    fn take_bracket(&mut self, inner: &str) {
        if let Some(currency) = inner.strip_prefix('$') {
            self.currency = currency.split('-').next().unwrap_or_default().trim().into();
        } else if let Ok(bound) = inner.trim_start_matches(['<', '=', '>']).trim().parse() {
            let signs = [('<', Ordering::Less), ('=', Ordering::Equal), ('>', Ordering::Greater)];
            let orders = signs.into_iter().filter(|(sign, _)| inner.contains(*sign)).map(|(_, order)| order);
            self.condition = Some((orders.collect(), bound));
        }
    }

    /// Each comma that no digit follows divides by a thousand. A literal point moves the real one, as for crores.
    fn finished(self) -> Self {
        let divides = |(at, _): &(usize, &str)| !self.marks[*at..].trim_start_matches(',').starts_with('0');
        let commas = self.marks.match_indices(',').filter(divides).count();
        let moved = self.marks.split_once('!').map_or(0, |(_, decimals)| decimals.matches('0').count());
        Self { divisor: 10_f64.powi((3 * commas + moved).min(18) as i32), ..self }
    }
}

/// The parts that show a number. Without conditions the first stands for all, since the rest differ only by a sign.
pub(super) fn parts(code: &str) -> Vec<Part> {
    let (mut parts, mut part) = (Vec::new(), Part::default());
    let code = code.replace("General", "0").replace("GENERAL", "0");
    let mut characters = code.chars().peekable();
    while let Some(c) = characters.next() {
        match c {
            ';' => parts.push(std::mem::take(&mut part)),
            '"' => part.take_literal(characters.by_ref().take_while(|c| *c != '"')),
            '\\' => part.take_literal(characters.next()),
            '[' => part.take_bracket(&characters.by_ref().take_while(|c| *c != ']').collect::<String>()),
            '_' | '*' => _ = characters.next(),
            'E' | 'e' if characters.next_if(|sign| matches!(sign, '+' | '-')).is_some() => {}
            '0'..='9' | '#' | '?' => part.take_digit(),
            '%' => part.is_percentage = true,
            ',' | '.' if !part.marks.is_empty() && part.after.is_empty() => part.marks.push(c),
            _ => part.take_literal([c]),
        }
    }
    parts.push(part);
    parts.into_iter().filter(|part| !part.marks.is_empty()).map(Part::finished).collect()
}
