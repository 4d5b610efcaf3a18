//! Tells from a column's name whether it bears on who may sign in.
//!
//! Every system has its own names for this, and one that is missed lets a barred user in. So a
//! name is taken apart into words, where other columns are looked up in a list.

use super::words::{Words, letters, words};

#[derive(Clone, Copy, PartialEq)]
pub enum Sign {
    /// True, or any date, bars: `disabled`, `deleted_at`.
    Bars,
    /// A date to come bars: `banned_until`.
    BarsUntil,
    /// ASP.NET's `LockoutEnd`, which holds unless [`Sign::LockoutEnabled`] is false.
    LockoutEnd,
    LockoutEnabled,
    /// It may bar the user, or be about something else: `forum_banned`.
    MayBar,
    /// False bars: `enabled`.
    Allows,
    /// A date gone by bars: `account_expires`.
    AllowsUntil,
    Status,
    /// A status in which 0 is the usual one, as in WordPress.
    UserStatus,
    /// `state` or `role`, of which few values bar.
    Label,
    /// The status of the account, or of something else: `membership_status`.
    OtherStatus,
    /// Active Directory's `userAccountControl`.
    ControlBits,
    SecondStep,
    /// The type of one of the user's credentials, which may be a second step.
    CredentialType,
    Verified {
        /// Without that, the proof may have been of a phone.
        names_address: bool,
        is_date: bool,
    },
    /// It may hold JSON with more about the user: `app_metadata`.
    Container,
}

/// Words that leave a name's meaning as it is.
const FILLER: Words = Words(
    "is was has been user account acct member login logon signin access auth admin by manually \
     temporarily temp permanently perma soft hard marked as flag flags ns pwd profile meta data \
     raw app public private custom claims attributes fields properties traits security moderation \
     info details extra status state value",
);
/// Fewer, for words that are often said of other things, as in `public_profile_enabled`.
const ACCOUNT: Words = Words(
    "is user account acct member login signin access status flag metadata meta app attributes \
     fields moderation",
);
const WHEN: Words = Words("at on date time stamp ts dt utc gmt since");
const UNTIL: Words = Words("until till til to end ends expires expire expiry expiration");
/// These bar in most company. The rest do only with [`FILLER`].
pub const PLAINLY_BARRED: Words =
    Words("disabled blocked banned locked suspended deactivated deleted");
pub const BARRED: Words = Words(
    "disable block ban lock lockout lockedout suspend suspension deactivation deletion delete \
     inactive archived removed discarded trashed frozen terminated revoked closed barred \
     blacklisted denylisted denied rejected spam spammer deprovisioned compromised del prohibitlogin \
     nologin notactive blockcredential",
);
const ALLOWED: Words = Words(
    "active enable enabled activated approved allowed canlogin cansignin allowlogin nonlocked \
     nonexpired",
);
/// [`FILLER`] in a path, but a subject of its own in one name: `profile_locked`.
const PARTS: Words = Words("profile data app public private");
/// Under another key, these say what the user may do to others: `admin.ban`.
const ORDERS: Words = Words("disable block ban lock suspend delete");
/// What else can be disabled, blocked or deleted.
const OTHER_SUBJECTS: Words = Words(
    "notification notifications alerts email emails mail sms push newsletter marketing ads \
     tracking analytics comment comments post posts messages chat subscription plan billing \
     payment card price password phone avatar theme feature features preferences users count \
     reason last previously",
);
const SECOND_STEP_WORDS: Words =
    Words("otp hotp mfa tfa u2f fido fido2 yubikey authy gauth oath factors");
const SECOND_STEP_PARTS: Words = Words(
    "totp 2fa 2sv twofa twostep 2step secondfactor secondstep multifactor authenticator otpsecret \
     otpkey otpenabled otprequired mfaenabled mfasecret backupcode recoverycodes otpseed otpauth \
     tfasecret googleauthsecret webauthn",
);
/// What a system keeps about a second step, whether or not the user has one.
const INCIDENTAL: Words = Words(
    "attempts failed expires expiry sent digits period algorithm issuer prompted reminder skipped \
     dismissed grace disabled available eligible updated risk",
);
const ADDRESS: Words = Words("is has email mail address primary");

