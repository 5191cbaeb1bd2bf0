"""The live line, and what a model can do to a terminal."""

import fcntl
import os
import pty
import re
import select
import signal
import struct
import termios
import unittest

from endless import EndlessModel
from program import BAKERY, DEPOTS, OVERBOOKED, ProgramTest, farkas

ERASE = "\r\x1b[K"


class Terminal:
    """Runs the program on a pseudo-terminal, and keeps what it writes."""

    def __init__(self, test, *arguments, columns=100, kind="xterm"):
        self.text = ""
        self.near_end, far_end = pty.openpty()
        test.addCleanup(os.close, self.near_end)
        fcntl.ioctl(far_end, termios.TIOCSWINSZ, struct.pack("4H", 24, columns, 0, 0))
        self.process = test.launch(*arguments, stdout=far_end, stderr=far_end, env=os.environ | {"TERM": kind})
        os.close(far_end)

    def has_shown(self, pattern):
        while select.select([self.near_end], [], [], 0)[0]:
            self.text += os.read(self.near_end, 65536).decode()
        return re.search(pattern, self.text)

    def finish(self):
        try:
            while piece := os.read(self.near_end, 65536):
                self.text += piece.decode()
        except OSError:  # The program has closed its end.
            pass
        return self.process.wait()

    def screen(self):
        return "\n".join(line.split(ERASE)[-1] for line in self.text.split("\r\n"))


class LiveLine(ProgramTest):
    def setUp(self):
        super().setUp()
        self.model = EndlessModel(self.folder / "endless.lp").path

    def test_it_shows_gap_nodes_and_time_and_leaves_only_the_log(self):
        terminal = Terminal(self, "solve", self.model)
        line = re.escape(ERASE) + r"time [\d.]+s \| gap 103.09% \| nodes [1-9][\d,]* \| best 970 \| bound -30"
        self.wait_until(lambda: terminal.has_shown(line))
        terminal.process.send_signal(signal.SIGINT)
        self.assertEqual(terminal.finish(), 0)
        self.assertRegex(terminal.screen(), r"(?m)^Status +interrupted\nObjective +970\nBound +-30$")
        self.assertNotIn("|", terminal.screen())

    def test_it_fits_a_narrow_terminal(self):
        terminal = Terminal(self, "solve", self.model, "--set", "MIPLOG=0", columns=30)
        self.wait_until(lambda: terminal.has_shown("gap 103.09%"))
        self.assertLess(max(map(len, re.findall(r"time [^\r]*", terminal.text))), 30)

    def test_pipes_and_dumb_or_quiet_terminals_get_plain_lines(self):
        run = ("solve", self.model, "--time-limit", "0.4")
        self.assertRegex(farkas(*run).stdout, r"\A[ -~\n]*limit[ -~\n]*\Z")
        dumb, quiet = Terminal(self, *run, kind="dumb"), Terminal(self, *run, "--quiet")
        self.assertEqual((dumb.finish(), quiet.finish(), quiet.text), (0, 0, ""))
        self.assertRegex(dumb.text, r"\A([ -~]*\r\n)+\Z")

    def test_watching_and_saving_leave_the_search_alone(self):
        saving = ("--solution", self.folder / "s", "--report", self.folder / "r")
        for model, *options in ([self.model, "--set", "MAXNODE=500"], [DEPOTS], [BAKERY]):
            plain = self.solve(model, "--quiet", *options)
            self.result.unlink()
            self.assertEqual(Terminal(self, "solve", model, "--json", self.result, *saving, *options).finish(), 0)
            self.assertEqual(self.written_result() | {"seconds": 0}, plain | {"seconds": 0})


class HostileNames(ProgramTest):
    def test_no_command_passes_control_characters_on(self):
        model = self.folder / "model.mps"

        def printed(source, *arguments):
            text = source.read_text().replace("bread", "b\x9b\u202e\x7fd").replace("NAME  ", "NAME  \x1b]0;title\a")
            model.write_text("* \x1b[2J\n" + text)
            done = farkas(arguments[0], model, "--set", "MPSECHO=1", *arguments[1:])
            return done.stdout + done.stderr

        solution = self.folder / "\x1b[1m.sol"
        solution.write_text("\x9b2J 1\n")
        for text, shown in (
            (printed(BAKERY, "solve"), r"b\u009b\u202e\x7fd"),
            (printed(BAKERY, "ranges"), r"* \x1b[2J"),
            (printed(BAKERY, "info"), r"]0;title\x07"),
            (printed(OVERBOOKED, "iis"), r"b\u009b\u202e\x7fd"),
            (printed(BAKERY, "check", solution), r"\x1b[1m.sol:1: unknown column '\u009b2J'"),
        ):
            self.assertRegex(text, r"\A[ -~\n]+\Z")
            self.assertIn(shown, text)

    def test_letters_of_other_scripts_stay(self):
        done = farkas("solve", "-", input=BAKERY.read_text().replace("bread", "bröd面包🍞"))
        self.assertIn("bröd面包🍞", done.stdout)


if __name__ == "__main__":
    unittest.main()
