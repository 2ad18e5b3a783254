//! `man`: the manual page, made from the same definitions as `--help`.

use std::io::{self, Write};

/// One page for everything, with a section for each command that lists what it adds.
pub fn page(program: &clap::Command, out: &mut dyn Write) -> io::Result<()> {
    let page = clap_mangen::Man::new(program.clone());
    page.render_title(out)?;
    page.render_name_section(out)?;
    writeln!(
        out,
        ".SH SYNOPSIS\n\\fBhuffwalk\\fR [\\fIFILE\\fR] [\\fIOPTIONS\\fR]\n.br\n\\fBhuffwalk\\fR \\fICOMMAND\\fR ..."
    )?;
    writeln!(
        out,
        ".SH DESCRIPTION\nWith no command, huffwalk opens the lesson. The right arrow takes a step, ? lists the keys, and q quits."
    )?;
    page.render_options_section(out)?;
    for command in program.get_subcommands() {
        writeln!(
            out,
            ".SH \"HUFFWALK {}\"\n{}.",
            command.get_name().to_uppercase(),
            command.get_about().unwrap_or_default()
        )?;
        let (shared, own): (Vec<_>, Vec<_>) = command
            .get_arguments()
            .filter(|arg| !arg.is_hide_set())
            .partition(|arg| {
                program
                    .get_arguments()
                    .any(|other| other.get_id() == arg.get_id())
            });
        let shared: Vec<_> = shared
            .iter()
            .map(|arg| {
                arg.get_long()
                    .map_or("FILE".into(), |long| format!("\\-\\-{long}"))
            })
            .collect();
        if !shared.is_empty() {
            writeln!(out, "It takes {}.", shared.join(", "))?;
        }
        for arg in own {
            let name = arg
                .get_long()
                .map_or(arg.get_id().as_str().to_uppercase(), |long| {
                    format!("\\-\\-{long}")
                });
            writeln!(
                out,
                ".TP\n\\fB{name}\\fR\n{}",
                arg.get_help().unwrap_or_default()
            )?;
        }
    }
    writeln!(
        out,
        ".SH ENVIRONMENT\n.TP\n\\fBHUFFWALK_CONFIG\\fR\nA file of default flags, one a line, with # for comments. \
         Without it, huffwalk/config in the system's folder for settings is read. If it is empty, none is."
    )?;
    writeln!(
        out,
        ".SH \"EXIT STATUS\"\n0 for success, 1 for bad data or a failed check, 2 for bad usage."
    )
}
