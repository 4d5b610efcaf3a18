//! Running the server: settings, mail, load, outages and upkeep.

mod load;
mod mail;
mod outage;
mod settings;
mod sweeper;
