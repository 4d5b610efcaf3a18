//! Running the server: settings, commands, mail, load, outages and upkeep.

mod commands;
mod crash;
mod load;
mod mail;
mod outage;
mod settings;
mod sweeper;
