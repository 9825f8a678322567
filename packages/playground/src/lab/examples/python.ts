const NODE = `class Node:
    def __init__(self, value):
        self.value = value
        self.next = None
`;

const RING = `${NODE}

class Ring:
    def __init__(self):
        self.tail = None

    def append(self, value):
        node = Node(value)
        if self.tail is None:
            node.next = node
        else:
            node.next = self.tail.next
            self.tail.next = node
        self.tail = node
`;

export const python = {
  build: `${RING}

ring = Ring()
for value in [1, 2, 3, 4]:
    ring.append(value)
head = ring.tail.next
`,

  menu: `${RING}
    def remove_first(self):
        first = self.tail.next
        if first is self.tail:
            self.tail = None
        else:
            self.tail.next = first.next
        return first.value


ring = Ring()
for value in [10, 20, 30]:
    ring.append(value)

while True:
    choice = input("1 add, 2 remove, 3 turn, 0 quit: ").strip()
    if choice == "1":
        ring.append(int(input("Value: ")))
    elif choice not in ("2", "3"):
        break
    elif ring.tail is None:
        print("The ring is empty")
    elif choice == "2":
        print("Removed", ring.remove_first())
    else:
        ring.tail = ring.tail.next
`,

  prepend: `${NODE}

class CircularLinkedList:
    def __init__(self):
        self.head = None
        self.tail = None

    def prepend(self, value):
        node = Node(value)
        if self.head is None:
            node.next = node
            self.tail = node
        else:
            node.next = self.head
        self.head = node


ring = CircularLinkedList()
ring.prepend("c")
ring.prepend("b")
ring.prepend("a")
`,

  walk: `${NODE}

head = Node(1)
head.next = Node(2)
head.next.next = Node(3)
head.next.next.next = head

p = head
while p is not None:
    print(p.value)
    p = p.next
`,

  doubly: `class Link:
    def __init__(self, value):
        self.value = value
        self.next = self
        self.prev = self


def insert_after(at, value):
    link = Link(value)
    link.next = at.next
    link.prev = at
    at.next.prev = link
    at.next = link
    return link


def unlink(link):
    link.prev.next = link.next
    link.next.prev = link.prev


head = last = Link("Ada")
for name in ["Bo", "Cy", "Dee"]:
    last = insert_after(last, name)
unlink(head.next)
`,

  queue: `class Queue:
    def __init__(self, size):
        self.slots = [None] * size
        self.front = 0
        self.rear = 0

    def enqueue(self, item):
        self.slots[self.rear] = item
        self.rear = (self.rear + 1) % len(self.slots)

    def dequeue(self):
        item = self.slots[self.front]
        self.slots[self.front] = None
        self.front = (self.front + 1) % len(self.slots)
        return item


queue = Queue(6)
for item in "abcd":
    queue.enqueue(item)
print(queue.dequeue(), queue.dequeue())
for item in "efg":
    queue.enqueue(item)
`,

  counting: `people = ["Ada", "Bo", "Cy", "Dee", "Eli", "Fay"]
at = 0

while len(people) > 2:
    at = (at + 2) % len(people)
    print(people.pop(at), "is out")
`,
};
