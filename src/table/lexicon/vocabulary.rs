//! Words that say what a column holds, in English, French and Spanish. They spare the user a question; a header that
//! has none of them is judged by its values, or asked about.

const PERILS: &str = "peril hazard disaster alea amenaza desastre peligro";

pub(crate) fn has_any(key: &str, stems: &str) -> bool {
    stems.split_whitespace().any(|stem| key.contains(stem))
}

pub(crate) fn is_any(key: &str, words: &str) -> bool {
    words.split_whitespace().any(|word| key == word)
}

/// "Loss of life" counts something, whatever else it says.
pub(crate) fn counts_something(key: &str) -> bool {
    let stems = "life lives death count number houses homes people ratio percent \
                 vies morts deces nombre personnes maisons humaines vidas muert numero personas viviendas humanas";
    let innocent = ["country", "county", "account", "discount", "ration", "livestock", "wildlife"];
    has_any(&innocent.iter().fold(key.to_owned(), |key, word| key.replace(word, " ")), stems)
}

pub(crate) fn names_money_in_english(key: &str) -> bool {
    has_any(key, "loss damage cost amount norm paid") && !counts_something(key)
}

pub(crate) fn names_money(key: &str) -> bool {
    let starts = ["cout", "dano", "monto"].iter().any(|stem| key.starts_with(stem));
    names_money_in_english(key)
        || ((starts || has_any(key, "perte dommage degat montant perdida schaden prejuizo")) && !counts_something(key))
}

pub(crate) fn names_adjusted_money(key: &str) -> bool {
    has_any(key, "adjusted normalised normalized inflated indexed ajust actualis") && !key.contains("unadjusted")
}

/// "Loss in 2024 prices", "Loss, constant USD".
pub(crate) fn names_a_price_year(key: &str) -> bool {
    key.split(|c: char| !c.is_ascii_digit()).any(|digits| digits.len() == 4) || has_any(key, "constant real todays")
}

/// A share of a loss that is often listed beside the whole.
pub(crate) fn names_a_part(key: &str) -> bool {
    has_any(key, "insured assur asegur paid cumul")
}

pub(crate) fn names_a_total(key: &str) -> bool {
    let key = ["usd", "eur", "mm"].iter().find_map(|unit| key.strip_suffix(unit)).unwrap_or(key);
    is_any(key, "total totals totaux totales grandtotal totalgeneral sum suma somme ensemble")
}

/// A figure that stands beside losses, and is known not to be one.
pub(crate) fn names_no_loss(key: &str) -> bool {
    counts_something(key)
        || names_a_spread(key)
        || names_an_exposure(key)
        || names_a_reading(key)
        || names_a_severity(key)
        || has_any(key, "affect afect injured population gdp pib premium claims policies")
}

pub(crate) fn names_a_severity(key: &str) -> bool {
    has_any(
        key,
        "magnitud intensi categor depth profondeur profundidad pressure pression presion duration duree duracion",
    ) || is_any(key, "mag mw ml pga mmi")
}

/// A count of days or a long-run normal, which has a reading's word in its header and is not the reading.
pub(crate) fn names_a_side_figure(plain: &str) -> bool {
    has_any(plain, "days jours dias normal climato longterm usual habituel historic anom")
}

pub(crate) fn names_a_split_year(key: &str) -> bool {
    has_any(key, "water hydro hidro")
}

pub(crate) fn names_a_spread(key: &str) -> bool {
    has_any(key, "stddev stdev standarddev sdloss losssd ecarttype desviacion")
}

pub(crate) fn names_an_exposure(key: &str) -> bool {
    has_any(key, "exposure exposedvalue exposition exposicion suminsured insuredvalue maximumloss")
}

/// Rain, a flow or a wind speed, none of which can be negative.
pub(crate) fn names_an_amount_measured(key: &str) -> bool {
    let stems = "rain precip prcp prectot pluie pluvio lluvia chuva niederschlag flow discharge debit caudal wind \
                 viento gust";
    (has_any(key, stems) || is_any(key, "rfh peakva vent awnd wsf2 wsf5"))
        && !has_any(key, "anom change depart diff index indice score ecart component loss damage cost")
}

