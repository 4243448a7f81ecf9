//! The marks by which an amount names its currency: codes, signs and names.

/// ISO 4217, with the withdrawn codes that old loss records use, and without metals and funds.
const CODES: &str = "\
    AED AFN ALL AMD ANG AOA ARS ATS AUD AWG AZN BAM BBD BDT BEF BGN BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BYR BZD \
    CAD CDF CHF CLF CLP CNY COP CRC CUC CUP CVE CZK DEM DJF DKK DOP DZD EEK EGP ERN ESP ETB EUR FIM FJD FKP FRF GBP \
    GEL GHC GHS GIP GMD GNF GRD GTQ GYD HKD HNL HRK HTG HUF IDR IEP ILS INR IQD IRR ISK ITL JMD JOD JPY KES KGS KHR \
    KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LTL LVL LYD MAD MDL MGA MKD MMK MNT MOP MRO MRU MUR MVR MWK MXN MYR \
    MZM MZN NAD NGN NIO NLG NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PTE PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK \
    SGD SHP SKK SLE SLL SOS SRD SSP STD STN SVC SYP SZL THB TJS TMT TND TOP TRL TRY TTD TWD TZS UAH UGX USD UYU UZS \
    VED VEF VES VND VUV WST XAF XCD XCG XDR XOF XPF YER ZAR ZMK ZMW ZWD ZWG ZWL";

const DOLLARS: &str = "USD AUD BBD BMD BND BSD BZD CAD FJD GYD HKD JMD KYD LRD NAD NZD SBD SGD SRD TTD TWD XCD";
const PESOS: &str = "MXN ARS CLP COP CUP DOP PHP UYU";

/// Marks in lower case, and the currencies for which they may stand, the likeliest first.
const MARKS: [(&[&str], &str); 27] = [
    (&["$", "dollar", "dollars", "dólar", "dólares", "dolares"], DOLLARS),
    (&["$", "peso", "pesos"], PESOS),
    (&["us$", "$us", "u$s"], "USD"),
    (&["a$", "au$"], "AUD"),
    (&["c$", "ca$"], "CAD NIO"),
    (&["nz$"], "NZD"),
    (&["ec$"], "XCD"),
    (&["j$"], "JMD"),
    (&["mx$"], "MXN"),
    (&["rd$"], "DOP"),
    (&["r$"], "BRL"),
    (&["€", "euro", "euros"], "EUR"),
    (&["£", "pounds"], "GBP EGP FKP GIP LBP SDG SHP SSP SYP"),
    (&["¥"], "JPY CNY"),
    (&["yen"], "JPY"),
    (&["yuan", "rmb"], "CNY"),
    (&["₹"], "INR"),
    (&["rs", "rs.", "₨", "rupees"], "INR LKR MUR NPR PKR SCR"),
    (&["rp"], "IDR"),
    (&["₦", "naira"], "NGN"),
    (&["₱"], "PHP"),
    (&["฿"], "THB"),
    (&["fcfa", "cfa"], "XOF XAF"),
    (&["ksh", "kshs"], "KES"),
    (&["shillings"], "KES SOS TZS UGX"),
    (&["kr", "kr."], "DKK ISK NOK SEK"),
    (&["zł"], "PLN"),
];

pub(crate) fn is_currency_sign(c: char) -> bool {
    matches!(c, '$' | '£' | '¥' | '¤' | '฿' | '\u{20a0}'..='\u{20c0}')
}

fn code(word: &str) -> Option<&'static str> {
    let at = (word.len() == 3 && !word.contains(' ')).then(|| CODES.find(word))??;
    Some(&CODES[at..at + 3])
}

/// The codes for which a mark may stand, the likeliest first.
pub fn codes_of(mark: &str) -> Vec<&'static str> {
    let lower = mark.to_lowercase();
    let named = MARKS.iter().filter(|(marks, _)| marks.contains(&lower.as_str()));
    code(&mark.to_uppercase()).into_iter().chain(named.flat_map(|(_, codes)| codes.split(' '))).collect()
}

/// Whether a word beside a number names a currency.
pub(crate) fn is_currency(word: &str) -> bool {
    let letters = word.trim_end_matches(is_currency_sign);
    let signed = letters.len() < word.len() && letters.len() <= 3 && letters.chars().all(|c| c.is_ascii_alphabetic());
    // RP100 is a return period, and most codes in lower case are words: all, top, try.
    let lower = word.to_lowercase();
    let named = match word {
        "RP" | "rp" | "RS" | "rs" | "KR" => false,
        "usd" | "eur" | "gbp" => true,
        _ => MARKS.iter().any(|(marks, _)| marks.contains(&lower.as_str())),
    };
    signed || code(word).is_some() || named
}

/// Whether two marks may stand for one currency.
pub fn same_currency(first: &str, second: &str) -> bool {
    let others = codes_of(second);
    first.to_lowercase() == second.to_lowercase() || codes_of(first).iter().any(|code| others.contains(code))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mark_fits_each_currency_that_uses_it() {
        for (mark, currency) in [("$", "USD"), ("$", "MXN"), ("€", "eur"), ("FCFA", "XAF"), ("KES", "KSh")] {
            assert!(same_currency(mark, currency), "{mark} in {currency}");
        }
        for (mark, currency) in [("€", "USD"), ("US$", "AUD"), ("$", "KES"), ("XOF", "XAF"), ("$", "")] {
            assert!(!same_currency(mark, currency), "{mark} in {currency}");
        }
    }
}
