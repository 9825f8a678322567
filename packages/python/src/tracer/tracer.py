"""What the hooks in a program call. Each step is sent as a RecordedStep, with any new Site."""

from inspect import CO_ASYNC_GENERATOR, CO_COROUTINE, CO_GENERATOR
from itertools import islice
from json import dumps
from json.encoder import encode_basestring_ascii as quote
from sys import _getframe, exception, getrecursionlimit
from types import CodeType

from .channel import halt, send_text
from .fields import HIDDEN
from .heap import Heap
from .instrument import BEGIN, ENTER, LEAVE, STEP

CAN_PAUSE = CO_GENERATOR | CO_COROUTINE | CO_ASYNC_GENERATOR
# The calls that the tracer itself may make, on top of the program's.
HEADROOM = 30


def names_in(code):
    inner = [names_in(one) for one in code.co_consts if type(one) is CodeType]
    return set(code.co_names).union(*inner)


def stack_from(frame):
    while frame:
        yield frame
        frame = frame.f_back


def is_deeper(calls):
    try:
        return bool(_getframe(calls))
    except ValueError:
        return False


class Tracer:
    def __init__(self, program, places, quiet, job):
        self.places, self.quiet = places, quiet
        self.limits = job['limits']
        self.is_recording = 'caseLine' not in job
        self.heap = Heap(self.limits, program.co_filename, is_judged='caseLine' in job)
        # This leaves out what `from math import *` brings, and the program never uses.
        self.global_names = {name for name in names_in(program) if not name.startswith('__')}
        self.calls = {}
        self.pausable = {}
        self.call_count = self.step_count = 0
        self.sites = {}
        self.variable_ids = {}
        self.last_callers = ''

    def hooks(self):
        return {STEP: self.step, ENTER: self.enter, LEAVE: self.leave, BEGIN: self.begin}

    def begin(self):
        self.is_recording = True

    def end(self):
        """Takes no more steps, and holds nothing more of the program's."""
        self.is_recording = False
        self.heap = None

    def enter(self, place):
        frame = _getframe(1)
        # So that it is the program that meets the limit, and not the tracer in mid-step.
        if is_deeper(getrecursionlimit() - HEADROOM):
            raise RecursionError('maximum recursion depth exceeded')
        self.call_count += 1
        self.calls[frame] = self.call_count, quote(self.places[place]['text'])
        if frame.f_code.co_flags & CAN_PAUSE:
            self.pausable[frame] = True
        self.record(frame, place, ())

    def leave(self):
        frame = _getframe(1)
        self.calls.pop(frame, None)
        self.pausable.pop(frame, None)

    def step(self, place, *result):
        self.record(_getframe(1), place, result)
        return result[0] if result else None

    def record(self, frame, place, result):
        if not self.is_recording:
            return
        self.step_count += 1
        if self.step_count > self.limits['steps']:
            halt('steps')
        # Garbage may be collected meanwhile, and a `__del__` has hooks too.
        self.is_recording = False
        try:
            send_text(self.describe(frame, place, result))
        finally:
            self.heap.end_step()
            self.is_recording = True

    def describe(self, frame, place, result):
        heap = self.heap
        # An exception may have cut a statement off from its own step.
        if place not in self.quiet or exception() is not None:
            heap.era += 1
        number, _ = self.calls.get(frame, (0, None))
        names, values = self.variables(frame, number)
        site, new_site = self.site(place, frame.f_code, names)
        parts = [f'"site":{site},"frame":{number},"values":[{",".join(values)}]']
        if result:
            parts.append(f'"result":{heap.value(result[0])}')
        callers = self.callers(frame)
        if callers != self.last_callers:
            parts.append(f'"callers":[{callers}]')
            self.last_callers = callers
        for paused in list(self.pausable)[-self.limits['calls'] :]:
            for value in paused.f_locals.values():
                heap.root(value)
        parts.append(f'"shapes":[{heap.shapes()}],"roots":{list(heap.roots)}')
        return f'{{"sites":[{new_site}],"step":{{{",".join(parts)}}}}}'

    def variables(self, frame, is_call):
        """The names in scope, each with whether it is the function's, and their values."""
        heap, names, values = self.heap, [], []
        own = dict(frame.f_locals) if is_call else {}
        for name, value in own.items():
            text = heap.value(value)
            if name != '__class__':
                names.append((name, True))
                values.append(text)
        for name, value in list(frame.f_globals.items()):
            if name not in self.global_names:
                continue
            if name in own:
                heap.root(value)
            elif (text := heap.value(value)) is not HIDDEN:
                names.append((name, False))
                values.append(text)
        return tuple(names), values

    def site(self, place, code, names):
        """A Site has fixed variables, and Python's come and go: so a place has one for each set of them."""
        if (place, names) in self.sites:
            return self.sites[place, names], ''
        ids, variables = self.variable_ids, []
        for name, is_own in names:
            variables.append(
                {
                    'name': name,
                    'id': ids.setdefault((is_own and id(code), name), len(ids)),
                    'local': is_own and name not in code.co_freevars,
                }
            )
        number = self.sites[place, names] = len(self.sites)
        return number, dumps({**self.places[place], 'variables': variables})

    def callers(self, frame):
        most = self.limits['calls']
        waiting = list(islice(filter(self.calls.__contains__, stack_from(frame.f_back)), most + 1))
        waiting.reverse()
        if len(waiting) > most:
            inner = waiting[3:]
            outer = islice((one for one in self.calls if one not in self.pausable), 2)
            waiting = [one for one in outer if one is not frame and one not in inner] + inner
        return ','.join(map(self.caller, waiting))

    def caller(self, frame):
        number, name = self.calls[frame]
        free = frame.f_code.co_freevars
        own = []
        for variable, value in frame.f_locals.items():
            if variable in free:
                self.heap.root(value)
            else:
                own.append((variable, value))
        line = frame.f_lineno or frame.f_code.co_firstlineno
        return f'{{"frame":{number},"name":{name},"line":{line},"variables":[{self.heap.fields(own)}]}}'
