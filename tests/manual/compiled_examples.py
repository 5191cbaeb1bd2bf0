"""Takes the C and C++ programs out of pages of the manual, and compares what they print with what the pages show.

extract FOLDER PAGE...   writes each program and its output into the folder, and prints the programs as a CMake list
run PROGRAM              runs one that has been built there
"""

import re
import subprocess
import sys
from pathlib import Path


def write_if_changed(path, text):
    if not path.exists() or path.read_text() != text:
        path.write_text(text)


def extract(folder, page):
    """A program is named after its page and its heading."""
    for section in re.split(r"(?m)^#+ ", page.read_text())[1:]:
        blocks = re.findall(r"(?ms)^```(\w*)\n(.*?)^```$", section)
        languages = [language for language, _ in blocks]
        if not {"c", "cpp"} & set(languages):
            continue
        heading = section.partition("\n")[0]
        if languages not in (["c", "text"], ["cpp", "text"]):
            sys.exit(f"{page}: '{heading}' must have one program and then its output, but has {languages}")
        name = re.sub(r"\W+", "_", f"{page.stem} {heading}".lower())
        source = folder / f"{name}.{languages[0]}"
        write_if_changed(source, blocks[0][1])
        write_if_changed(source.with_suffix(".txt"), blocks[1][1])
        yield str(source)


def run(program):
    printed = subprocess.run([program], stdout=subprocess.PIPE, text=True, check=True).stdout
    shown = program.with_suffix(".txt").read_text()
    if printed != shown:
        sys.exit(f"The manual shows:\n{shown}\nThe program prints:\n{printed}")


if __name__ == "__main__":
    command, first, *pages = sys.argv[1:]
    if command == "extract":
        print(";".join(source for page in pages for source in extract(Path(first), Path(page))))
    else:
        run(Path(first))
