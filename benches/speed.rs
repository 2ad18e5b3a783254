//! Times huffwalk beside pigz, and prints the tables of `docs/performance.md`.
//!
//!     cargo bench --features harness [-- FILE...]
//!
//! The files are joined and repeated to just under 100 MB. Without any, it makes a text of its own.
//! It needs `pigz`, and GNU `time` for the memory.

use std::error::Error;
use std::process::Command;
use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyCode};
use huffwalk::harness::Driver;

type Outcome<T> = Result<T, Box<dyn Error>>;

const SIZE: usize = 100_000_000;
const RUNS: usize = 11;
const STEPS: usize = 400;
/// The program, with no file of defaults.
const VARIABLES: [(&str, &str); 2] = [
    ("HUFFWALK", env!("CARGO_BIN_EXE_huffwalk")),
    ("HUFFWALK_CONFIG", ""),
];

/// Words of English letter frequencies, with the commonest words much the commonest.
fn made_text() -> Vec<u8> {
    const LETTERS: &[u8] =
        b"eeeeeeeeeeeetttttttttaaaaaaaaooooooooiiiiiiinnnnnnnsssssshhhhhhrrrrrrddddlllluuucccmmwwffggyyppbvk";
    let mut dice = fastrand::Rng::with_seed(1952);
    let words: Vec<Vec<u8>> = (0..8192)
        .map(|_| {
            (0..dice.usize(1..9))
                .map(|_| LETTERS[dice.usize(..LETTERS.len())])
                .collect()
        })
        .collect();
    let mut text: Vec<u8> = Vec::new();
    while text.len() < 1_000_000 {
        let start = text.len();
        text.extend(&words[8192f64.powf(dice.f64()) as usize - 1]);
        if dice.u8(..12) == 0 {
            text[start].make_ascii_uppercase();
        }
        text.extend_from_slice(
            [
                " ", " ", " ", " ", " ", " ", " ", " ", ", ", ". ", "\n", "; ",
            ][dice.usize(..12)]
            .as_bytes(),
        );
    }
    text
}

/// The median wall time in milliseconds, and the most memory in MiB.
struct Cost {
    time: f64,
    memory: f64,
}

/// Runs the shell commands in turn, so that a slow spell of the machine falls on all alike.
fn measure<const N: usize>(commands: [&str; N]) -> Outcome<[Cost; N]> {
    let mut samples = [(); N].map(|()| (Vec::new(), 0f64));
    for _ in 0..RUNS {
        for (command, (times, memory)) in commands.iter().zip(&mut samples) {
            _ = std::fs::remove_file("out");
            let start = Instant::now();
            let output = Command::new("time")
                .args(["-f", "%M", "sh", "-c", command])
                .envs(VARIABLES)
                .output()?;
            times.push(start.elapsed().as_secs_f64() * 1e3);
            let report = String::from_utf8_lossy(&output.stderr);
            if !output.status.success() {
                return Err(format!("{command}: {report}").into());
            }
            *memory =
                memory.max(report.lines().last().unwrap_or_default().parse::<f64>()? / 1024.0);
        }
    }
    Ok(samples.map(|(times, memory)| Cost {
        time: percentile(times, 50),
        memory,
    }))
}

fn percentile(mut values: Vec<f64>, percent: usize) -> f64 {
    values.sort_by(f64::total_cmp);
    values[(values.len() * percent).div_ceil(100) - 1]
}

fn commands() -> Outcome<()> {
    let prepare = "pigz -H -k large && for size in large tenth; do \"$HUFFWALK\" compress $size || exit; done \
                   && for format in cse13s duke stanford; do \"$HUFFWALK\" compress large --format $format || exit; done";
    if !Command::new("sh")
        .args(["-c", prepare])
        .envs(VARIABLES)
        .status()?
        .success()
    {
        return Err("cannot make the compressed inputs: is pigz installed?".into());
    }
    let (two, one, inflate) = (
        "pigz -H -p2 -c large",
        "pigz -H -p1 -c large",
        "pigz -d -c large.gz",
    );
    let rows = [
        ("compress large -o out", two),
        ("decompress large.hw -o out", inflate),
        ("decompress large.gz -o out", inflate),
        ("compress large --format cse13s -o out", one),
        ("decompress large.huff -o out", one),
        ("compress large --format gzip -o out", one),
        ("compress large --format duke -o out", one),
        ("decompress large.hf -o out", inflate),
        ("compress large --format stanford -o out", one),
        ("decompress large.huf -o out", inflate),
        ("runs large --notation pairs > out", one),
        ("frame large --at verify:end", one),
        ("frame accented --at verify:end", "pigz -H -p1 -c accented"),
    ];
    println!(
        "| huffwalk | ms | MiB | Peer | ms | Times as fast |\n| --- | --: | --: | --- | --: | --: |"
    );
    for (own, peer) in rows {
        let [ours, theirs] = measure([&format!("\"$HUFFWALK\" {own}"), &format!("{peer} > out")])?;
        let gain = theirs.time / ours.time;
        println!(
            "| `{own}` | {:.0} | {:.0} | `{peer}` | {:.0} | {gain:.1} |",
            ours.time, ours.memory, theirs.time
        );
    }

    println!(
        "\n| Work | 10 MB, ms | 100 MB, ms | Times as long | MiB |\n| --- | --: | --: | --: | --: |"
    );
    let scaled = [
        ("compress", "\"$HUFFWALK\" compress @ -o out"),
        ("decompress", "\"$HUFFWALK\" decompress @.hw -o out"),
        (
            "compress, from a pipe",
            "cat @ | \"$HUFFWALK\" compress > out",
        ),
        (
            "decompress, from a pipe",
            "cat @.hw | \"$HUFFWALK\" decompress > out",
        ),
        ("frame", "\"$HUFFWALK\" frame @ --at verify:end"),
    ];
    for (name, command) in scaled {
        let [tenth, large] = measure([
            &command.replace('@', "tenth"),
            &command.replace('@', "large"),
        ])?;
        println!(
            "| {name} | {:.0} | {:.0} | {:.1} | {:.0} |",
            tenth.time,
            large.time,
            large.time / tenth.time,
            large.memory
        );
    }
    Ok(())
}

