from __future__ import annotations
from dataclasses import dataclass, field
from typing import Generic, Optional, TypeVar

T = TypeVar('T')


@dataclass(eq=False)
class Node(Generic[T]):
    """One seat."""

    value: T
    next: Optional[Node[T]] = None
    prev: Optional[Node[T]] = field(default=None, repr=False)


def main() -> None:
    """Links three seats."""
    nodes = [Node(n) for n in (1, 2, 3)]
    for a, b in zip(nodes, nodes[1:] + nodes[:1]):
        a.next, b.prev = b, a
    print(nodes[0], main.__doc__)


if __name__ == '__main__':
    main()
# ring: 1 2 3
