"""Installs each package outside the checkout, and solves a MILP with it. `./dev test-packages` builds them first."""

import argparse
import contextlib
import json
import os
import shlex
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BUILD = ROOT / "build" / "release"

# The knapsack of examples/knapsack. Its 32 packings are worth at most 23 for a capacity of 13, and 30 for one of 16.
KNAPSACK_OUTPUT = "capacity 13: value 23\ncapacity 16: value 30\n"
KNAPSACK_LP = """Maximize
 10 a + 13 b + 7 c + 8 d + 4 e
Subject To
 5 a + 7 b + 4 c + 5 d + 3 e <= 13
Binary
 a b c d e
End
"""
KNAPSACK_OCTAVE = """
for capacity = [13 16]
  [~, ~, ~, ~, f] = xpress(-[10 13 7 8 4], [5 7 4 5 3], zeros(5, 1), ones(5, 1), -Inf, capacity, [], [], 0, [], 1:5);
  printf('capacity %d: value %g\\n', capacity, -f);
end
"""


class CheckFailed(Exception):
    pass


def run(*command: str | Path, cwd: Path | None = None, **variables: str | Path) -> str:
    environment = os.environ | {name: str(value) for name, value in variables.items()}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise CheckFailed(f"{shlex.join(map(str, command))} ended with {done.returncode}\n{done.stdout}{done.stderr}")
    return done.stdout


def expect(found: object, wanted: object, what: str) -> None:
    if found != wanted:
        raise CheckFailed(f"{what}: {found!r}, not {wanted!r}")


def newest_package(pattern: str) -> Path:
    found = list((BUILD / "packages").glob(pattern))
    if not found:
        raise CheckFailed(f"there is no {pattern}; run ./dev build packages")
    return max(found, key=lambda path: path.stat().st_mtime)


def solve_with_program(program: Path, work: Path) -> None:
    (work / "knapsack.lp").write_text(KNAPSACK_LP)
    run(program, "solve", "knapsack.lp", "--json", "result.json", cwd=work)
    result = json.loads((work / "result.json").read_text())
    expect((result["status"], result["objective"]), ("optimal", 23), str(program))


def solve_with_library(program: Path, prefix: Path, **variables: str | Path) -> None:
    """Also makes sure that the library is the one below `prefix`."""
    expect(run(program, cwd=program.parent, **variables), KNAPSACK_OUTPUT, program.name)
    loaded = [
        line.split()[2] for line in run("ldd", program, cwd=None, **variables).splitlines() if "libfarkas" in line
    ]
    expect([Path(path).resolve().is_relative_to(prefix.resolve()) for path in loaded], [True], f"{loaded} in {prefix}")


def build_with_pkg_config(prefix: Path, work: Path, *, is_system: bool = False) -> None:
    variables: dict[str, str | Path] = {"PKG_CONFIG_PATH": "", "LD_LIBRARY_PATH": ""}
    if not is_system:
        folder = next(prefix.rglob("farkas.pc")).parent
        variables = {"PKG_CONFIG_PATH": folder, "LD_LIBRARY_PATH": folder.parent}
    flags = shlex.split(run("pkg-config", "--cflags", "--libs", "farkas", cwd=None, **variables))
    sources = shutil.copytree(ROOT / "examples" / "knapsack", work / "with-pkg-config")
    for compiler, standard, source in (("cc", "c99", "knapsack.c"), ("c++", "c++20", "knapsack.cpp")):
        program = sources / f"knapsack-{standard}"
        run(compiler, f"-std={standard}", "-Wall", "-pedantic", "-Werror", source, *flags, "-o", program, cwd=sources)
        solve_with_library(program, prefix, **variables)


def build_with_cmake(prefix: Path, work: Path) -> None:
    sources = shutil.copytree(ROOT / "examples" / "knapsack", work / "with-cmake")
    run("cmake", "-S", sources, "-B", sources / "build", "-G", "Ninja", f"-DCMAKE_PREFIX_PATH={prefix}")
    run("cmake", "--build", sources / "build")
    for program in ("knapsack_c", "knapsack_cpp"):
        solve_with_library(sources / "build" / program, prefix, LD_LIBRARY_PATH="")


