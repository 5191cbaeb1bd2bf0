"""Runs clang-tidy on every source file that has not already passed in its present state.

Most of clang-tidy's time goes into the standard headers, so the files of a folder are checked together as one
translation unit. A file that is blamed in such a batch is checked again alone: its private names may only have
clashed with a neighbour's.
"""

import argparse
import functools
import hashlib
import json
import re
import shlex
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BUILD = ROOT / "build" / "release"
CONFIG = ROOT / ".clang-tidy"
BATCH_SIZE = 12


@dataclass(frozen=True)
class Source:
    path: Path
    flags: tuple[str, ...]


def compiled_sources() -> list[Source]:
    sources = []
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        flags = [word for word in words if word.startswith(("-I", "-D", "-std=")) and word != "-DNDEBUG"]
        flags += [f"-isystem{words[k + 1]}" for k, word in enumerate(words) if word == "-isystem"]
        path = Path(entry["file"]).resolve()
        if not path.is_relative_to(BUILD):
            sources.append(Source(path, tuple(flags)))
    return sorted(set(sources), key=lambda source: source.path)


@functools.cache
def quoted_includes(path: Path) -> list[str]:
    return re.findall(r'(?m)^\s*#\s*include\s+"([^"]+)"', path.read_text())


def project_files(source: Source) -> list[Path]:
    """The file and all the project's files that it includes, directly or not."""
    folders = [Path(flag[2:]) for flag in source.flags if flag.startswith("-I")]
    found = [source.path]
    for path in found:
        for name in quoted_includes(path):
            header = next((f / name for f in [path.parent, *folders] if (f / name).is_file()), None)
            if header and header.resolve() not in found:
                found.append(header.resolve())
    return found


def fingerprint(source: Source, version: bytes) -> str:
    """The same in every clone, and different whenever the verdict could be."""
    digest = hashlib.sha256(version + " ".join(source.flags).replace(str(ROOT), "").encode())
    for path in [CONFIG, Path(__file__), *project_files(source)]:
        digest.update(hashlib.sha256(path.read_bytes()).digest())
    return digest.hexdigest()


def batches(sources: list[Source]) -> list[list[Source]]:
    groups = defaultdict(list)
    for source in sources:
        groups[source.path.parent, source.flags].append(source)
    parts = [group[k : k + BATCH_SIZE] for group in groups.values() for k in range(0, len(group), BATCH_SIZE)]
    return sorted(parts, key=len, reverse=True)


def findings(batch: list[Source]) -> str:
    """What clang-tidy says about the files as one translation unit: nothing if they pass."""
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as unit:
        unit.writelines(f'#include "{source.path}"\n' for source in batch)
        unit.flush()
        file = unit.name if len(batch) > 1 else str(batch[0].path)
        command = ["clang-tidy", "--quiet", f"--config-file={CONFIG}", file, "--", *batch[0].flags]
        done = subprocess.run(command, capture_output=True, text=True, errors="replace", check=False)
    return "" if done.returncode == 0 else done.stdout or done.stderr or f"clang-tidy ended with {done.returncode}\n"


def failures(batch: list[Source]) -> dict[Source, str]:
    text = findings(batch) if batch else ""
    if not text:
        return {}
    blamed = [s for s in batch if re.search(rf"(?m)^{re.escape(str(s.path))}:\d+:\d+: error", text)]
    if len(batch) == 1 or not (blamed or "clang-diagnostic-error" in text):
        return dict.fromkeys(batch, text)
    alone = blamed or batch
    failed = failures([source for source in batch if source not in alone])
    for source in alone:
        failed |= failures([source])
    return failed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("only", nargs="*", type=Path, help="files or folders to check; all by default")
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--cache", type=Path, required=True, help="the folder that remembers what passed")
    options = parser.parse_args()
    options.cache.mkdir(parents=True, exist_ok=True)

    version = subprocess.run(["clang-tidy", "--version"], capture_output=True, check=True).stdout
    places = [path.resolve() for path in options.only] or [ROOT]
    sources = [source for source in compiled_sources() if any(map(source.path.is_relative_to, places))]
    stamps = {source: options.cache / fingerprint(source, version) for source in sources}
    work = batches([source for source in sources if not stamps[source].exists()])
    failed_count = 0
    with ThreadPoolExecutor(options.jobs) as pool:
        for batch, failed in zip(work, pool.map(failures, work), strict=True):
            print(*dict.fromkeys(failed.values()), sep="", end="", flush=True)
            failed_count += len(failed)
            for source in set(batch) - set(failed):
                stamps[source].touch()
    print(f"{len(sources)} files: {sum(map(len, work))} checked anew, {failed_count} with findings")
    return int(failed_count > 0 or not sources)


if __name__ == "__main__":
    sys.exit(main())
