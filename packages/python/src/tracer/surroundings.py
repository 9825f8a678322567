"""Makes Pyodide look like the terminal that a program was written for."""

import asyncio
import atexit
import getpass
import io
import os
import re
import subprocess
import sys
import time

from .channel import send
from .tracer import HEADROOM, stack_from

SCREEN_COMMAND = re.compile(r'\s*(clear|cls|pause|color|title)\b', re.I)
# Beyond the program's limit of recursion: for the tracer, and for the calls that start the program.
SPARE_CALLS = HEADROOM + 5


def system(command):
    if SCREEN_COMMAND.match(command):
        return 0
    print(f'The lab has no shell, so it did not run: {command}', file=sys.stderr)
    return 127 << 8


def without_screen_commands(start, result):
    def run(command, *args, **options):
        first = command if isinstance(command, str) else command[0]
        return result(command) if SCREEN_COMMAND.match(first) else start(command, *args, **options)

    return run


def sleep(seconds):
    """Moves the clock on, and does not wait."""
    if not 0 <= seconds < 1e12:
        raise ValueError('sleep length must be non-negative')
    send(sleep=float(seconds) * 1000)


def no_event_loop(*args, **options):
    raise RuntimeError("asyncio's event loop does not run in the lab")


def prepare():
    """Once, before Python's memory is copied."""
    os.system = system
    subprocess.call = without_screen_commands(subprocess.call, lambda command: 0)
    subprocess.run = without_screen_commands(
        subprocess.run, lambda command: subprocess.CompletedProcess(command, 0)
    )
    time.sleep = sleep
    getpass.getpass = lambda prompt='Password: ', *_, **__: input(prompt)
    atexit._clear()
    get_limit, set_limit = sys.getrecursionlimit, sys.setrecursionlimit
    sys.getrecursionlimit = lambda: get_limit() - SPARE_CALLS
    sys.setrecursionlimit = lambda limit: set_limit(min(limit + SPARE_CALLS, 2**31 - 1))
    sys.setrecursionlimit(get_limit())
    # Pyodide's loop would call back from JavaScript after the run.
    asyncio._set_running_loop(None)
    asyncio.run = asyncio.get_event_loop = asyncio.new_event_loop = no_event_loop
    # This is not what keeps a program in: the sandbox is.
    for name in list(sys.modules):
        if name.partition('.')[0] in ('js', 'pyodide', 'pyodide_js'):
            sys.modules[name] = None
    sys.modules['js'] = sys.modules['pyodide_js'] = None


class Input(io.FileIO):
    """Says which line of the program reads, as the worker may end the run there to wait."""

    def __init__(self, file):
        super().__init__(0, closefd=False)
        self.file = file

    def announce(self):
        own = (one for one in stack_from(sys._getframe()) if one.f_code.co_filename == self.file)
        if frame := next(own, None):
            send(reading=frame.f_lineno)

    def readinto(self, buffer):
        self.announce()
        return super().readinto(buffer)

    def readall(self):
        self.announce()
        return super().readall()


def open_streams(file):
    """Output is not buffered, so that each step knows what has been printed."""
    sys.stdin = sys.__stdin__ = io.TextIOWrapper(io.BufferedReader(Input(file)), 'utf-8')
    sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__ = [
        io.TextIOWrapper(io.FileIO(number, 'w', closefd=False), 'utf-8', errors, write_through=True)
        for number, errors in ((1, 'strict'), (2, 'backslashreplace'))
    ]
