//! Bad input to the commands and the settings, the audit trail, and `doctor`.

use super::*;

#[tokio::test]
async fn a_command_that_cannot_be_right_says_why_and_changes_nothing() {
    let server = TestServer::with("apps.fixed.groups = 'admins'").await;
    run(&server, &["app create wiki --group admins", &format!("user create {ADA} --no-password")])
        .await;
    let before = server.json_of("app list").await;

    for (command, cause) in [
        ("group create Staff", "lower-case letters"),
        ("group create admins", "exists already"),
        ("group create everyone", "stands for all users"),
        ("group delete admins", "cannot be deleted"),
        ("group list staff", "group create staff"),
        ("group add staff ada@example.com", "no group `staff`"),
        ("group remove staff ada@example.com", "no group `staff`"),
        ("user invite bob@example.com --group staff", "no group `staff`"),
        ("user create bob@example.com --no-password --group staff", "no group `staff`"),
        ("user uninvite bob@example.com", "no open invitation"),
        ("app create token", "built-in"),
        ("app create wiki", "exists already"),
        ("app create new --url wiki.example.org", "not a plain URL"),
        ("app create new --public-path static/*", "not a path pattern"),
        ("app edit wiki --title=", "`title`"),
        ("app edit fixed --no-groups", "in the settings"),
        ("app delete fixed", "in the settings"),
        ("app show new", "no app `new`"),
    ] {
        assert_refused(&server, command, cause).await;
    }
    assert_eq!(server.json_of("app list").await, before);
    assert_eq!(server.db.count("users").await, 1);
}

#[test]
fn a_setting_that_cannot_be_right_is_named() {
    for (text, name) in [
        ("sign_up.mode = 'invited'", "sign_up.mode"),
        ("sign_up.domains = '*.example.com'", "sign_up.domains"),
        ("sign_up.domains = []", "sign_up.domains"),
        ("sign_up.groups = 'admins'", "sign_up.groups"),
        ("two_step.required = ['All Staff']", "two_step.required"),
        ("apps.Wiki.title = 'Wiki'", "apps.Wiki"),
        ("apps.pages.title = 'Pages'", "apps.pages"),
        ("apps.wiki.group = 'staff'", "apps.wiki.group"),
        ("apps.wiki.groups = []", "apps.wiki.groups"),
        ("apps.wiki.public_paths = ['/*.css']", "apps.wiki.public_paths"),
        ("apps.wiki.public_paths = ['/a/../b']", "apps.wiki.public_paths"),
    ] {
        let refusal = format!("{:#}", vestibule::Settings::from_toml(text).err().expect(text));
        assert!(refusal.contains(&format!("`{name}`")), "{text}: {refusal}");
    }
}

#[tokio::test]
async fn each_change_is_one_audit_event() {
    let server = TestServer::start().await;
    server.json_of(&format!("user create {ADA} --no-password")).await;
    let mut expected = vec!["signed_up"];

    for (command, event) in [
        ("group create staff", Some("group_created")),
        ("group add staff ada@example.com", Some("group_joined")),
        ("group add staff ada@example.com", None),
        ("group remove staff ada@example.com", Some("group_left")),
        ("app create wiki --group staff", Some("app_created")),
        ("app edit wiki --title Wiki", Some("app_changed")),
        ("app edit wiki --title Wiki", None),
        ("app delete wiki", Some("app_deleted")),
        ("user invite bob@example.com", Some("invited")),
        ("user uninvite bob@example.com", Some("invitation_withdrawn")),
        ("group delete staff", Some("group_deleted")),
    ] {
        server.json_of(command).await;
        expected.extend(event);
    }

    assert_eq!(server.db.column("SELECT event FROM audit_events ORDER BY id").await, expected);
}

#[tokio::test]
async fn the_doctor_warns_of_what_was_probably_not_meant() {
    let settings = "public_url = 'https://id.example.com'\ntwo_step.required = 'everybody'
        apps.good = { url = 'https://good.example.org', groups = 'admins' }
        apps.lost = { url = 'https://lost.example.org', groups = 'staf' }
        apps.open.url = 'https://open.example.org'
        apps.plain = { url = 'http://id.example.com', groups = 'admins' }
        apps.twin = { url = 'https://lost.example.org/', groups = 'admins' }
        apps.nowhere.groups = 'admins'";
    let server = TestServer::with(settings).await;

    let report = server.run(&["doctor"]).await.stdout;

    for warning in [
        "`lost` names the missing group `staf`",
        "`open` is open to anyone",
        "`twin` has the `url` of `lost`",
        "`plain` is on plain http",
        "`nowhere` has no `url`",
        "`two_step.required` names the missing group `everybody`",
    ] {
        assert!(report.contains(warning), "{warning}: {report}");
    }
    assert!(!report.contains("`good`"), "{report}");
}
