//! The columns that we know, and the names they go by.

use std::collections::BTreeSet;
use std::fmt;

use super::quote;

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
                let letters = name.chars().filter(|c| c.is_alphanumeric());
                match letters.collect::<String>().to_lowercase().as_str() {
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
    Active "active" "active" | "isactive" | "enabled",
    UserType "user_type" "usertype",
    CreatedAt "created_at" "createdat" | "created" | "datejoined",
    Group "group" "group" | "groupname",
    Discount "discount_percent" "discountpercent" | "discountpercentage" | "discount",
    ExemptFrom "exempt_from" "exemptfrom",
    ExemptUntil "exempt_until" "exemptuntil",
}

/// The names that matched no column.
#[derive(Default)]
pub struct Unknown(BTreeSet<String>);

impl Unknown {
    const MAX: usize = 50;

    /// The column for each name. Fails if two names mean the same one.
    pub fn sort_out<'a>(
        &mut self,
        names: impl Iterator<Item = &'a str>,
    ) -> Result<Vec<Option<Column>>, String> {
        let mut first_names = [None; Column::COUNT];
        let mut columns = Vec::new();
        for name in names.map(str::trim) {
            let column = Column::named(name);
            if let Some(column) = column {
                if let Some(first) = first_names[column as usize].replace(name) {
                    let (first, name) = (quote(first), quote(name));
                    return Err(format!("{first} and {name} both mean {column}; keep one of them"));
                }
            } else if !name.is_empty() && self.0.len() < Self::MAX {
                self.0.insert(quote(name));
            }
            columns.push(column);
        }
        Ok(columns)
    }

    pub fn names(&self) -> Vec<&str> {
        self.0.iter().map(String::as_str).collect()
    }
}
