"""Presses Ctrl-C in the middle of a solve."""

import contextlib
import signal
import threading
import time

import pytest


@contextlib.contextmanager
def ctrl_c():
    """Expects a `KeyboardInterrupt`. It counts processor time, so that the solve is well under way on any machine."""
    clock = time.pthread_getcpuclockid(threading.get_ident())
    due = time.clock_gettime(clock) + 0.5
    is_over = threading.Event()

    def press():
        while not is_over.wait(0.02):
            if time.clock_gettime(clock) >= due:
                signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)
                return

    # A program that was started in the background inherits an ignored SIGINT.
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=press).start()
    try:
        with pytest.raises(KeyboardInterrupt) as raised:
            yield raised
    finally:
        is_over.set()
        signal.signal(signal.SIGINT, previous)
