//! The real drivers against the controller models.

mod asynch;
mod bring_up;
mod commands;
mod controllers;
mod faults;
mod model;
mod own_profiles;
mod power_on;
mod refresh;
mod rscg_commands;
mod rscg_screen;
mod scene;
mod settings;
mod st7920;
mod turned;
