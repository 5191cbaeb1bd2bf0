"""The arguments that several benchmarks share."""

import argparse
from pathlib import Path

from solvers import FARKAS


def existing(text: str) -> Path:
    path = Path(text)
    if not path.exists():
        raise argparse.ArgumentTypeError(f"{path} does not exist")
    return path.resolve()


def add_models(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("places", nargs="+", type=existing, metavar="FOLDER", help="a folder of models, or one model")
    parser.add_argument("--only", metavar="A,B", help="the names of the models to run")


def add_program(parser: argparse.ArgumentParser, time_limit: float) -> None:
    add = parser.add_argument
    add("--time-limit", type=float, default=time_limit, metavar="S", help="for each run (default %(default)s)")
    add("--farkas", type=existing, default=str(FARKAS), metavar="PROGRAM")


def add_controls(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--set", action="append", default=[], metavar="CONTROL=VALUE", dest="controls", help="a control of Farkas")
