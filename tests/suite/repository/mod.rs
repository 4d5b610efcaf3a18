//! Files in the repository that must agree with each other. These tests start no server.

mod migrations;
mod security_page;
