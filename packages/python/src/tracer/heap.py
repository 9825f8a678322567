"""Numbers a program's objects, and finds which have changed. It writes JSON by hand, as this runs at every step."""

from itertools import islice
from json.encoder import encode_basestring_ascii as quote
from math import isfinite
from sys import getrefcount
from types import FunctionType, MethodType
from weakref import ref

from .fields import as_text, class_vars, is_data, is_own, reader_of

CONSTANTS = {None: 'null', True: 'true', False: 'false'}


class Entry:
    """What is known of one object. `get` gives it back: weakly if it can, so that `__del__` runs on time."""

    __slots__ = ('number', 'text', 'get', 'read', 'shape', 'scan', 'era')


class Heap:
    def __init__(self, limits, file, is_judged):
        self.most_text, self.most_fields = limits['textLength'], limits['nodes']
        self.most_objects = limits['objects']
        self.file = file
        self.is_judged = is_judged
        self.entries = {}
        self.readers = {}
        self.count = 0
        self.scans = 1
        # An object is read at most once in an era, which lasts until something may have changed.
        self.era = 1
        self.met = []
        self.pinned = {}
        self.roots = set()

    def entry(self, value, cls):
        entry = self.entries.get(id(value))
        if entry and entry.get() is value:
            return entry
        # By id, as a metaclass may have a `__hash__` of its own.
        if id(cls) not in self.readers:
            self.readers[id(cls)] = reader_of(cls), cls
        read = self.readers[id(cls)][0]
        if not read:
            return None
        entry = self.entries[id(value)] = Entry()
        self.count += 1
        entry.number, entry.text = self.count, f'{{"id":{self.count}}}'
        entry.read, entry.shape, entry.scan, entry.era = read, None, 0, 0
        entry.get = ref(value) if cls.__weakrefoffset__ else pin(value)
        return entry

    def value(self, value):
        """A Value, as JSON. An object is noted for the next `shapes`."""
        cls = type(value)
        if cls is int:
            if -9007199254740992 < value < 9007199254740992:
                return str(value)
        elif value is None or cls is bool:
            return CONSTANTS[value]
        elif cls is str:
            return quote(value[: self.most_text])
        elif cls is float:
            # As a number 2.0 would be shown as 2, which only a judge wants.
            if isfinite(value) and (self.is_judged or not value.is_integer()):
                return repr(value)
        elif entry := self.entry(value, cls):
            if entry.scan != self.scans:
                entry.scan = self.scans
                self.met.append(entry)
            return entry.text
        else:
            for held in self.held_by(value, cls):
                self.root(held)
        return as_text(value, self.most_text)

    def root(self, value):
        """Keeps an object in the picture that no variable shows."""
        if entry := self.entry(value, type(value)):
            self.value(value)
            self.roots.add(entry.number)

    def held_by(self, value, cls):
        """What a closure, a default argument, a bound method or a class's own attribute keeps alive."""
        if cls is MethodType:
            yield value.__self__
        elif cls is FunctionType and value.__code__.co_filename == self.file:
            yield from value.__defaults__ or ()
            for cell in value.__closure__ or ():
                try:
                    yield cell.cell_contents
                except ValueError:
                    pass
        elif cls is type and is_own(value):
            yield from [held for name, held in class_vars(value).items() if is_data(name, held)]

    def fields(self, items):
        value = self.value
        return ','.join([f'[{quote(str(name))},{value(item)}]' for name, item in items])

    def shapes(self):
        """The objects that are new or have changed, among the nearest to the values of this step."""
        changed = []
        # The list grows as it is read.
        for entry in islice(self.met, self.most_objects):
            value = entry.get()
            if value is None or entry.era == self.era:
                continue
            entry.era = self.era
            start, items = entry.read(value)
            shape = f'{start},"fields":[{self.fields(islice(items, self.most_fields))}]}}'
            if shape != entry.shape:
                entry.shape = shape
                changed.append(f'[{entry.number},{shape}]')
        return ','.join(changed)

    def end_step(self):
        """Lets go of the lists and the like that were lately in reach, and that only the tracer still holds."""
        out_of_reach = [entry for entry in self.pinned if entry.scan != self.scans]
        read = islice(self.met, self.most_objects)
        self.pinned.update({entry: True for entry in read if type(entry.get) is not ref})
        self.met, self.roots = [], set()
        self.scans += 1
        for entry in out_of_reach:
            # The pin's reference, and this call's.
            is_garbage = getrefcount(entry.get()) <= 2
            if is_garbage or entry.era != self.era:
                del self.pinned[entry]
            if is_garbage:
                del self.entries[id(entry.get())]
                entry.get = None


def pin(value):
    return lambda: value
