"""The way out to the worker, which reads each write as one message. See worker/devices.ts."""

from json import dumps
from os import write


def send_text(text):
    write(3, text.encode())


def send(**message):
    send_text(dumps(message))


def halt(cause=None, **details):
    """Ends the run. It never returns, and no `except` or `finally` runs."""
    send(stop=cause and {'cause': cause, **{k: v for k, v in details.items() if v is not None}})
