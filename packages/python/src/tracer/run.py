"""Runs one job. The worker puts Python's memory back afterwards, so nothing here is undone."""

import atexit
import builtins
import gc
import json
import random
import sys
import warnings
from types import ModuleType

from .channel import halt, send
from .errors import run_error, syntax_error
from .exercise import SUPPLIED
from .instrument import instrument
from .surroundings import open_streams, prepare
from .tracer import Tracer

FILE = 'main.py'


def compile_job(code, job):
    call_lines = job.get('extra', {}).get('callLines', ())
    try:
        with warnings.catch_warnings(action='ignore'):
            return instrument(code, FILE, job.get('caseLine'), call_lines)
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        halt('syntax', **syntax_error(error, code))


def execute(program, module, tracer):
    try:
        try:
            exec(program, vars(module))
        finally:
            tracer.end()
    except SystemExit as ending:
        if ending.code is not None and not isinstance(ending.code, int):
            print(ending.code, file=sys.__stderr__)
    except RecursionError:
        halt('depth')
    except MemoryError:
        halt('memory')
    except BaseException as error:
        halt('error', **run_error(error, FILE))


def run(text):
    job = json.loads(text)
    code = job['code'].removeprefix('\ufeff').replace('\r\n', '\n').replace('\r', '\n')
    open_streams(FILE)
    program, places, quiet = compile_job(code, job)
    with open(FILE, 'w', encoding='utf-8') as file:
        file.write(code)

    # An exercise imports the learner's code, so that what is under `if __name__ == '__main__'` stays out.
    is_exercise = 'extra' in job
    module = ModuleType('solution' if is_exercise else '__main__')
    module.__file__, module.__builtins__ = FILE, builtins
    sys.modules[module.__name__] = module
    sys.argv = [FILE]
    random.seed()
    tracer = Tracer(program, places, quiet, job)
    vars(builtins).update(tracer.hooks(), **(SUPPLIED if is_exercise else {}))

    send(begin=True)
    execute(program, module, tracer)
    # As Python's own exit does, which is when the last `__del__` runs.
    atexit._run_exitfuncs()
    sys.modules.pop(module.__name__, None)
    del module
    gc.collect()
    # A program may have put a buffer of its own in place.
    if hasattr(sys.stdout, 'flush') and not getattr(sys.stdout, 'closed', False):
        sys.stdout.flush()
    halt()


prepare()
gc.collect()
gc.freeze()
