use std::process::ExitCode;

fn main() -> ExitCode {
    vestibule::run_cli()
}
