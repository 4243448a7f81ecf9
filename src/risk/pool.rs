//! Several risks, each with its own cover, joined by a one-factor normal copula.

use super::{Context, Model};
use crate::distribution::{Term, correlated_sum};
use crate::findings::Findings;
use crate::keys::{Range, Result, Section, limits};
use crate::pricing::{Cover, Exposure};

pub(super) fn build(risk: &Section, context: &Context) -> Result<Model> {
    risk.only(&["model", "correlation", "members"])?;
    if context.depth >= limits::POOL_DEPTH {
        return risk.refuse(
            "model",
            format!("Pools can be nested {} deep at most. List these members in the pool above.", limits::POOL_DEPTH),
        );
    }
    let correlation = risk.number_or("correlation", Range::between(0.0, 1.0), 0.0)?;
    let mut findings = Findings::default();
    let (mut covered, mut members, mut term) = (Vec::new(), Vec::new(), None);
    for (index, member) in risk.some_sections("members", limits::POOL_MEMBERS)?.iter().enumerate() {
        member.only(&["name", "risk", "cover"])?;
        let name = member.name("Member", index)?;
        let by_event = !member.get("cover")["event"].is_null();
        let model =
            super::build(&member.section("risk")?, &Context { depth: context.depth + 1, by_event, ..*context })?;
        if model.per_unit {
            return member.refuse(
                "risk.model",
                "A claims record gives rates, not money, so it cannot be added to other risks. Choose another model.",
            );
        }
        if *term.get_or_insert(model.term) != model.term {
            return member
                .refuse("risk.years", "Members must be covered for the same number of years. Make their terms equal.");
        }
        let payout = Cover::read(member.section("cover")?)?.on(&model.risk)?;
        model
            .findings
            .warnings
            .iter()
            .for_each(|warning| findings.warn(&warning.code, format!("{name}: {}", warning.message)));
        findings.sources.extend(model.findings.sources.iter().map(|source| format!("{name}: {source}")));
        covered.push((model.risk.exposure, payout.contract));
        members.push((name, payout.loss));
    }
    findings.assume(match correlation {
        0.0 => "The members’ years are independent.".into(),
        tie => format!("The members’ years are tied by a normal copula with correlation {tie}. It ties the very worst years less closely than some real perils do."),
    });
    let each: Vec<String> = members.iter().take(8).map(|(_, payout)| context.style.loss(payout.mean)).collect();
    let total =
        correlated_sum(&members.iter().map(|(_, payout)| payout.clone().into()).collect::<Vec<Term>>(), correlation);
    let more = if members.len() > each.len() { " + …" } else { "" };
    findings.work(
        "Expected loss of the pool",
        format!("{}{more} = {}", each.join(" + "), context.style.loss(total.mean)),
        "Each part is what a member’s own cover is expected to pay.",
    );
    let model = Model::new(Exposure::Pool { members: covered, correlation }, findings);
    Ok(Model { risk: model.risk.with_gross(total.into()), members, term: term.unwrap_or(1.0), ..model })
}
