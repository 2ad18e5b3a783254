//! The `huffwalk` program.

fn main() -> std::process::ExitCode {
    huffwalk::run()
}
