//! Past each limit the command line refuses quickly and says why, in a gigabyte of memory and 20 seconds.
#![cfg(target_os = "linux")]

use crate::support::*;
use highwater::internal::{limits, link};
use std::io::Write;
use std::process::Command;

#[track_caller]
fn refused(name: &str, scenario: &str, table: impl FnOnce(&mut std::fs::File), words: &str) {
    let (path, data) = (scratch(&format!("{name}.toml")), scratch(name));
    std::fs::write(&path, format!("format = 1\n{scenario}").replace("TABLE", &format!("{{ file = '{name}' }}")))
        .unwrap();
    table(&mut std::fs::File::create(&data).unwrap());
    let capped = "ulimit -v 1000000 && ulimit -t 20 && exec \"$0\" run \"$1\"";
    let done = Command::new("sh").args(["-c", capped, env!("CARGO_BIN_EXE_highwater")]).arg(&path).output().unwrap();
    std::fs::remove_file(data).unwrap();
    let message = String::from_utf8_lossy(&done.stderr);
    assert!(!message.contains("panicked"), "{name}: {message}");
    assert!(done.status.code() == Some(2) && message.contains(words), "{name}: {:?} {message}", done.status);
}

const HISTORY: &str = "risk = { model = 'loss-history', table = TABLE }";

fn holding(bytes: impl AsRef<[u8]>) -> impl FnOnce(&mut std::fs::File) {
    move |file| file.write_all(bytes.as_ref()).unwrap()
}

#[test]
fn tables() {
    refused("huge", HISTORY, |file| file.set_len(5_000_000_000).unwrap(), "over 200 MB");
    refused("long", HISTORY, holding(format!("year,loss\n{}", "1,1\n".repeat(limits::ROWS))), "rows");
    refused("wide", HISTORY, holding("a,".repeat(limits::COLUMNS)), "more than 2000 columns");
    refused("unbroken", HISTORY, holding("a,".repeat(20_000_000)), "A row is longer");
    refused("full", HISTORY, holding(format!("{}1\n", "1,".repeat(999)).repeat(limits::CELLS / 1000 + 1)), "cells");
}

#[test]
fn workbooks() {
    let far_off =
        crate::workbooks::workbook(|sheet| sheet.write_row(0, 0, ["Year", "Loss"])?.write(1_048_575, 16_383, 1));
    assert!(far_off.len() < 10_000);
    refused("far-xlsx", HISTORY, holding(far_off), "far-off cell");
    refused("far-ods", HISTORY, holding(std::fs::read(fixture("tables/far-off-cell.ods")).unwrap()), "far-off cell");
    let padded = |file: &mut std::fs::File| {
        let mut archive = zip::ZipWriter::new(file);
        archive
            .start_file("xl/sharedStrings.xml", zip::write::SimpleFileOptions::default().compression_level(Some(1)))
            .unwrap();
        (0..=limits::UNPACKED_WORKBOOK_BYTES / 1_000_000)
            .for_each(|_| archive.write_all(&vec![b' '; 1_000_000]).unwrap());
        archive.finish().unwrap();
    };
    refused("padded", HISTORY, padded, "unpacks to more than");
}

#[test]
fn a_damaged_workbook() {
    let mut bytes = std::fs::read(fixture("tables/formats.xls")).unwrap();
    // A record for a run of two numbers. Its first column is moved past its last, on which calamine panics.
    let run = bytes.windows(4).position(|start| start == [0xBD, 0, 18, 0]).unwrap();
    bytes[run + 6] = 200;
    refused("damaged-xls", HISTORY, holding(bytes), "The workbook cannot be read");
}

#[test]
fn work() {
    let one = "{ probability = 0.1, loss = 1 }";
    let relief = format!("{{ model = 'relief', locations = [{one}] }}");
    let nested = (0..=limits::POOL_DEPTH)
        .fold(relief, |inner, _| format!("{{ model = 'pool', members = [{{ risk = {inner} }}] }}"));
    refused("nested", &format!("risk = {nested}"), |_| {}, "nested 3 deep");
    refused("brackets", &format!("risk = {}", "[".repeat(100_000)), |_| {}, "not a scenario file");
    refused(
        "years",
        &format!("risk = {{ model = 'relief', years = 100, locations = [{}] }}", vec![one; 101].join(",")),
        |_| {},
        "location-years",
    );
    let edited = |name: &str, key: &str, value: usize| {
        example(name, &[(key, value.into())]).to_toml().replace("format = 2\n", "")
    };
    refused("draws", &edited("paudel-as-printed", "risk.simulate", limits::DRAWS), |_| {}, "risk.simulate");
    refused(
        "resamples",
        &edited("loss-record", "uncertainty.resamples", limits::RESAMPLES + 1),
        |_| {},
        "uncertainty.resamples",
    );
    let long = format!("year,loss\n{}", "2001,1\n2002,2\n".repeat(15_000));
    refused(
        "resampled",
        &format!("uncertainty.resamples = 20000\n{}", HISTORY.replace("table", "fit.family = 'exponential', table")),
        holding(long),
        "too long to resample",
    );
}

#[test]
fn links() {
    let message = |fragment: &str| link::from_link(fragment).unwrap_err().to_string();
    assert!(message(&format!("s1.{}", "A".repeat(limits::LINK_CHARACTERS))).contains("too long"));
    assert!(message(&link::pack(&" ".repeat(limits::UNPACKED_LINK_BYTES + 1))).contains("unpacks to more"));
    let whole = link::pack(highwater::examples()[0].toml);
    (3..whole.len()).for_each(|cut| assert!(message(&whole[..cut]).contains("cut off")));
    assert!(message("s2.anything").contains("newer"));
}