impl Sign {
    /// `name` has dots between the keys that lead to a nested value.
    pub fn named(name: &str) -> Option<Self> {
        let plain = letters(name);
        match plain.as_str() {
            "" | "value" => None,
            "lockoutenabled" => Some(Self::LockoutEnabled),
            "lockoutend" | "lockoutenddateutc" => Some(Self::LockoutEnd),
            "accountexpired" | "userexpired" => Some(Self::Bars),
            "userstatus" => Some(Self::UserStatus),
            "useraccountcontrol" => Some(Self::ControlBits),
            "credentialstype" => Some(Self::CredentialType),
            "state" | "role" | "roles" | "flags" => Some(Self::Label),
            _ if name.contains('.') && Words("active").stands_among(&plain, &[FILLER]) => {
                Some(Self::Allows)
            }
            "expired" | "isexpired" => Some(Self::MayBar),
            _ => match Self::of_whole(&plain) {
                Some(Self::Bars) if is_about_a_part(name) => Some(Self::MayBar),
                Some(Self::Allows) if is_about_a_part(name) => None,
                sign => sign.or_else(|| Self::of_part(&plain, &words(name))),
            },
        }
    }

    /// Whether it is surely about who may sign in.
    pub fn is_decisive(self) -> bool {
        !matches!(self, Self::MayBar | Self::Label | Self::OtherStatus | Self::Container)
    }

    /// The meaning of a name whose every word we know.
    fn of_whole(name: &str) -> Option<Self> {
        let reads = |stems: Words, rest: &[Words]| stems.stands_among(name, rest);
        let bars = |rest: &[Words]| reads(PLAINLY_BARRED, rest) || reads(BARRED, rest);
        let verified = |is_date| Self::Verified { names_address: name.contains("mail"), is_date };
        let is_of_account = name.contains("account") || name.contains("user");
        Some(if reads(Words("verified confirmed"), &[ADDRESS]) {
            verified(false)
        } else if reads(Words("verified confirmed"), &[ADDRESS, WHEN])
            || (reads(Words("verification confirmation validated"), &[ADDRESS, WHEN])
                && name.contains("mail")
                && WHEN.iter().any(|word| word != "on" && name.ends_with(word)))
        {
            verified(true)
        } else if bars(&[FILLER, WHEN]) {
            Self::Bars
        } else if bars(&[FILLER, WHEN, UNTIL]) {
            Self::BarsUntil
        } else if reads(ALLOWED, &[ACCOUNT]) {
            Self::Allows
        } else if is_of_account && reads(UNTIL, &[Words("user account valid active"), WHEN]) {
            Self::AllowsUntil
        } else if reads(Words("status"), &[Words("user account acct access moderation")])
            || reads(Words("state"), &[Words("account acct")])
        {
            Self::Status
        } else if reads(Words("status state role roles"), &[FILLER]) {
            Self::Label
        } else if reads(FILLER, &[FILLER]) {
            Self::Container
        } else {
            return None;
        })
    }

    fn of_part(name: &str, words: &[String]) -> Option<Self> {
        let has = |list: Words| words.iter().any(|word| list.has(word));
        if has(SECOND_STEP_WORDS) || SECOND_STEP_PARTS.iter().any(|part| name.contains(part)) {
            return (!has(INCIDENTAL)).then_some(Self::SecondStep);
        }
        if has(OTHER_SUBJECTS) {
            None
        } else if has(PLAINLY_BARRED) {
            Some(Self::MayBar)
        } else {
            has(Words("status state")).then_some(Self::OtherStatus)
        }
    }
}

fn is_about_a_part(name: &str) -> bool {
    let (path, key) = name.rsplit_once('.').unwrap_or(("", name));
    words(key).iter().any(|word| PARTS.has(word)) || (!path.is_empty() && ORDERS.has(&letters(key)))
}
