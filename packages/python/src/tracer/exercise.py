"""What an exercise supplies. It has no hooks, so building a case's ring takes no steps."""

from .fields import name_of


class Node:
    __module__ = 'solution'

    def __init__(self, value=None, next=None, *, val=None, data=None):
        self.value = value if value is not None else val if val is not None else data
        self.next = next

    val = data = property(lambda self: self.value, lambda self, to: setattr(self, 'value', to))

    def __repr__(self):
        return f'{name_of(type(self))}({self.value!r})'


def ring(*values):
    nodes = [Node(value) for value in values]
    for node, after in zip(nodes, nodes[1:] + nodes[:1]):
        node.next = after
    return nodes[0] if nodes else None


SUPPLIED = {'Node': Node, '__clist_ring__': ring}
