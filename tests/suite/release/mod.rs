//! What each release stored and offered, held against today's code.
//!
//! Each `schema-*` folder was written by one release, and is never edited. `stored` opens its data,
//! `surface` looks for its routes, fields, flags and settings, and `making` writes the next folder.

mod cast;
mod fixture;
mod likeness;
mod making;
mod scene;
mod stored;
mod surface;
mod views;
