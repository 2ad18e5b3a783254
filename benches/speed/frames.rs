//! The time that the app takes to answer a key with a frame.

use std::hint::black_box;
use std::time::{Duration, Instant};

use huffwalk::harness::Driver;

use crate::timing::{BenchResult, SEED, milliseconds_since, percentile};

/// Each round is a jump to a random place and a step on, and then another jump and a step back.
const ROUNDS: usize = 100;
const WIDTH: u16 = 200;
const HEIGHT: u16 = 60;
const BETWEEN_MOVING_FRAMES: Duration = Duration::from_millis(80);

/// Some options, with the stages that are timed under them.
const LESSONS: [(&str, &[&str]); 4] = [
    (
        "",
        &[
            "why", "count", "build", "codes", "encode", "file", "decode", "verify",
        ],
    ),
    ("--pace full", &["count", "encode", "decode"]),
    ("--decoder lookup", &["decode"]),
    ("--format rle", &["encode", "decode", "verify"]),
];

/// In milliseconds.
#[derive(Default)]
struct FrameTimes {
    /// The first frame after each key.
    still: Vec<f64>,
    /// The later frames of each animation.
    moving: Vec<f64>,
}

impl FrameTimes {
    fn add_key(&mut self, driver: &mut Driver, key: char) {
        let start = Instant::now();
        driver.begin_key(key);
        black_box(driver.cells(WIDTH, HEIGHT));
        self.still.push(milliseconds_since(start));
        while driver.is_busy() {
            let start = Instant::now();
            driver.wait(BETWEEN_MOVING_FRAMES);
            black_box(driver.cells(WIDTH, HEIGHT));
            self.moving.push(milliseconds_since(start));
        }
        // Otherwise the next key would count as held down, and nothing would move.
        driver.wait(Duration::from_secs(1));
    }
}

/// The times of each stage, in the lesson on a file.
fn time_stages(file: &str, options: &str, stages: &[&str]) -> BenchResult<Vec<FrameTimes>> {
    let mut arguments = vec![file];
    arguments.extend(options.split_whitespace());
    let mut driver = Driver::new(&arguments)?;
    let mut dice = fastrand::Rng::with_seed(SEED);
    let mut all = Vec::new();
    for stage in stages {
        let mut times = FrameTimes::default();
        for _ in 0..ROUNDS {
            for step in ['→', '←'] {
                driver.type_in(&format!("g{stage}:{}%", 100.0 * dice.f64()));
                times.add_key(&mut driver, '\n');
                times.add_key(&mut driver, step);
            }
        }
        all.push(times);
    }
    Ok(all)
}

/// The cost map: a jump to either end, and then pages and rows from there.
fn time_cost_map(file: &str) -> BenchResult<FrameTimes> {
    let mut driver = Driver::new(&[file])?;
    driver.type_in("v");
    driver.begin_key('\t');
    driver.begin_key('\t');
    let mut times = FrameTimes::default();
    for (end, page, row) in [('⇱', '⇟', '↓'), ('⇲', '⇞', '↑')] {
        times.add_key(&mut driver, end);
        for _ in 0..ROUNDS {
            times.add_key(&mut driver, page);
            times.add_key(&mut driver, row);
        }
    }
    Ok(times)
}

/// The 99th percentile, as a cell of the table.
fn slow_case(times: &[f64]) -> String {
    if times.is_empty() {
        return "nothing moves".into();
    }
    format!("{:.2}", percentile(times, 99))
}

pub fn print_latencies() -> BenchResult<()> {
    println!("\n| Stage | 1 MB, ms | 100 MB, ms | 100 MB moving, ms |");
    println!("| --- | --: | --: | --: |");
    for (options, stages) in LESSONS {
        let small = time_stages("small", options, stages)?;
        let large = time_stages("large", options, stages)?;
        for (index, stage) in stages.iter().enumerate() {
            let name = format!("{stage} {options}");
            print_row(name.trim_end(), &small[index], &large[index]);
        }
    }
    print_row(
        "the cost map",
        &time_cost_map("small")?,
        &time_cost_map("large")?,
    );
    Ok(())
}

fn print_row(name: &str, small: &FrameTimes, large: &FrameTimes) {
    println!(
        "| {name} | {} | {} | {} |",
        slow_case(&small.still),
        slow_case(&large.still),
        slow_case(&large.moving)
    );
}
