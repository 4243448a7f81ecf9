//! A header reduced to the letters and digits by which it is recognised.

/// A header in lower case, letters and digits only, without the accents of French and Spanish.
pub(crate) fn plain(header: &str) -> String {
    let bare = |c: char| match c {
        'à' | 'á' | 'â' | 'ã' => 'a',
        'è' | 'é' | 'ê' | 'ë' => 'e',
        'í' | 'î' | 'ï' => 'i',
        'ó' | 'ô' => 'o',
        'ù' | 'ú' | 'û' => 'u',
        'ç' => 'c',
        'ñ' => 'n',
        other => other,
    };
    header.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).map(bare).collect()
}

/// As `plain`, without what is in brackets.
pub(crate) fn key(header: &str) -> String {
    plain(header.split(['(', '[']).next().unwrap_or_default())
}