def check_installation(work: Path) -> str:
    # Each installation overwrites this list, which may be the user's record of what to uninstall.
    manifest = BUILD / "install_manifest.txt"
    earlier = manifest.read_bytes() if manifest.exists() else None
    try:
        run("cmake", "--install", BUILD, "--prefix", work / "first", DESTDIR="")
    finally:
        manifest.unlink(missing_ok=True)
        if earlier is not None:
            manifest.write_bytes(earlier)
    prefix = (work / "first").rename(work / "moved")
    solve_with_program(prefix / "bin" / "farkas", work)
    build_with_cmake(prefix, work)
    build_with_pkg_config(prefix, work)
    return "moved after installing; the program, and C and C++ through find_package and pkg-config"


def succeeds(*command: str) -> bool:
    return bool(shutil.which(command[0])) and subprocess.run(command, capture_output=True, check=False).returncode == 0


def reason_not_to_install(unpacked: Path) -> str | None:
    if succeeds("dpkg-query", "--status", "farkas") or succeeds("pkg-config", "--exists", "farkas"):
        return "Farkas is already installed"
    for path in unpacked.rglob("*"):
        place = "/" / path.relative_to(unpacked)
        if not path.is_dir() and os.path.lexists(place):
            return f"{place} exists"
    if os.geteuid() != 0 and not succeeds("sudo", "--non-interactive", "true"):
        return "installing needs root, or sudo without a password"
    return None


@contextlib.contextmanager
def installed(package: Path) -> Iterator[None]:
    dpkg = ["dpkg"] if os.geteuid() == 0 else ["sudo", "--non-interactive", "dpkg"]
    try:
        run(*dpkg, "--install", package)
        yield
    finally:
        run(*dpkg, "--purge", "farkas")


def check_deb(work: Path) -> str:
    package = newest_package("farkas_*.deb")
    depends = run("dpkg-deb", "--field", package, "Depends")
    expect([name for name in ("libc6", "libamd", "libmetis", "libnauty") if name not in depends], [], "not in Depends")
    unpacked = work / "unpacked"
    run("dpkg-deb", "--extract", package, unpacked)
    if reason := reason_not_to_install(unpacked):
        solve_with_program(unpacked / "usr" / "bin" / "farkas", work)
        build_with_pkg_config(unpacked, work)
        return f"only unpacked, because {reason}"
    with installed(package):
        solve_with_program(Path("/usr/bin/farkas"), work)
        build_with_pkg_config(Path("/usr"), work, is_system=True)
    expect(reason_not_to_install(unpacked), None, "left after removal")
    return "installed and removed"


def check_octave(work: Path) -> str:
    shutil.copy(newest_package("farkas-octave-*.tar.gz"), work / "farkas.tar.gz")
    private = "pkg prefix packages packages; pkg local_list local.txt; pkg global_list global.txt;"

    def octave(script: str) -> str:
        command = ("octave-cli", "--norc", "--no-history", "--quiet", "--eval", private + script)
        return run(*command, cwd=work, HOME=work, OCTAVE_PATH="")

    (work / "packages").mkdir()
    octave("pkg install -local farkas.tar.gz")
    expect(octave("pkg load farkas;" + KNAPSACK_OCTAVE), KNAPSACK_OUTPUT, "xpress")
    place = Path(octave("pkg load farkas; disp(which('xpress'))").strip())
    expect(place.resolve().is_relative_to(work.resolve()), True, f"{place} in {work}")
    return "in a private prefix"


CHECKS: dict[str, Callable[[Path], str]] = {"install": check_installation, "deb": check_deb, "octave": check_octave}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("only", nargs="*", help=f"any of {', '.join(CHECKS)}; all by default")
    names = parser.parse_args().only or list(CHECKS)
    if unknown := set(names) - set(CHECKS):
        parser.error(f"there is no check {min(unknown)}")
    for number in (signal.SIGTERM, signal.SIGHUP):  # So that the .deb is removed then too.
        signal.signal(number, lambda received, _: sys.exit(128 + received))

    failures = 0
    for name in names:
        start = time.monotonic()
        with tempfile.TemporaryDirectory(prefix="farkas-packages-") as work:
            try:
                remark = CHECKS[name](Path(work))
                print(f"{name}: passed in {time.monotonic() - start:.0f} s ({remark})", flush=True)
            except CheckFailed as failure:
                failures += 1
                print(f"{name}: FAILED: {failure}", flush=True)
    return int(failures > 0)


if __name__ == "__main__":
    sys.exit(main())
