"""Finds and unpacks the model files of a benchmark."""

import gzip
import subprocess
import sys
from pathlib import Path

SUFFIXES = (".mps", ".qps", ".mat")


def _unpacked_name(path: Path) -> Path:
    return Path(path.name.removesuffix(".gz"))


def model_name(path: Path) -> str:
    return _unpacked_name(path).stem


def chosen_models(places: list[Path], only: str | None) -> list[Path]:
    files = [file for place in places for file in (sorted(place.iterdir()) if place.is_dir() else [place])]
    models = [file for file in files if _unpacked_name(file).suffix.lower() in SUFFIXES]
    chosen = [model for model in models if only is None or model_name(model) in only.split(",")]
    if not chosen:
        sys.exit("no MPS file was found")
    return chosen


def unpack(model: Path, folder: Path) -> Path:
    """Writes a plain copy into the folder, in place of the one before."""
    content = model.read_bytes()
    copy = folder / "model.mps"
    copy.write_bytes(gzip.decompress(content) if model.suffix == ".gz" else content)
    return copy


def shuffle(copy: Path, seed: int, farkas: Path) -> None:
    """Permutes the rows and columns of an unpacked model, by the program that is built beside `farkas`."""
    subprocess.run([farkas.with_name("shuffle_model"), str(seed), copy, copy], check=True)
