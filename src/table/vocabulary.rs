//! Words that say what a column holds, in English, French and Spanish. They spare the user a question; a header that
//! has none of them is judged by its values, or asked about.

fn has_any(key: &str, stems: &str) -> bool {
    stems.split_whitespace().any(|stem| key.contains(stem))
}

fn is_any(key: &str, words: &str) -> bool {
    words.split_whitespace().any(|word| key == word)
}

/// "Loss of life" counts something, whatever else it says.
pub(super) fn counts_something(key: &str) -> bool {
    let stems = "life lives death count number houses homes people ratio percent \
                 vies morts deces nombre personnes maisons humaines vidas muert numero personas viviendas humanas";
    has_any(&key.replace("country", ""), stems)
}

pub(super) fn names_money_in_english(key: &str) -> bool {
    has_any(key, "loss damage cost amount norm paid") && !counts_something(key)
}

pub(super) fn names_money(key: &str) -> bool {
    let starts = ["cout", "dano", "monto"].iter().any(|stem| key.starts_with(stem));
    names_money_in_english(key)
        || ((starts || has_any(key, "perte dommage degat montant perdida schaden prejuizo")) && !counts_something(key))
}

pub(super) fn names_adjusted_money(key: &str) -> bool {
    has_any(key, "adjusted normalised normalized inflated indexed ajust actualis") && !key.contains("unadjusted")
}

pub(super) fn names_a_spread(key: &str) -> bool {
    has_any(key, "stddev stdev standarddev sdloss losssd ecarttype desviacion")
}

pub(super) fn names_an_exposure(key: &str) -> bool {
    has_any(key, "exposure exposedvalue exposition exposicion suminsured insuredvalue maximumloss")
}

/// Rain, a flow or a wind speed, none of which can be negative.
pub(super) fn names_an_amount_measured(key: &str) -> bool {
    let stems = "rain precip prcp prectot pluie pluvio lluvia chuva niederschlag flow discharge debit caudal wind \
                 viento gust";
    (has_any(key, stems) || is_any(key, "rfh peakva vent awnd wsf2 wsf5"))
        && !has_any(key, "anom change depart diff index indice score ecart component loss damage cost")
}

pub(super) fn names_a_reading(key: &str) -> bool {
    let others = has_any(key, "level niveau nivel stage ndvi moisture") && !has_any(key, "adm loss damage cost");
    let drought_index = is_any(key.trim_end_matches(|c: char| c.is_ascii_digit()), "spi spei wrsi");
    names_an_amount_measured(key) || others || drought_index
}

/// A code, a place's position or a remark on a reading's quality.
pub(super) fn names_no_measurement(key: &str) -> bool {
    is_any(key, "id no n lat lon lng long latitude longitude elevation altitude station site serial row")
        || ["id", "code", "flag", "attributes", "pixels"].iter().any(|end| key.ends_with(end))
        || names_part_of_a_date(key)
}

pub(super) fn names_part_of_a_date(key: &str) -> bool {
    let key = ["occ", "start", "end", "event"].iter().find_map(|lead| key.strip_prefix(lead)).unwrap_or(key);
    let words = "year quarter month day hour minute time doy dayofyear dateid annee mois jour heure ano mes dia hora";
    is_any(key, words) || has_any(key, "date fecha")
}

/// Whether a cell names a kind of disaster.
pub(super) fn names_a_peril(plain: &str) -> bool {
    let stems = "flood storm cyclone hurricane typhoon quake drought fire hail wind tsunami volcan landslide tornado \
                 freeze frost heat rain surge weather inondation crue tempete ouragan seisme secheresse incendie \
                 grele inundacion tormenta huracan ciclon sismo terremoto sequia incendio granizo deslizamiento";
    has_any(plain, stems)
}

/// Whether a header names the kind of disaster in each row.
pub(super) fn heads_perils(key: &str) -> bool {
    has_any(key, "peril hazard disaster alea amenaza desastre peligro")
}
