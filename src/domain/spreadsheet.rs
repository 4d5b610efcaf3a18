//! Text that a spreadsheet must not run.

/// Puts `'` wherever a cell could begin with a formula. Some spreadsheets split on `;` or a tab,
/// whatever the file's own separator and quotes.
pub fn as_text_cell(text: &str) -> String {
    let piece = |piece: &str| match piece
        .trim_start_matches([' ', '"'])
        .starts_with(['=', '+', '-', '@', '\t', '\r'])
    {
        true => format!("'{piece}"),
        false => piece.to_owned(),
    };
    text.split_inclusive([';', '\t', '\n']).map(piece).collect()
}
