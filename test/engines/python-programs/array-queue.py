class Queue:
    def __init__(self, size):
        self.log = []
        self.items = [None] * size
        self.front = self.count = 0

    def put(self, item):
        self.items[(self.front + self.count) % len(self.items)] = item
        self.count += 1

    def take(self):
        self.log.append(self.items[self.front])
        self.front = (self.front + 1) % len(self.items)
        self.count -= 1


queue = Queue(3)
for item in 'abc':
    queue.put(item)
queue.take()
queue.put('d')
print(queue.items, queue.log)
# ring: d b c
