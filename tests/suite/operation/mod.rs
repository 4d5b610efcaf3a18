//! Running the server: settings, commands, mail, load, outages and upkeep.

mod commands;
mod crash;
mod load;
mod mail;
mod nodes;
mod outage;
mod service;
mod settings;
mod sweeper;
