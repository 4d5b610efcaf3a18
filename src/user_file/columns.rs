//! The columns that we know, and the names they go by.

use std::collections::{BTreeSet, HashMap};
use std::fmt;

use super::quote;
use super::signs::Sign;
use super::words::letters;

macro_rules! columns {
    ($($column:ident $name:literal $spellings:pat,)+) => {
        #[derive(Clone, Copy, PartialEq, Eq)]
        pub enum Column {
            $($column,)+
        }

        impl Column {
            pub(super) const COUNT: usize = [$($name),+].len();

            /// Case, spaces and punctuation do not matter.
            pub(super) fn named(name: &str) -> Option<Self> {
                match letters(name).as_str() {
                    $($spellings => Some(Self::$column),)+
                    _ => None,
                }
            }
        }

        impl fmt::Display for Column {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(match self {
                    $(Self::$column => $name,)+
                })
            }
        }
    };
}

columns! {
    Id "id" "id" | "userid" | "legacyid" | "legacyuserid",
    Email "email" "email" | "emailaddress" | "mail",
    Username "username" "username" | "login" | "loginname",
    Name "name" "name" | "displayname" | "fullname",
    FirstName "first_name" "firstname" | "givenname",
    LastName "last_name" "lastname" | "familyname" | "surname",
    PasswordHash "password_hash"
        "passwordhash" | "password" | "hashedpassword" | "encryptedpassword" | "passworddigest",
    Verified "email_verified" "emailverified" | "verified" | "isverified" | "emailconfirmed",
    UserType "user_type" "usertype",
    CreatedAt "created_at" "createdat" | "created" | "datejoined",
    Group "group" "group" | "groupname",
    Groups "groups" "groups",
    Discount "discount_percent" "discountpercent" | "discountpercentage" | "discount",
    ExemptFrom "exempt_from" "exemptfrom",
    ExemptUntil "exempt_until" "exemptuntil",
}

impl Column {
    /// Also by the names that only a system's reader knows, where a header must be found first.
    pub(super) fn in_header(name: &str) -> Option<Self> {
        let is_address = matches!(&*letters(name), "useremail" | "primaryemailaddress");
        Self::named(name).or(is_address.then_some(Self::Email))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    /// One value of the user's, which only one column may give.
    Column(Column),
    /// Any number of columns may have one.
    Sign(Sign),
    Unknown,
    /// The operator asked to have it ignored.
    Unwanted,
}

impl Meaning {
    /// A column that is only searched for a bar is not: the rest of it is ignored.
    pub fn is_read(self) -> bool {
        match self {
            Self::Column(_) => true,
            Self::Sign(sign) => sign.is_decisive(),
            Self::Unknown | Self::Unwanted => false,
        }
    }
}

/// The names met in one file.
pub struct Names {
    unwanted: Vec<String>,
    /// JSON repeats its names on every row.
    meanings: HashMap<String, Meaning>,
    ignored: BTreeSet<String>,
}

impl Names {
    const MAX_LISTED: usize = 50;
    const MAX_REMEMBERED: usize = 2000;
    const MAX_BYTES: usize = 400;

    pub fn without(unwanted: &[String]) -> Self {
        let unwanted = unwanted.iter().map(|name| letters(name)).collect();
        Self { unwanted, meanings: HashMap::new(), ignored: BTreeSet::new() }
    }

    pub fn meaning(&mut self, name: &str) -> Meaning {
        if name.len() > Self::MAX_BYTES {
            return Meaning::Unknown;
        }
        if let Some(meaning) = self.meanings.get(name) {
            return *meaning;
        }
        let meaning = if self.unwanted.contains(&letters(name)) {
            Meaning::Unwanted
        } else {
            let column = Column::named(name).map(Meaning::Column);
            column.or_else(|| Sign::named(name).map(Meaning::Sign)).unwrap_or(Meaning::Unknown)
        };
        if self.meanings.len() < Self::MAX_REMEMBERED {
            self.meanings.insert(name.into(), meaning);
        }
        meaning
    }

    /// The meaning of each name. Fails if two names mean the same column.
    pub fn sort_out<'a>(
        &mut self,
        names: impl Iterator<Item = &'a str>,
    ) -> Result<Vec<Meaning>, String> {
        let mut first_names = [None; Column::COUNT];
        let mut meanings = Vec::new();
        for name in names.map(str::trim) {
            let meaning = self.meaning(name);
            if let Meaning::Column(column) = meaning
                && let Some(first) = first_names[column as usize].replace(name)
            {
                let (first, name) = (quote(first), quote(name));
                return Err(format!("{first} and {name} both mean {column}; keep one of them"));
            }
            meanings.push(meaning);
        }
        Ok(meanings)
    }

    pub fn note_ignored(&mut self, name: &str) {
        if !name.trim().is_empty() && self.ignored.len() < Self::MAX_LISTED {
            self.ignored.insert(quote(name.trim()));
        }
    }

    pub fn ignored(&self) -> Vec<&str> {
        self.ignored.iter().map(String::as_str).collect()
    }
}
