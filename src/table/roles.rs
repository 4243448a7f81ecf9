//! Which column of a table does which job.

use super::{Role, Table, header};
use crate::input::{Result, suggest};

/// A header with one of these counts something, whatever else it says: "Loss of life" is no money.
const NOT_MONEY: [&str; 10] =
    ["life", "lives", "death", "count", "number", "houses", "homes", "people", "ratio", "percent"];

fn is_hinted(role: &Role, key: &str) -> bool {
    role.hints.iter().any(|hint| {
        key.contains(hint)
            && (hint.is_empty() || !NOT_MONEY.iter().any(|word| key.replace("country", "").contains(word)))
    })
}

impl Table<'_> {
    fn free_numeric_columns(&self) -> impl Iterator<Item = usize> {
        (0..self.header.names.len())
            .filter(|column| !self.roles.iter().any(|(_, taken)| taken == column) && self.is_numeric(*column))
    }

    pub(super) fn assign(&mut self, roles: &[&Role]) -> Result<()> {
        let named = self.section.section("columns")?;
        let mut outcome = named.only(&roles.iter().map(|role| role.key).collect::<Vec<_>>());
        for role in roles {
            match named
                .text(role.key)
                .and_then(|name| name.map(|name| self.named_column(&named, role.key, name)).transpose())
            {
                Ok(column) => self.roles.extend(column.map(|column| (role.key, column))),
                Err(error) => outcome = outcome.and(Err(error)),
            }
        }
        let keys: Vec<String> = self.header.names.iter().map(|name| header::key(name)).collect();
        for by_hint in [false, true] {
            for role in roles.iter().filter(|role| !named.has(role.key)) {
                let free = |column: &usize| !self.roles.iter().any(|(key, taken)| taken == column || *key == role.key);
                let found: Vec<usize> = if by_hint {
                    let hinted = |column: &usize| is_hinted(role, &keys[*column]);
                    (0..keys.len()).filter(hinted).filter(free).filter(|column| self.is_numeric(*column)).collect()
                } else {
                    let under = |name: &&str| {
                        (0..keys.len()).filter(|column| keys[*column] == **name).filter(free).collect::<Vec<_>>()
                    };
                    role.names.iter().map(under).find(|found| !found.is_empty()).unwrap_or_default()
                };
                if let [column] = found[..] {
                    self.roles.push((role.key, column));
                }
            }
        }
        let shown =
            |role: &&Role| (role.key.into(), role.label.into(), self.has(role).then(|| self.heading(role).into()));
        self.preview.borrow_mut().roles = roles.iter().map(shown).collect();
        outcome
    }

    /// The column for a job that must be done, or a question offering the likely ones.
    pub(crate) fn require(&self, role: &Role) -> Result<usize> {
        self.column(role).ok_or_else(|| {
            let names = &self.header.names;
            let hinted = |column: &usize| is_hinted(role, &header::key(&names[*column]));
            let mut likely: Vec<usize> = self.free_numeric_columns().collect();
            if likely.iter().any(hinted) {
                likely.retain(hinted);
            }
            let answers = likely
                .iter()
                .take(30)
                .map(|at| self.section.answer(&names[*at], &["columns", role.key], names[*at].as_str()));
            let listed: Vec<&str> = names.iter().map(String::as_str).collect();
            let question = format!("Which column holds the {}? {}", role.label.to_lowercase(), suggest("", &listed));
            self.section.error(&format!("columns.{}", role.key), question).with_answers(answers.collect())
        })
    }
}
