//! No two users have the same `legacyUserId`.

use super::*;

async fn numbers(installation: &Installation) -> Vec<String> {
    installation.db.column("SELECT legacy_user_id FROM users ORDER BY id").await
}

#[tokio::test]
async fn a_number_goes_to_the_user_whose_id_it_was_and_the_others_are_named() {
    let installation = Installation::new("").await;
    let file = "id,email\nabc,a@x.org\n01,b@x.org\n1,c@x.org\n+1,d@x.org\n,e@x.org\n007,f@x.org\n";

    let run = import(&installation, file).await;

    assert!(run.stderr.contains("1 belongs to c@x.org, so a@x.org gets -3"), "{run:?}");
    assert_reports(run, "Imported: 6");
    assert_eq!(numbers(&installation).await, ["-3", "-1", "1", "-2", "5", "7"]);
    assert_eq!(import(&installation, file).await.stderr, "");
}

#[tokio::test]
async fn numbers_stay_apart_across_batches_and_runs() {
    let installation = Installation::new("").await;
    let rows: String = (2..600).map(|n| format!("0{n},user{n}@x.org\n")).collect();
    import(&installation, format!("id,email\n,first@x.org\n{rows}1,last@x.org\n")).await;

    let run = import(&installation, "id,email\n2,later@x.org\n").await;

    assert!(run.stderr.contains("2 belongs to user2@x.org, so later@x.org gets -2"), "{run:?}");
    let distinct = "(SELECT DISTINCT legacy_user_id FROM users) AS numbers";
    assert_eq!(installation.db.count(distinct).await, 601);
}

#[tokio::test]
async fn a_linked_or_waiting_record_does_not_bring_a_number_that_is_taken() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    server.unverified_user(BOB).await;
    import(&server, format!("id,email\nabc,{ADA}\nxyz,{BOB}\n1,c@x.org\n2,d@x.org\n")).await;

    server.reset_password(BOB, NEW_PASSWORD).await;

    assert_eq!(numbers(&server).await, ["-1", "-2", "1", "2"]);
    assert_eq!(user_of(&server, BOB, NEW_PASSWORD).await["legacyUserId"], -2);
}
