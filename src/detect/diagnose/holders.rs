//! Which other processes can read a serial port. Only Linux tells, and only of those we may see.

use std::fs::{canonicalize, read_dir, read_link, read_to_string};
use std::path::Path;

/// Each as `cat (process 123)`.
pub(super) fn holders(port: &str) -> Vec<String> {
    // Windows would open the port to resolve its name.
    let Some(Ok(device)) = cfg!(target_os = "linux").then(|| canonicalize(port)) else {
        return Vec::new();
    };
    let holder = |process: std::fs::DirEntry| {
        let pid = process
            .file_name()
            .to_str()?
            .parse()
            .ok()
            .filter(|pid: &u32| *pid != std::process::id())?;
        let name = reads(&process.path(), &device)?
            .then(|| read_to_string(process.path().join("comm")))?;
        Some(format!("{} (process {pid})", name.ok()?.trim()))
    };
    read_dir("/proc").into_iter().flatten().flatten().filter_map(holder).collect()
}

fn reads(process: &Path, device: &Path) -> Option<bool> {
    let mut reads = false;
    for descriptor in read_dir(process.join("fd")).ok()?.flatten() {
        let field = |name: &str| {
            let details =
                read_to_string(process.join("fdinfo").join(descriptor.file_name())).ok()?;
            details.lines().find_map(|line| Some(line.strip_prefix(name)?.trim().to_owned()))
        };
        let target = read_link(descriptor.path()).unwrap_or_default();
        if target == device {
            // The flags are in octal, and the lowest bit is O_WRONLY.
            reads |= field("flags:").is_none_or(|flags| !flags.ends_with(['1', '5']));
        } else if target.ends_with("ptmx")
            && let Ok(index) = device.strip_prefix("/dev/pts")
            && field("tty-index:").is_none_or(|own| index == Path::new(&own))
        {
            // The maker of a pty is its far end, and holds the near end only to keep it alive.
            return None;
        }
    }
    Some(reads)
}
