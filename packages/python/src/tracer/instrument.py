"""Adds the tracer's hooks to a program's syntax tree. Every line keeps its number."""

import ast

STEP, ENTER, LEAVE, BEGIN = (f'__clist_{name}__' for name in ('step', 'enter', 'leave', 'begin'))
SIMPLE = (ast.Expr, ast.Assign, ast.AugAssign, ast.AnnAssign, ast.Delete, ast.Assert)
MOST_TEXT = 400
CHANGERS = (ast.Call, ast.Yield, ast.YieldFrom, ast.Await, ast.comprehension, ast.Starred)


def place(node):
    return {'lineno': node.lineno, 'col_offset': node.col_offset}


def is_constant(statement):
    return isinstance(statement, ast.Expr) and isinstance(statement.value, ast.Constant)


def may_change(part):
    """Whether this part of a statement could change an object, other than by code that has steps of its own."""
    if isinstance(part, (ast.Attribute, ast.Subscript)):
        return not isinstance(part.ctx, ast.Load)
    if isinstance(part, ast.AugAssign):
        is_count = isinstance(part.value, ast.Constant) and isinstance(part.value.value, int)
        return not (is_count and isinstance(part.op, (ast.Add, ast.Sub)))
    return isinstance(part, CHANGERS)


class Instrumenter:
    """
    `sites` has a place for each step: all of a Site but its variables, which only the run knows.
    `quiet` has the numbers of those that change no object.
    """

    def __init__(self, code, call_lines):
        self.lines = code.encode().split(b'\n')
        self.call_lines = call_lines
        self.sites = []
        self.quiet = set()

    def text(self, node):
        if node.lineno != node.end_lineno:
            return ast.unparse(node)[:MOST_TEXT]
        return self.lines[node.lineno - 1][node.col_offset : node.end_col_offset].decode()[:MOST_TEXT]

    def hook(self, kind, node, text=None, result=None, name=STEP, **more):
        """A call that records a step, and gives `result` back."""
        text = self.text(node) if text is None else text
        is_block = hasattr(node, 'body')
        if not is_block and not any(map(may_change, ast.walk(node))):
            self.quiet.add(len(self.sites))
        self.sites.append({'kind': kind, 'line': node.lineno, 'text': text, **more})
        number = ast.Constant(len(self.sites) - 1, **place(node))
        return self.call(name, node, number, *([result] if result else []))

    def call(self, name, node, *args):
        return ast.Call(ast.Name(name, ast.Load(), **place(node)), list(args), [], **place(node))

    def step(self, kind, node, *args, **more):
        return ast.Expr(self.hook(kind, node, *args, **more), **place(node))

    def block(self, statements, owner):
        """`owner` is the name of the class whose body this is. Such a body has no steps."""
        return [made for statement in statements for made in self.statement(statement, owner)]

    def function(self, node, owner):
        docstring = node.body[:1] if is_constant(node.body[0]) else []
        name = owner if owner and node.name == '__init__' else node.name
        enter = self.step('call', node, name, name=ENTER)
        leave = ast.Expr(self.call(LEAVE, node), **place(node))
        body = self.block(node.body, None)
        node.body = [*docstring, enter, ast.Try(body, [], [], [leave], **place(node))]

    def simple(self, node):
        if is_constant(node) or (isinstance(node, ast.AnnAssign) and not node.value):
            return [node]
        targets = [node.target] if hasattr(node, 'target') else getattr(node, 'targets', [])
        more = {}
        if len(targets) == 1 and not isinstance(node, ast.Delete):
            more['target'] = self.text(targets[0])
        if node.lineno not in self.call_lines:
            return [node, self.step('statement', node, **more)]
        if not targets:
            return [self.step('statement', node, result=node.value)]
        result = ast.Name(targets[0].id, ast.Load(), **place(node))
        return [node, self.step('statement', node, result=result, **more)]

    def statement(self, node, owner):
        if isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef)):
            self.function(node, owner)
            return [node]
        inner = node.name if isinstance(node, ast.ClassDef) else owner
        for part in (node, *getattr(node, 'handlers', ()), *getattr(node, 'cases', ())):
            for field in ('body', 'orelse', 'finalbody'):
                if hasattr(part, field):
                    setattr(part, field, self.block(getattr(part, field), inner))
        if inner:
            return [node]

        match node:
            case ast.If() | ast.While():
                kind = 'test' if isinstance(node, ast.If) else 'loop'
                node.test = self.hook(kind, node.test, result=node.test)
            case ast.Match():
                node.subject = self.hook('switch', node.subject, result=node.subject)
            case ast.For() | ast.AsyncFor():
                text = f'for {self.text(node.target)} in {self.text(node.iter)}'
                node.body.insert(0, self.step('turn', node, text))
            case ast.With() | ast.AsyncWith():
                text = 'with ' + ', '.join(map(ast.unparse, node.items))
                node.body.insert(0, self.step('statement', node, text[:MOST_TEXT]))
            case ast.Return(value=None):
                return [self.step('return', node), node]
            case ast.Return():
                node.value = self.hook('return', node, result=node.value)
            case ast.Raise():
                return [self.step('throw', node), node]
            case ast.Break() | ast.Continue():
                return [self.step('jump', node), node]
            case _ if isinstance(node, SIMPLE):
                return self.simple(node)
        return [node]


def instrument(code, file, case_line, call_lines):
    """The compiled program, its sites, and those of them that are quiet."""
    tree = ast.parse(code, file)
    maker = Instrumenter(code, call_lines)
    own = [node for node in tree.body if not case_line or node.lineno < case_line]
    case = tree.body[len(own) :]
    begin = [ast.Expr(maker.call(BEGIN, node), **place(node)) for node in case[:1]]
    tree.body = maker.block(own, None) + begin + maker.block(case, None)
    return compile(tree, file, 'exec', dont_inherit=True), maker.sites, maker.quiet