pub(crate) fn names_a_reading(key: &str) -> bool {
    let others = has_any(key, "level niveau nivel stage ndvi moisture") && !has_any(key, "adm loss damage cost");
    let drought_index = is_any(key.trim_end_matches(|c: char| c.is_ascii_digit()), "spi spei wrsi");
    names_an_amount_measured(key) || others || drought_index
}

/// A code, a place's position or a remark on a reading's quality.
pub(crate) fn names_no_measurement(key: &str) -> bool {
    is_any(key, "id no n lat lon lng long latitude longitude elevation altitude station site serial row")
        || ["id", "code", "flag", "attributes", "pixels"].iter().any(|end| key.ends_with(end))
        || names_part_of_a_date(key)
}

pub(crate) fn names_part_of_a_date(key: &str) -> bool {
    let key = ["occ", "start", "end", "event"].iter().find_map(|lead| key.strip_prefix(lead)).unwrap_or(key);
    let words = "year quarter month day hour minute time doy dayofyear dateid annee mois jour heure ano mes dia hora";
    is_any(key, words) || has_any(key, "date fecha")
}

/// Whether a cell names a kind of disaster.
pub(crate) fn names_a_peril(plain: &str) -> bool {
    let stems = "flood storm cyclone hurricane typhoon quake drought fire hail wind tsunami volcan landslide tornado \
                 freeze frost heat rain surge weather inondation crue tempete ouragan seisme secheresse incendie \
                 grele inundacion tormenta huracan ciclon sismo terremoto sequia incendio granizo deslizamiento";
    has_any(plain, stems)
}

/// Whether a header has a word for a disaster.
pub(crate) fn mentions_perils(key: &str) -> bool {
    has_any(key, PERILS) && !heads_views(key) && !heads_sources(key)
}

/// Whether a header says no more than "kind of disaster".
pub(crate) fn heads_perils(key: &str) -> bool {
    let kinds = "type tipo kind group class category code main natural sub of de d s";
    let rest = PERILS.split(' ').chain(kinds.split(' ')).fold(key.to_owned(), |key, word| key.replace(word, ""));
    mentions_perils(key) && rest.is_empty()
}

pub(crate) fn heads_views(key: &str) -> bool {
    has_any(key, "scenario escenario basis modelrun perspective grossnet brutnet brutoneto")
        || is_any(key, "run model modele modelo version view")
}

pub(crate) fn heads_sources(key: &str) -> bool {
    has_any(&key.replace("resource", ""), "source fuente database provider reportedby")
}

fn words_of(label: &str) -> Vec<String> {
    label.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).map(super::letters::plain).collect()
}

/// "Gross", "Net of reinsurance", "RCP 8.5".
pub(crate) fn labels_a_view(label: &str) -> bool {
    let views = "gross net brut brute nette bruto bruta neto neta ground current baseline future actuel futur futuro \
                 rcp ssp nominal adjusted unadjusted";
    words_of(label).iter().any(|word| is_any(word, views))
}

/// "Tous aléas", "Suma 2001", "2001 total".
pub(crate) fn labels_a_whole(label: &str) -> bool {
    let words = words_of(label);
    words.first().is_some_and(|word| is_any(word, "all tous toutes todos todas ensemble conjunto suma sum overall"))
        || words.iter().any(|word| is_any(word, "total totals totaux totales subtotal"))
}

/// "of which housing", "dont logement".
pub(crate) fn labels_a_detail(label: &str) -> bool {
    let leads =
        ["dont ", "of which ", "o w ", "including ", "y compris ", "de los cuales ", "de las cuales ", "davon "];
    let words = words_of(label).join(" ") + " ";
    leads.iter().any(|lead| words.starts_with(lead))
}
