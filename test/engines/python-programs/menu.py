import os
import sys
import time


class Node:
    next = None

    def __init__(self, data):
        self.data = data


head = None


def push(data):
    global head
    node = Node(data)
    if not head:
        head = node.next = node
        return
    last = head
    while last.next is not head:
        last = last.next
    last.next = node
    node.next = head


while True:
    os.system('cls' if os.name == 'nt' else 'clear >/dev/null 2>&1')
    try:
        choice = int(input('1 add, 2 quit: '))
    except:
        print('A number, please')
        continue
    match choice:
        case 1:
            push(sys.stdin.readline().strip())
            time.sleep(0.01)
        case 2:
            break
print('Bye', end='')
exit()
# stdin: x 1 10 1 20 1 30 2
# ring: 10 20 30
