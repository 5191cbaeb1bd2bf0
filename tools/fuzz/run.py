"""Fuzzes the file readers under ASan and UBSan.

Without SECONDS, each target makes the same few runs from the seeds alone. With SECONDS, each target runs for that long
and goes on from the corpus that earlier runs have left.
"""

import argparse
import gzip
import os
import re
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
BUILD = HERE.parents[1] / "build" / "fuzz"
CORPORA = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "farkas" / "fuzz"
TARGETS = ["mps", "lp", "solution", "basis", "result", "controls", "checkpoint"]
SHORT_RUNS = 5_000
LONGEST_INPUT = 2048


def write_seeds(target: str, folder: Path) -> None:
    """Mutation seldom finds its way into another encoding, or into gzip."""
    seeds = sorted((HERE / "seeds" / target).iterdir(), key=lambda seed: (seed.stat().st_size, seed.name))
    for seed in seeds:
        (folder / seed.name).write_bytes(seed.read_bytes())
    text = seeds[0].read_text(encoding="utf-8")
    for encoding in ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"]:
        (folder / encoding).write_bytes(text.encode(encoding, errors="replace"))
    members = [gzip.compress(part.encode(), mtime=0) for part in (text[:10], text[10:])]
    (folder / "gzip").write_bytes(b"".join(members))


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def fuzz(target: str, seconds: int | None, scratch: Path) -> bool:
    seeds = scratch / "seeds"
    corpus = (CORPORA if seconds else scratch) / target
    for folder in (seeds, corpus):
        folder.mkdir(parents=True, exist_ok=True)
    write_seeds(target, seeds)
    words = scratch / "words"
    words.write_bytes(b"".join((HERE / "words" / f"{name}.dict").read_bytes() for name in ("common", target)))

    command = [str(BUILD / target), str(corpus), str(seeds), f"-dict={words}", f"-artifact_prefix={BUILD}/{target}-"]
    command += [f"-max_len={LONGEST_INPUT}", "-timeout=25", "-reload=0", "-print_funcs=0"]
    command += [f"-max_total_time={seconds}"] if seconds else [f"-runs={SHORT_RUNS}", "-seed=1"]
    environment = {"UBSAN_OPTIONS": "print_stacktrace=1", "ASAN_OPTIONS": "malloc_context_size=0"} | dict(os.environ)
    start, processor_start = time.perf_counter(), processor_seconds()
    done = subprocess.run(command, env=environment, capture_output=True, text=True, errors="replace", check=False)
    ending = re.search(r"(?m)^#(\d+)\s+DONE +cov: (\d+) .*corp: (\d+)", done.stderr)
    if done.returncode != 0 or not ending:
        print(*(line for line in done.stderr.splitlines() if not re.match(r"#\d+\t", line)), sep="\n")
        print(f"{target}: FAULT after {time.perf_counter() - start:.0f} s", flush=True)
        return False
    print(
        f"{target}: no fault in {ending[1]} runs, {time.perf_counter() - start:.0f} s, "
        f"{processor_seconds() - processor_start:.0f} s of processor time; {ending[2]} edges, {ending[3]} inputs kept",
        flush=True,
    )
    return True


def main() -> int:
    parser = argparse.ArgumentParser(prog="./dev fuzz", description=__doc__)
    parser.add_argument("seconds", type=int, nargs="?", metavar="SECONDS")
    parser.add_argument("target", choices=TARGETS, nargs="?", metavar="TARGET", help=f"one of {', '.join(TARGETS)}")
    options = parser.parse_args()
    if options.seconds is not None and options.seconds < 1:
        parser.error("SECONDS must be at least 1")
    faults = 0
    for target in [options.target] if options.target else TARGETS:
        with tempfile.TemporaryDirectory() as scratch:
            faults += not fuzz(target, options.seconds, Path(scratch))
    return int(faults > 0)


if __name__ == "__main__":
    sys.exit(main())
