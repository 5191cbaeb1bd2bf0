import json
import os
import shlex
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

TOOLS = Path(__file__).resolve().parents[2] / "tools"
sys.path.insert(0, str(TOOLS))

import mps_model  # noqa: E402

MODEL = """NAME example
OBJSENSE
 MAX
ROWS
 N gain
 L first
 G second
 E third
COLUMNS
 m 'MARKER' 'INTORG'
 open gain 1 first 2
 m 'MARKER' 'INTEND'
 x gain 3.14159 first 1.25
 x second 7.0625 third 1
 y gain 2 second 1
 y third 1
 z gain 1 first 1
RHS
 r first 10 second 1.5
 r third 4
RANGES
 r third 2
BOUNDS
 SC b y 5
 LO b y 2
 PI b z 3
SOS
 S1 pair
 y:1
 z:2
INDICATORS
 IF second open 1
ENDATA
"""


class Shrink(unittest.TestCase):
    def setUp(self):
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.model, self.output, self.result = folder / "in.mps", folder / "out.mps", folder / "result.json"
        self.model.write_text(MODEL)

    def shrink(self, *options):
        command = [sys.executable, "-B", TOOLS / "shrink.py", self.model, self.output, *options]
        return subprocess.run(command, capture_output=True, text=True)

    def solve(self, path, *options):
        subprocess.run([os.environ["FARKAS"], "solve", path, "--quiet", "--json", self.result, *options], check=True)
        return json.loads(self.result.read_text())

    def test_writing_keeps_every_entity(self):
        model = mps_model.read(self.model)
        self.assertEqual(model.columns["open"].upper, 1)
        self.assertEqual(model.columns["y"], mps_model.Column({"gain": 2, "second": 1, "third": 1}, 2, 5, semi=True))
        self.assertEqual(model.sets, {0: ("S1", {"y": 1, "z": 2})})
        mps_model.write(model, self.output)
        self.assertEqual(mps_model.read(self.output), model)

    def test_only_what_fails_the_command_is_left(self):
        script = "import sys; sys.exit(3 * ('x second 7' in open(sys.argv[1]).read()))"
        run = self.shrink("--command", shlex.join([sys.executable, "-S", "-c", script, "{}"]))
        self.assertEqual(run.returncode, 0, run.stderr)
        model = mps_model.read(self.output)
        self.assertEqual(model.rows, {"gain": mps_model.Row("N"), "second": mps_model.Row("G")})
        self.assertEqual(model.columns, {"x": mps_model.Column({"second": 7})})
        self.assertEqual(model.sets, {})

    def test_a_disagreement_between_controls_persists(self):
        # A loose tolerance lets the small violation of the third row pass.
        self.model.write_text(
            "NAME\nROWS\n N cost\n L a\n L b\n G c\nCOLUMNS\n x cost 1 a 1\n x c 1\n y cost -1 a 1\n y b 2\n"
            "RHS\n r a 9 b 7\n r c 1.001\nBOUNDS\n UP b x 1\nENDATA\n"
        )
        run = self.shrink("--farkas", os.environ["FARKAS"], "--compare", "", "FEASTOL=0.1 PRESOLVE=0 SCALING=0")
        self.assertEqual(run.returncode, 0, run.stderr)
        self.assertEqual(list(mps_model.read(self.output).rows), ["cost", "c"])
        self.assertEqual(self.solve(self.output)["status"], "infeasible")

    def test_bad_input_is_explained(self):
        passing = shlex.join([sys.executable, "-c", "pass", "{}"])
        self.assertIn("does not fail", self.shrink("--command", passing).stderr)
        self.model.write_text(MODEL.replace("z gain 1 first", "z gain 1 fourth"))
        self.assertIn("in.mps:17", self.shrink("--command", passing).stderr)


if __name__ == "__main__":
    unittest.main()
