//! Random scenarios across models, covers and what-ifs, against a plain simulation that shares no code with the engine.

use crate::support::run_new;

const SCENARIOS: u64 = 60;
const YEARS: usize = 60_000;

/// SplitMix64.
struct Dice(u64);

impl Dice {
    fn unit(&mut self) -> f64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        (((mixed ^ (mixed >> 31)) >> 11) as f64 + 0.5) / (1_u64 << 53) as f64
    }

    /// To three decimals, so that a scenario's text holds it exactly.
    fn between(&mut self, low: f64, high: f64) -> f64 {
        ((low + (high - low) * self.unit()) * 1000.0).round() / 1000.0
    }

    fn chance(&mut self, chance: f64) -> bool {
        self.unit() < chance
    }

    fn poisson(&mut self, mean: f64) -> usize {
        let mut waited = 0.0;
        std::iter::repeat_with(|| {
            waited -= self.unit().ln();
            waited
        })
        .take_while(|waited| *waited < mean)
        .count()
    }

    fn normal(&mut self) -> f64 {
        (-2.0 * self.unit().ln()).sqrt() * (std::f64::consts::TAU * self.unit()).cos()
    }
}

/// A term's events in order, as (loss, discount), when disasters are some times as frequent.
type Events = Box<dyn Fn(&mut Dice, f64) -> Vec<(f64, f64)>>;

fn at_once(losses: impl IntoIterator<Item = f64>) -> Vec<(f64, f64)> {
    losses.into_iter().map(|loss| (loss, 1.0)).collect()
}

fn poisson_lognormal(dice: &mut Dice) -> (String, Events) {
    let (mean, mu, sigma) = (dice.between(0.3, 3.0), dice.between(2.5, 3.5), dice.between(0.3, 1.0));
    let keys = format!(
        "model = 'frequency-severity', frequency = {{ family = 'poisson', mean = {mean} }}, severity = {{ family = 'lognormal', mu = {mu}, sigma = {sigma} }}"
    );
    (
        keys,
        Box::new(move |dice, often| {
            at_once((0..dice.poisson(mean * often)).map(|_| (mu + sigma * dice.normal()).exp()))
        }),
    )
}

fn binomial_exponential(dice: &mut Dice) -> (String, Events) {
    let (chance, mean) = (dice.between(0.2, 0.9), dice.between(15.0, 50.0));
    let keys = format!(
        "model = 'frequency-severity', frequency = {{ family = 'binomial', trials = 3, probability = {chance} }}, severity = {{ family = 'exponential', mean = {mean} }}"
    );
    (
        keys,
        Box::new(move |dice, often| {
            let events = (0..3).filter(|_| dice.chance(chance * often)).count();
            at_once((0..events).map(|_| -mean * dice.unit().ln()))
        }),
    )
}

fn event_table(dice: &mut Dice) -> (String, Events) {
    let events: Vec<(f64, f64)> = (0..6).map(|_| (dice.between(0.05, 0.3), dice.between(10.0, 120.0))).collect();
    let rows: String = events.iter().map(|(rate, loss)| format!("\\n{rate},{loss}")).collect();
    let keys = format!("model = 'event-table', table = {{ decimal = '.', text = \"rate,mean_loss{rows}\" }}");
    (
        keys,
        Box::new(move |dice, often| {
            at_once(events.iter().flat_map(|(rate, loss)| vec![*loss; dice.poisson(rate * often)]))
        }),
    )
}

fn year_table(dice: &mut Dice) -> (String, Events) {
    let years: Vec<Vec<f64>> =
        (0..40).map(|_| (0..dice.poisson(1.5)).map(|_| dice.between(1.0, 110.0)).collect()).collect();
    let rows: String = (1..)
        .zip(&years)
        .flat_map(|(year, losses)| losses.iter().map(move |loss| format!("\\n{year},{loss}")))
        .collect();
    let keys = format!("model = 'year-table', years = 40, table = {{ decimal = '.', text = \"period,loss{rows}\" }}");
    let draw = move |dice: &mut Dice, often: f64| {
        let mut losses = Vec::new();
        for kept in [often.min(1.0), often - 1.0] {
            let year = &years[(dice.unit() * 40.0) as usize];
            losses.extend(year.iter().filter(|_| dice.chance(kept)));
        }
        at_once(losses)
    };
    (keys, Box::new(draw))
}

