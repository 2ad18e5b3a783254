//! `man`: the manual page, made from the same definitions as `--help`.

use std::io::{self, Write};

use clap::{Arg, Command};

const INTRODUCTION: &str = "\
.SH SYNOPSIS
\\fBhuffwalk\\fR [\\fIFILE\\fR] [\\fIOPTIONS\\fR]
.br
\\fBhuffwalk\\fR \\fICOMMAND\\fR ...
.SH DESCRIPTION
With no command, huffwalk opens the lesson. \
The right arrow takes a step, ? lists the keys, and q quits.";

const ENDING: &str = "\
.SH ENVIRONMENT
.TP
\\fBHUFFWALK_CONFIG\\fR
A file of default flags, one a line, with # for comments. \
Without it, huffwalk/config in the system's folder for settings is read. If it is empty, none is.
.SH \"EXIT STATUS\"
0 for success, 1 for bad data or a failed check, 2 for bad usage.";

/// One page for everything, with a section for each command that lists what it adds.
pub fn page(program: &Command, out: &mut dyn Write) -> io::Result<()> {
    let page = clap_mangen::Man::new(program.clone());
    page.render_title(out)?;
    page.render_name_section(out)?;
    writeln!(out, "{INTRODUCTION}")?;
    page.render_options_section(out)?;
    for command in program.get_subcommands() {
        write_section(command, program, out)?;
    }
    writeln!(out, "{ENDING}")
}

fn write_section(command: &Command, program: &Command, out: &mut dyn Write) -> io::Result<()> {
    let title = command.get_name().to_uppercase();
    let about = command.get_about().unwrap_or_default();
    writeln!(out, ".SH \"HUFFWALK {title}\"\n{about}.")?;

    let mut shared = Vec::new();
    let mut own = Vec::new();
    for arg in command.get_arguments().filter(|arg| !arg.is_hide_set()) {
        let mut of_lesson = program.get_arguments();
        if of_lesson.any(|other| other.get_id() == arg.get_id()) {
            shared.push(name_of(arg));
        } else {
            own.push(arg);
        }
    }
    if !shared.is_empty() {
        writeln!(out, "It takes {}.", shared.join(", "))?;
    }
    for arg in own {
        let help = arg.get_help().unwrap_or_default();
        writeln!(out, ".TP\n\\fB{}\\fR\n{help}", name_of(arg))?;
    }
    Ok(())
}

fn name_of(arg: &Arg) -> String {
    match arg.get_long() {
        Some(long) => format!("\\-\\-{long}"),
        None => arg.get_id().as_str().to_uppercase(),
    }
}
