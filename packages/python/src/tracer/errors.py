"""Turns an exception into the details of a Stop."""

import re
from traceback import TracebackException, walk_tb

PYTHON_2 = 'This is Python 2, and the lab runs Python 3.'
OLD_SYNTAX = [
    (r'(?:^|[:;])[ \t]*print(?:[ \t]+[\w\'"[]|[\'"]|[ \t]*>>)', 'Write print(…), with brackets.'),
    (r'^[ \t]*raise[ \t]+\w+[ \t]*,', 'Write raise Error("…").'),
    (r'\w[ \t]*<>[ \t]*\w', 'Write != for <>.'),
]
OLD_NAMES = {'raw_input': 'input', 'xrange': 'range', 'unicode': 'str', 'unichr': 'chr', 'long': 'int'}


def syntax_error(error, code):
    line = getattr(error, 'lineno', None) or 1
    lines = code.split('\n')
    # Python 2 let tabs and spaces be mixed, so that may be the first error of many.
    suspects = range(1, len(lines) + 1) if isinstance(error, TabError) else [min(line, len(lines))]
    for number in suspects:
        for pattern, advice in OLD_SYNTAX:
            if re.search(pattern, lines[number - 1]):
                return {'message': f'{PYTHON_2} {advice}', 'line': number}
    return {'message': f'{type(error).__name__}: {getattr(error, "msg", error)}', 'line': line}


def last_line(error):
    """As Python ends a traceback, with its "Did you mean"."""
    report = TracebackException.from_exception(error, lookup_lines=False, compact=True)
    lines = list(report.format_exception_only())
    return lines[-1 if isinstance(error, SyntaxError) else 0].strip().removeprefix('solution.')[:1000]


def run_error(error, file):
    frames = walk_tb(error.__traceback__)
    lines = [line for frame, line in frames if frame.f_code.co_filename == file]
    message, reason = last_line(error), None
    if isinstance(error, NameError):
        reason = 'unknown-name'
        if error.name in OLD_NAMES:
            message = f'{PYTHON_2} Write {OLD_NAMES[error.name]} for {error.name}.'
    elif isinstance(error, ModuleNotFoundError):
        message = f"ModuleNotFoundError: No module named {error.name!r}. The lab runs one file, with most of Python's standard library."
    elif isinstance(error, AttributeError) or message.endswith('is not callable'):
        reason = 'not-callable'
    return {'message': message, 'line': lines[-1] if lines else None, 'reason': reason}
