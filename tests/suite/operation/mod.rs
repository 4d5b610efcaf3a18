//! Running the server: settings, commands, mail, load, outages and upkeep.

mod commands;
mod crash;
mod health;
mod keep_alive;
mod load;
mod mail;
mod nodes;
mod outage;
mod postgresql;
mod service;
mod settings;
mod sweeper;
