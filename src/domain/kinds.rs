//! Closed sets of words. Each word is stored, so it may be added to but never respelled.

/// Declares an enum whose variants are stored, sent and parsed as fixed words.
macro_rules! words {
    ($(#[$meta:meta])* $name:ident {
        $($(#[$variant_meta:meta])* $variant:ident = $word:literal,)+
    }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
        pub enum $name {
            $($(#[$variant_meta])* #[serde(rename = $word)] $variant,)+
        }

        impl $name {
            pub fn as_str(self) -> &'static str {
                match self {
                    $(Self::$variant => $word,)+
                }
            }
        }

        impl std::str::FromStr for $name {
            type Err = String;

            fn from_str(text: &str) -> Result<Self, String> {
                match text {
                    $($word => Ok(Self::$variant),)+
                    _ => Err(format!("`{text}` is not one of {}", [$($word),+].join(", "))),
                }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str(self.as_str())
            }
        }
    };
}
pub(super) use words;

words! {
    /// The door that a request came through.
    Channel {
        Pages = "pages",
        Token = "token",
        Cookie = "cookie",
        Code = "code",
        Org = "org",
        /// An app that signs people in through OpenID Connect.
        OpenId = "openid",
        Admin = "admin",
    }
}

impl Channel {
    pub const APIS: [Self; 4] = [Self::Token, Self::Cookie, Self::Code, Self::Org];

    /// Whether its word is also a `client_id`, which no app may then have.
    pub fn names_a_client(word: &str) -> bool {
        word.parse().is_ok_and(|channel| channel == Self::Pages || Self::APIS.contains(&channel))
    }
}

words! {
    UserType {
        Subscribed = "SUBS",
        Regular = "REGU",
    }
}

words! {
    /// How an account was first made.
    AuthType {
        Email = "EMAI",
        Google = "GOOG",
        Apple = "APPE",
        Microsoft = "MSFT",
        GitHub = "GITH",
        OpenId = "OIDC",
    }
}

impl AuthType {
    pub fn label(self) -> &'static str {
        match self {
            Self::Email => "Email",
            Self::Google => "Google",
            Self::Apple => "Apple",
            Self::Microsoft => "Microsoft",
            Self::GitHub => "GitHub",
            Self::OpenId => "OpenID Connect",
        }
    }
}

words! {
    /// How a person showed who they are.
    Method {
        SignUp = "sign_up",
        Password = "password",
        Provider = "provider",
        Verification = "verification",
        Reset = "reset",
        MagicLink = "magic_link",
        Invitation = "invitation",
        /// Before a sensitive change, by someone who has no password.
        MailedCode = "mailed_code",
        /// The device that changed the password stays signed in, under a new session.
        PasswordChange = "password_change",
        Passkey = "passkey",
        /// Any first step, and then an authenticator or recovery code.
        SecondStep = "second_step",
    }
}

impl Method {
    /// Whether it needs no code after it. A new method does, unless it is listed here.
    pub fn is_two_steps(self) -> bool {
        matches!(self, Self::Passkey | Self::SecondStep)
    }
}

words! {
    /// What a mailed link or code is for.
    Purpose {
        Verify = "verify",
        Reset = "reset",
        MagicLink = "magic_link",
        Register = "register",
        ChangeEmail = "change_email",
        /// A sensitive change by someone who has no password.
        Confirm = "confirm",
        Invitation = "invitation",
    }
}

words! {
    /// What a sync with Stripe came to.
    SyncStatus {
        Migrated = "MIGR",
        Skipped = "SKIP",
        Failed = "FAIL",
        /// Stands beside another status, for something that the operator should look at.
        Review = "REVW",
    }
}

words! {
    /// What queued work waits for. No kind holds up another.
    WorkKind {
        Mail = "mail",
        Stripe = "stripe",
        Apple = "apple",
        Logout = "logout",
    }
}

words! {
    /// What signs a JWT.
    #[derive(Default)]
    Algorithm {
        #[default]
        Rs256 = "RS256",
        Es256 = "ES256",
    }
}

words! {
    /// A way in which an app may get tokens.
    GrantType {
        Code = "authorization_code",
        Refresh = "refresh_token",
        Device = "device_code",
        Credentials = "client_credentials",
    }
}

words! {
    /// The `typ` of an access token. Some libraries refuse the standard one.
    #[derive(Default)]
    TokenType {
        #[default]
        Standard = "at+jwt",
        Plain = "JWT",
    }
}

words! {
    /// What a user is in an organization.
    Role {
        Owner = "owner",
        Admin = "admin",
        Member = "member",
    }
}

impl Role {
    pub const ALL: [Self; 3] = [Self::Member, Self::Admin, Self::Owner];

    /// Whether someone in this role may give the other role, and change or remove whoever has it.
    pub fn manages(self, other: Self) -> bool {
        self == Self::Owner || (self == Self::Admin && other != Self::Owner)
    }
}

words! {
    /// Whether a user can get in, or why not.
    UserStatus {
        Active = "active",
        Unverified = "unverified",
        Waiting = "waiting",
        Deactivated = "deactivated",
    }
}
