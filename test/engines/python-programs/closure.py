class Node:
    def __init__(self, value):
        self.value, self.next = value, self


def rota(first, second):
    at = Node(first)
    other = Node(second)
    at.next, other.next = other, at

    def turn():
        nonlocal at
        at = at.next
        return at.value

    return turn


turn = rota('tea', 'coffee')
print([turn() for _ in range(3)])
print('done')
# ring: tea coffee
