//! Takes names apart, however they are written: `is_locked`, `IsLocked` or `ISLOCKED`.

/// No name that we know is longer.
const MAX_LETTERS: usize = 60;

/// Lower-case words, with spaces between them.
#[derive(Clone, Copy)]
pub struct Words(pub &'static str);

impl Words {
    pub fn iter(self) -> impl Iterator<Item = &'static str> {
        self.0.split(' ')
    }

    pub fn has(self, word: &str) -> bool {
        self.iter().any(|ours| ours == word)
    }

    /// Whether `letters` is one of these, with only words of `others` before and after it.
    pub fn stands_among(self, letters: &str, others: &[Self]) -> bool {
        let mut found = self.iter().flat_map(|word| letters.match_indices(word));
        letters.len() <= MAX_LETTERS
            && found.any(|(at, word)| {
                consists_of(&letters[..at], others)
                    && consists_of(&letters[at + word.len()..], others)
            })
    }
}

fn consists_of(letters: &str, lists: &[Words]) -> bool {
    let mut rests = lists.iter().flat_map(|list| list.iter().flat_map(|w| letters.strip_prefix(w)));
    letters.is_empty() || rests.any(|rest| consists_of(rest, lists))
}

/// In lower case, without spaces and punctuation.
pub fn letters(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).collect::<String>().to_lowercase()
}

/// Whether two names have the same [`letters`].
pub fn is_spelled(name: &str, like: &str) -> bool {
    fn plain(name: &str) -> impl Iterator<Item = char> {
        name.chars().filter(|c| c.is_alphanumeric()).map(|c| c.to_ascii_lowercase())
    }
    plain(name).eq(plain(like))
}

/// In lower case, cut at punctuation and where a capital starts a word.
pub fn words(name: &str) -> Vec<String> {
    let chars: Vec<_> = name.chars().collect();
    let mut spaced = String::new();
    for (at, c) in chars.iter().enumerate() {
        let follows_small = at > 0 && chars[at - 1].is_lowercase();
        let leads_small = chars.get(at + 1).is_some_and(|next| next.is_lowercase());
        if c.is_uppercase() && (follows_small || leads_small) {
            spaced.push(' ');
        }
        spaced.push(if c.is_alphanumeric() { *c } else { ' ' });
    }
    spaced.split_whitespace().map(str::to_lowercase).collect()
}
