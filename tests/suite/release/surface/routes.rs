//! Every route, pages included, and the names of the metrics.

use super::*;
use crate::release::scene::Scene;

const TOKEN: &str = "the-metrics-token-of-the-release-tests";

async fn with_everything_on() -> Scene {
    let settings = format!("metrics_token = '{TOKEN}'\nservice_keys = ['{TOKEN}']");
    Scene::on(Installation::new("").await, &settings).await
}

async fn metrics(server: &TestServer) -> String {
    server.anonymous().get("/metrics").bearer(TOKEN).await.assert_status(200).text
}

#[tokio::test]
async fn every_route_still_answers_to_its_methods() {
    for release in Release::all() {
        let (scene, list) = (with_everything_on().await, release.surface("routes.txt"));
        let mut breaches = Vec::new();
        for entry in entries(&list) {
            let (methods, route) = entry.split_once(' ').unwrap();
            let path = route.replace("{provider}", "google").replace(['{', '}'], "");
            for method in methods.split(',') {
                let status = scene.browser().request(method.parse().unwrap(), &path).await.status;
                // A lost `/magic-link/code` would be answered by `/magic-link/{token}`. Only the
                // metrics tell which route it was.
                let label = format!("method=\"{method}\",route=\"{route}\"");
                if matches!(status, 404 | 405 | 500..) || !metrics(&scene).await.contains(&label) {
                    breaches.push(format!("{method} {route} is gone: its path gave {status}"));
                }
            }
        }
        assert_none(&breaches);
    }
}

#[tokio::test]
async fn every_metric_keeps_its_name() {
    let scene = with_everything_on().await;
    scene.anonymous().get("/healthz").await.assert_status(200);
    let now = metrics(&scene).await;

    for release in Release::all() {
        for name in entries(&release.surface("metrics.txt")) {
            let is_sample = |line: &str| line.split([' ', '{']).next() == Some(name);
            assert!(now.lines().any(is_sample), "{name} is gone");
        }
    }
}
