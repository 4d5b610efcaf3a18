//! Vestibule is a self-hosted sign-in server. Most people want the `vestibule` binary; this
//! library starts the same server inside another program, such as a test.
//!
//! Each module imports only from those listed after it: `cli`, `server`, `web`, `jobs`, `flows`,
//! `store`, `mail`, `providers`, `stripe`, `outbound`, `user_file`, `crypto`, `config`, `words`,
//! `domain`.

#![recursion_limit = "256"]

mod captcha;
mod cli;
mod config;
mod crypto;
mod domain;
mod flows;
mod jobs;
mod mail;
mod outbound;
mod providers;
mod server;
mod store;
mod stripe;
mod user_file;
mod web;
mod words;

pub use cli::run_cli;
pub use config::Settings;
pub use domain::Clock;
pub use server::Server;
