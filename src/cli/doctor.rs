//! `vestibule doctor`

use anyhow::{Result, ensure};
use clap::Args;

use super::output::Output;
use crate::config::Settings;
use crate::domain::{Clock, Email};
use crate::flows::admin::upkeep::doctor::{self, Status};
use crate::web;

#[derive(Args)]
pub struct Command {
    /// Send a test mail to this address. Without it, the SMTP login alone is tried
    #[arg(long, value_name = "ADDRESS")]
    mail_to: Option<Email>,
}

pub async fn run(settings: Result<Settings>, out: Output, command: Command) -> Result<()> {
    let settings = settings.and_then(|settings| web::check(&settings).map(|()| settings));
    let findings = doctor::examine(settings, Clock::system(), command.mail_to).await;
    if out.json {
        let records = findings.iter().map(|finding| {
            record! {
                "check": finding.check,
                "status": finding.status.as_str(),
                "detail": finding.detail,
                "remedy": finding.remedy,
            }
        });
        out.table(records.collect(), "");
    } else {
        for finding in &findings {
            out.line(&format!(
                "{:8} {}: {}",
                finding.status.as_str(),
                finding.check,
                finding.detail
            ));
            if let Some(remedy) = &finding.remedy {
                out.line(&format!("{:8} {remedy}", ""));
            }
        }
    }
    let problems = findings.iter().filter(|finding| finding.status == Status::Problem).count();
    ensure!(problems == 0, "{problems} of {} checks found a problem", findings.len());
    Ok(())
}