fn relief(dice: &mut Dice) -> (String, Events) {
    let places = [(); 2].map(|()| (dice.between(0.1, 0.6), dice.between(20.0, 90.0)));
    let (interest, growth) = (dice.between(0.0, 0.15), dice.between(0.0, 0.1));
    let locations = places.map(|(chance, loss)| format!("{{ probability = {chance}, loss = {loss} }}")).join(", ");
    let keys =
        format!("model = 'relief', years = 3, interest = {interest}, growth = {growth}, locations = [{locations}]");
    let draw = move |dice: &mut Dice, often: f64| {
        let each = (1..=3).flat_map(|year| places.map(|place| (year, place)));
        let struck = each.filter(|(_, (chance, _))| dice.chance(chance * often));
        struck.map(|(year, (_, loss))| (loss * (1.0 + growth).powi(year), (1.0 + interest).powi(-year))).collect()
    };
    (keys, Box::new(draw))
}

/// Each layer is (attachment, limit).
struct Cover {
    keys: String,
    event: (f64, f64),
    year: (f64, f64),
    share: f64,
}

impl Cover {
    fn drawn(dice: &mut Dice) -> Self {
        let (mut event, mut year, mut keys) = ((0.0, f64::INFINITY), (0.0, f64::INFINITY), Vec::new());
        if dice.chance(0.6) {
            event = (dice.between(0.0, 20.0), dice.between(15.0, 60.0));
            keys.push(format!("event = {{ attachment = {}, limit = {} }}", event.0, event.1));
        }
        if dice.chance(0.6) {
            // Half of these start on the event's limit, where the total has an atom.
            year = (
                if event.1.is_finite() && dice.chance(0.5) { event.1 } else { dice.between(0.0, 40.0) },
                dice.between(20.0, 120.0),
            );
            keys.push(format!("year = {{ attachment = {}, limit = {} }}", year.0, year.1));
        }
        if event.1.is_finite() && dice.chance(0.5) {
            year.1 = year.1.min(2.0 * event.1);
            keys.push("reinstatements = [1]".into());
        }
        let share = dice.between(0.2, 1.0);
        keys.push(if year.1.is_finite() && dice.chance(0.5) {
            format!("max_payout = {}", share * year.1)
        } else {
            format!("share = {share}")
        });
        Self { keys: keys.join(", "), event, year, share }
    }

    fn pays(&self, events: &[(f64, f64)], cost: f64) -> f64 {
        let within = |loss: f64, (attachment, limit): (f64, f64)| (loss - attachment).clamp(0.0, limit);
        let (mut total, mut paid) = (0.0, 0.0);
        for (loss, discount) in events {
            let before = within(total, self.year);
            total += within(loss * cost, self.event);
            paid += (within(total, self.year) - before) * discount;
        }
        self.share * paid
    }
}

#[test]
fn random_scenarios_agree_with_a_plain_simulation() {
    let models = [poisson_lognormal, binomial_exponential, event_table, year_table, relief];
    for seed in 0..SCENARIOS {
        let dice = &mut Dice(seed);
        let mut member = |offset: usize| (models[(seed as usize + offset) % models.len()](dice), Cover::drawn(dice));
        // Relief has a longer term than the others, so it is pooled only with itself.
        let members = match (seed % 4, seed % 5) {
            (0, 3 | 4) => vec![member(0), member(5)],
            (0, _) => vec![member(0), member(1)],
            _ => vec![member(0)],
        };
        let each: Vec<String> = members
            .iter()
            .map(|((risk, _), cover)| format!("risk = {{ {risk} }}, cover = {{ {} }}", cover.keys))
            .collect();
        let body = match &each[..] {
            [one] => one.replace(", cover =", "\ncover ="),
            all => format!("risk = {{ model = 'pool', members = [{{ {} }}] }}", all.join(" }, { ")),
        };
        let (frequency, cost) = (dice.between(-0.5, 0.6), dice.between(-0.3, 0.5));
        let report = run_new(&format!("{body}\nwhat_if = {{ frequency = {frequency}, cost = {cost} }}"))
            .unwrap_or_else(|error| panic!("{error}\n{body}"));

        let mut simulate = |often: f64, cost: f64| -> Vec<f64> {
            (0..YEARS)
                .map(|_| members.iter().map(|((_, events), cover)| cover.pays(&events(dice, often), cost)).sum())
                .collect()
        };
        let paid = simulate(1.0, 1.0);
        let any = paid.iter().map(|paid| f64::from(*paid > 1e-9)).collect();
        for (name, draws) in [
            ("expected_payout", paid),
            ("attachment_probability", any),
            ("what_if_expected_payout", simulate(1.0 + frequency, 1.0 + cost)),
        ] {
            let mean = draws.iter().sum::<f64>() / YEARS as f64;
            let error = draws.iter().map(|draw| (draw - mean).powi(2)).sum::<f64>().sqrt() / YEARS as f64;
            let got = report.figure(name).unwrap();
            assert!(
                (got - mean).abs() <= 4.0 * error + 1e-4,
                "{name} is {got}, and simulated {mean} ± {error}, in\n{body}"
            );
        }
    }
}
