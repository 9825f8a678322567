"""Reads a learner's objects without running any of their code: no property, `__getattr__` or `__repr__`."""

import re
from array import array
from collections import deque
from enum import Enum
from functools import cache
from itertools import islice
from json.encoder import encode_basestring_ascii as quote
from types import MemberDescriptorType, ModuleType, SimpleNamespace

SEQUENCES = (list, tuple, deque, bytearray, array)
HIDDEN = '{"text":"function"}'
LINK = re.compile(r'_*(next|nxt|link)', re.I)

class_vars = type.__dict__['__dict__'].__get__
mro_of = type.__dict__['__mro__'].__get__
name_of = type.__dict__['__name__'].__get__


def is_own(cls):
    """Whether the learner wrote the class, or an exercise supplied it."""
    return class_vars(cls).get('__module__') in ('__main__', 'solution')


def is_data(name, value):
    """Whether an attribute of a class holds data, as `next = None` does."""
    return not (name.startswith(('__', '_abc_')) or callable(value) or hasattr(type(value), '__get__'))


def attributes_reader(cls):
    """Gives an instance's attributes, and after them the data that it has from its classes."""
    classes = [base for base in mro_of(cls) if is_own(base)]
    attributes = [(base, *item) for base in classes for item in class_vars(base).items()]
    slots = [(name, slot) for _, name, slot in attributes if type(slot) is MemberDescriptorType]
    shared = [(name, class_vars(base)) for base, name, value in attributes if is_data(name, value)]
    # `self.__next` in `Node` is stored as `_Node__next`.
    prefixes = tuple(f'_{name_of(base).lstrip("_")}__' for base in classes)
    has_dict = cls.__dictoffset__ != 0

    @cache
    def written(name):
        name = name if type(name) is str else '?'
        return next((name[len(one) - 2 :] for one in prefixes if name.startswith(one)), name)

    def read(value):
        found = object.__getattribute__(value, '__dict__') if has_dict else {}
        if slots or shared:
            found = dict(found)
            for name, slot in slots:
                try:
                    found[name] = slot.__get__(value)
                except AttributeError:
                    pass
            for name, holder in shared:
                found.setdefault(name, holder.get(name))
        return zip(map(written, found), found.values()) if mangles else found.items()

    mangles = any(name.startswith(prefixes) for _, name, _ in attributes) or any(
        name.startswith(('__', *prefixes))
        for base in classes
        for name in class_vars(base).get('__static_attributes__', ())
    )
    return read


def key_text(key):
    return str(key)[:40] if key is None or type(key) in (str, bool, float) or is_small(key) else '{…}'


def is_small(value):
    return type(value) is int and -(2**53) < value < 2**53


def opening(name):
    return f'{{"kind":"object","name":{quote(name)}'


def reader_of(cls):
    """
    A function from an instance to the start of its Shape, as JSON, and its fields. None for a class
    whose instances are only shown as text.
    """
    if issubclass(cls, (Enum, type, int, float, str, BaseException)):
        return None
    if issubclass(cls, tuple) and '_fields' in class_vars(cls):
        names = class_vars(cls)['_fields']
        return lambda value: (opening(name_of(cls)), zip(names, tuple.__iter__(value)))
    for base in SEQUENCES:
        if issubclass(cls, base):
            return lambda value: (
                f'{{"kind":"array","length":{base.__len__(value)}',
                enumerate(base.__iter__(value)),
            )
    if issubclass(cls, dict):

        def read_dict(value):
            items = [(key_text(key), item) for key, item in islice(dict.items(value), 256)]
            # One with a link is a node, and no collection.
            return opening('' if any(LINK.match(key) for key, _ in items) else 'Map'), items

        return read_dict
    for base in (set, frozenset):
        if issubclass(cls, base):
            return lambda value: (opening('Set'), ((key_text(one), one) for one in base.__iter__(value)))
    if cls is SimpleNamespace:
        return lambda value: (opening(''), vars(value).items())
    if is_own(cls):
        start, read = opening(name_of(cls)), attributes_reader(cls)
        return lambda value: (start, read(value))
    return None


def as_text(value, most):
    """A Value, as JSON, for what is no object with fields."""
    cls = type(value)
    if issubclass(cls, Enum):
        text = f'{name_of(cls)}.{value._name_}'
    elif issubclass(cls, str):
        return quote(str.__getitem__(value, slice(most)))
    elif issubclass(cls, int):
        text = int.__repr__(value) if int.bit_length(value) < 3 * most else 'a huge int'
    elif issubclass(cls, float):
        text = float.__repr__(value)
    elif callable(value) or cls is ModuleType or cls.__module__ == 'typing':
        return HIDDEN
    elif cls is bytes:
        text = repr(value[:most])
    elif cls in (range, complex) or cls.__module__ in ('datetime', 'decimal', 'fractions'):
        text = str(value)
    else:
        text = name_of(cls)
    return f'{{"text":{quote(text[:most])}}}'