/// The 99th percentiles, in milliseconds, of a frame after a key and of a frame on the way.
struct Frames {
    still: f64,
    moving: Option<f64>,
}

/// Each stage's frames, after jumps to random places and steps from there.
fn latencies(arguments: &[&str], stages: &[&str]) -> Outcome<Vec<Frames>> {
    let (mut driver, mut dice) = (Driver::new(arguments)?, fastrand::Rng::with_seed(1952));
    let mut time = |stage: &&str| {
        let (mut still, mut moving) = (Vec::new(), Vec::new());
        for key in [
            KeyCode::Enter,
            KeyCode::Right,
            KeyCode::Enter,
            KeyCode::Left,
        ]
        .into_iter()
        .cycle()
        .take(STEPS)
        {
            if key == KeyCode::Enter {
                driver.type_in(&format!("g{stage}:{}%", 100.0 * dice.f64()));
            }
            let start = Instant::now();
            driver.begin(&Event::Key(key.into()));
            std::hint::black_box(driver.cells(200, 60));
            still.push(start.elapsed().as_secs_f64() * 1e3);
            while driver.is_busy() {
                let start = Instant::now();
                driver.wait(Duration::from_millis(80));
                std::hint::black_box(driver.cells(200, 60));
                moving.push(start.elapsed().as_secs_f64() * 1e3);
            }
            driver.wait(Duration::from_secs(1));
        }
        Frames {
            still: percentile(still, 99),
            moving: (!moving.is_empty()).then(|| percentile(moving, 99)),
        }
    };
    Ok(stages.iter().map(&mut time).collect())
}

fn steps() -> Outcome<()> {
    println!("\n| Stage | 1 MB, ms | 100 MB, ms | 100 MB moving, ms |\n| --- | --: | --: | --: |");
    let lessons = [
        (
            "",
            &[
                "why", "count", "build", "codes", "encode", "file", "decode", "verify",
            ][..],
        ),
        ("--pace full", &["count", "encode", "decode"]),
        ("--decoder lookup", &["decode"]),
        ("--format rle", &["encode", "decode", "verify"]),
    ];
    for (options, stages) in lessons {
        let of = |file| {
            latencies(
                &[file]
                    .into_iter()
                    .chain(options.split_whitespace())
                    .collect::<Vec<_>>(),
                stages,
            )
        };
        for ((stage, small), large) in stages.iter().zip(of("small")?).zip(of("large")?) {
            let moving = large
                .moving
                .map_or("nothing moves".into(), |time| format!("{time:.2}"));
            println!(
                "| {} | {:.2} | {:.2} | {moving} |",
                format!("{stage} {options}").trim_end(),
                small.still,
                large.still
            );
        }
    }
    Ok(())
}

fn main() -> Outcome<()> {
    let files = std::env::args()
        .skip(1)
        .filter(|argument| !argument.starts_with("--"));
    let given = files
        .map(std::fs::read)
        .collect::<Result<Vec<_>, _>>()?
        .concat();
    let text = if given.is_empty() { made_text() } else { given };
    let large = text.repeat((SIZE / text.len()).max(1));

    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR"))?;
    std::env::set_current_dir(&folder)?;
    for (name, share) in [("large", 1), ("tenth", 10), ("small", 100)] {
        std::fs::write(name, &large[..large.len() / share])?;
    }
    std::fs::write(
        "accented",
        large
            .split(|&byte| byte == b'e')
            .collect::<Vec<_>>()
            .join("ę".as_bytes()),
    )?;
    println!("The input has {} bytes.\n", large.len());
    commands()?;
    steps()
}
