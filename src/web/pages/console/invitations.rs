//! Invitations.

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use super::prelude::*;
use crate::flows::admin::{Page as Part, groups, invitations};
use crate::flows::records::invitations::{Invitation, all_open};

const PATH: &str = "/admin/invitations";

pub async fn show(desk: Desk) -> Reply {
    let page =
        Part::within(all_open(&desk.app).await?, desk.after(), PAGE, |it| it.email.to_string());
    let pager = desk.pager(PATH, page.next, &[]);
    let address = desk.entry(Entry::new("email", t!("email-address"), Kind::Line), "");
    let hint = t!("console-invite-hint");
    let groups = desk.group_boxes(&groups::names(&desk.app).await?, Some(hint), |_| false);
    desk.screen(t!("invitations"), move || {
        view! {
            <form class="card" method="post" action=PATH novalidate>
                {address}
                {groups}
                <div class="actions"><button class="button">{t!("console-invite")}</button></div>
            </form>
            {list(page.items.into_iter().map(row).collect(), t!("console-no-invitations"))}
            {pager}
            <p class="hint">{t!("console-other-invitations")}</p>
        }
    })
}

fn row(Invitation { email, groups, expires_at, .. }: Invitation) -> AnyView {
    let path = format!("{PATH}/{}", utf8_percent_encode(email.as_str(), NON_ALPHANUMERIC));
    let detail =
        facts([joined(groups), Some(t!("good-until", time = words::moment(expires_at)).into())]);
    let resend = press(
        format!("{path}/resend"),
        t!("console-resend"),
        t!("console-resend-to", address = email),
    );
    let name = t!("withdraw-invitation", address = email);
    view! {
        <Row title=email.to_string() detail>
            <div class="actions">{resend}<Go to=format!("{path}/withdraw") label=t!("withdraw") name grave=true /></div>
        </Row>
    }
    .into_any()
}

pub async fn send(desk: Desk) -> Reply {
    let (by, email) = (desk.actor()?, desk.email()?);
    invitations::send(&desk.app, by, &email, desk.ticked("groups"))
        .await?
        .map_err(beside_address_or_groups)?;
    done(PATH, Notice::Mailed)
}

pub async fn resend(desk: Desk) -> Reply {
    invitations::resend(&desk.app, desk.actor()?, &desk.named("address")?).await??;
    done(PATH, Notice::Mailed)
}

pub async fn ask(desk: Desk) -> Reply {
    let open = invitations::find(&desk.app, &desk.named("address")?).await??;
    let title = t!("withdraw-invitation", address = open.email);
    let loss = t!("console-withdraw-loss");
    desk.ask(Question::grave(title, loss, t!("withdraw")), PATH.into())
}

pub async fn withdraw(desk: Desk) -> Reply {
    invitations::withdraw(&desk.app, desk.actor()?, &desk.named("address")?).await??;
    done(PATH, Notice::Done)
}
