//! What a page says of the step that led to it.

use crate::words::{Phrase, t};

/// Declares the messages that a redirect can ask the next page to show. The URL carries only a
/// key, so nobody can put words of their own on our page.
macro_rules! notices {
    ($($name:ident $key:literal $text:expr,)+) => {
        #[derive(Clone, Copy)]
        pub enum Notice {
            $($name,)+
        }

        impl Notice {
            /// The query parameter that asks for this notice.
            pub fn param(self) -> (&'static str, &'static str) {
                ("notice", match self {
                    $(Self::$name => $key,)+
                })
            }

            pub fn text(key: &str) -> Option<Phrase> {
                match key {
                    $($key => Some($text),)+
                    _ => None,
                }
            }
        }
    };
}

notices! {
    SignedOut "signed-out" t!("notice-signed-out"),
    SignedOutEverywhere "signed-out-everywhere" t!("notice-signed-out-everywhere"),
    DeviceSignedOut "device-signed-out" t!("notice-device-signed-out"),
    Withdrawn "withdrawn" t!("notice-withdrawn"),
    Done "done" t!("notice-done"),
    Mailed "mailed" t!("notice-mailed"),
    Queued "queued" t!("notice-queued"),
    TypeAgain "type-again" t!("notice-type-again"),
    Saved "saved" t!("notice-saved"),
    EmailChanged "email-changed" t!("notice-email-changed"),
    Deleted "deleted" t!("notice-deleted"),
    Cleared "cleared" t!("notice-cleared"),
    Cancelled "cancelled" t!("notice-cancelled"),
    ProveToLink "prove-to-link" t!("notice-prove-to-link"),
    Linked "linked" t!("notice-linked"),
    Unlinked "unlinked" t!("notice-unlinked"),
    StartAgain "start-again" t!("notice-start-again"),
    PasskeyAdded "passkey-added" t!("notice-passkey-added"),
    PasskeyRemoved "passkey-removed" t!("notice-passkey-removed"),
    TwoStepOff "two-step-off" t!("notice-two-step-off"),
    Resent "resent" t!("notice-resent"),
    VerifyFirst "verify-first" t!("notice-verify-first"),
    Requested "requested" t!("notice-requested"),
    ResetAndCleared "reset-cleared" t!("notice-reset-cleared"),
    Joined "joined" t!("notice-joined"),
    Founded "founded" t!("notice-founded"),
    Switched "switched" t!("notice-switched"),
    Member "member" t!("notice-member"),
    Declined "declined" t!("notice-declined"),
    HandedOver "handed-over" t!("notice-handed-over"),
    Left "left" t!("notice-left"),
    Dissolved "dissolved" t!("notice-dissolved"),
    Verified "verified" t!("notice-verified"),
    PasswordChanged "password-changed" t!("notice-password-changed"),
}
