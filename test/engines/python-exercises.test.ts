// The built-in exercises in Python: right answers, the usual bugs, and the starters.
import { expect, test } from 'vitest';
import { openForFile, serveBuilt } from './built-site.ts';

const { call } = await openForFile((await serveBuilt('test/engines/languages-page.ts')).url);

const LAST = 'last = head\n    while last.next is not head: last = last.next';
const RIGHT = {
  countNodes: `def count_nodes(head):
    if head is None: return 0
    count, node = 1, head.next
    while node is not head: count, node = count + 1, node.next
    return count`,
  insertSorted: `def insert_sorted(head, value):
    node = Node(value)
    if not head:
        node.next = node
        return node
    at = head
    while at.next is not head and (value < head.value or at.next.value < value): at = at.next
    node.next, at.next = at.next, node
    return node if value < head.value else head`,
  deleteValue: `def delete_value(head, value):
    if head is None: return None
    ${LAST}
    before = last
    while before.next.value != value:
        before = before.next
        if before is last: return head
    gone = before.next
    if gone is before: return None
    before.next = gone.next
    return gone.next if gone is head else head`,
  reverse: `def reverse(head):
    if head is None: return
    ${LAST}
    before, node = last, head
    while True:
        node.next, before, node = before, node, node.next
        if node is head: return last`,
  circularQueue: `class CircularQueue:
    def __init__(self, capacity):
        self.items, self.front, self.size = [None] * capacity, 0, 0
    def enqueue(self, item):
        if self.size == len(self.items): return False
        self.items[(self.front + self.size) % len(self.items)] = item
        self.size += 1
    def dequeue(self):
        if not self.size: return None
        item = self.items[self.front]
        self.front = (self.front + 1) % len(self.items)
        self.size -= 1
        return item`,
  survivor: `from collections import deque
def survivor(people, every):
    left = deque(range(1, people + 1))
    while len(left) > 1:
        left.rotate(-every)
        left.pop()
    return left[0]`,
};

const OWN_NODE = 'class Node:\n    def __init__(self, data): self.data, self.next = data, None\n';

test.each([
  ...Object.entries(RIGHT),
  ['deleteValue', RIGHT.deleteValue.replace('delete_value', 'deleteValue')],
  ['deleteValue', RIGHT.deleteValue.replace('.value', '.val')],
  ['survivor', RIGHT.survivor.replace('left[0]', 'left[0] / 1')],
  ['insertSorted', OWN_NODE + RIGHT.insertSorted.replaceAll('.value', '.data')],
  ['countNodes', `${RIGHT.countNodes}\nprint(1)\nif __name__ == '__main__':\n    input()`],
])('%s passes (%#)', async (name, code) => {
  expect(await call('judge', name, code)).toEqual({
    passed: true,
    message: expect.stringMatching(/^All \d+ cases pass/),
  });
});

test.each(Object.keys(RIGHT))('the starter of %s runs, and fails a case', async (name) => {
  const set = await call('exerciseIn', name);
  const { passed, message } = await call('judge', name, set.starter);
  expect([passed, message]).toEqual([false, expect.stringContaining(`${set.name}(`)]);
  expect(message).not.toMatch(/Error|null|undefined|new /);
});

test.each([
  ['countNodes', 'is not head', 'is not None', /loop on line 4 .* 10,000 steps/],
  ['countNodes', 'count_nodes', 'count_them', /has no count_nodes/],
  ['countNodes', 'if head is None: return 0', 'pass', /empty ring.* line 3\. AttributeError/],
  ['deleteValue', 'before.next = gone.next', 'pass', /still points to/],
  ['reverse', 'return last', 'return head', /returned the node of 10, not of 20/],
  ['circularQueue', 'return False', 'return True', /gave True, and should give False/],
  ['circularQueue', 'def dequeue', 'def take', /has no method dequeue/],
  ['survivor', 'left.pop()', 'left.pop(', /SyntaxError: '\(' was never closed/],
])('%s with %j as %j fails, and says why', async (name, right, wrong, message) => {
  expect(await call('judge', name, RIGHT[name].replace(right, wrong))).toEqual({
    passed: false,
    message: expect.stringMatching(message),
  });
});
