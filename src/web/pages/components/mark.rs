//! The providers' marks, from Bootstrap Icons.

use icondata_bs::*;
use leptos::prelude::*;

/// Nothing, unless the provider has the name of a well-known service.
#[component]
pub fn Mark(provider: String) -> Option<AnyView> {
    let icon = match provider.as_str() {
        "amazon" => BsAmazon,
        "apple" => BsApple,
        "discord" => BsDiscord,
        "facebook" => BsFacebook,
        "github" => BsGithub,
        "gitlab" => BsGitlab,
        "google" => BsGoogle,
        "linkedin" => BsLinkedin,
        "microsoft" => BsMicrosoft,
        "slack" => BsSlack,
        "twitch" => BsTwitch,
        _ => return None,
    };
    let mark = view! {
        <svg class="mark" viewBox=icon.view_box aria-hidden="true" inner_html=icon.data></svg>
    };
    Some(mark.into_any())
}
