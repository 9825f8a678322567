class Node:
    __slots__ = ('_element', '_next')

    def __init__(self, element, following):
        self._element = element
        self._next = following


class Queue:
    def __init__(self):
        self._tail = None

    def enqueue(self, element):
        newest = Node(element, None)
        if self._tail is None:
            newest._next = newest
        else:
            newest._next = self._tail._next
            self._tail._next = newest
        self._tail = newest

    def __iter__(self):
        node = self._tail._next
        while True:
            yield node._element
            if node is self._tail:
                return
            node = node._next


queue = Queue()
for letter in 'abc':
    queue.enqueue(letter)
print(*queue)
# ring: a b c
