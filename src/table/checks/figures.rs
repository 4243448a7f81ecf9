//! Figures that are not what each row is taken to hold: running totals, averages, readings in mixed units.

use crate::keys::{Result, quoted};
use crate::table::lexicon::letters;
use crate::table::lexicon::vocabulary::{has_any, is_any};
use crate::table::{Role, Table, role};

impl Table<'_> {
    /// Whether the headers say that each row is an average over years, however few the rows are.
    pub fn suggests_averages(&self) -> bool {
        const AVERAGES: &str = "averageannual annualaverage meanannual annualmean averageyearly yearlyaverage decadal \
            moyenneannuelle moyennesannuelles annuellemoyenne annuellesmoyennes annuelmoyen annuelsmoyens \
            promedioanual anualpromedio anualespromedio mediaanual anualmedia";
        let are_decades = |column: usize| {
            let years: Vec<f64> = self.first_figures(column).flatten().collect();
            is_any(&self.header.keys[column], "decade decades decennie decennies decada decadas decenio")
                && years.iter().all(|year| (year - years[0]) % 10.0 == 0.0)
        };
        let heading = self.heading(&role::LOSS);
        has_any(&letters::plain(heading), AVERAGES)
            || heading.split(|c: char| !c.is_alphabetic()).any(|word| word.eq_ignore_ascii_case("aal"))
            || self.column(&role::YEAR).is_some_and(are_decades)
    }

    pub(crate) fn check_not_cumulative(&self, role: &Role) -> Result<()> {
        let is_dated = self.has(&role::YEAR) || self.has(&role::DATE) || self.has(&role::PERIOD);
        let is_running = has_any(&letters::plain(self.heading(role)), "cumul kumul runningtotal");
        let Some(column) = self.column(role).filter(|column| is_dated && is_running && !self.is_separate(*column))
        else {
            return Ok(());
        };
        let message = say!("figures-seems-running-total", heading = quoted(self.heading(role)));
        let answer = self.listing(say!("figures-each-row-loss"), "separate", column);
        self.doubt(self.error(message).with_answers(vec![answer]))
    }

    pub(crate) fn check_one_unit(&self) -> Result<()> {
        let is_unit = |column: &usize| {
            let key = &self.header.keys[*column];
            ["unit", "units", "unite", "unites", "unidad", "unidades", "uom"].iter().any(|end| key.ends_with(end))
                && !key.starts_with("admin")
        };
        let Some(column) = self.spare_columns().filter(is_unit).find(|column| self.has_several(*column)) else {
            return Ok(());
        };
        let (name, values) = (quoted(&self.header.names[column]), self.some_values(column));
        let message = say!("figures-values-under-show", name, values);
        let mut answers = self.choices(column);
        answers.push(self.listing(say!("figures-they-all-same"), "ignore", column));
        self.doubt(self.section.error("where", message).with_answers(answers))
    }
}
