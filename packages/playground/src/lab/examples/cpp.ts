const NODE = `#include <iostream>

struct Node {
  int value;
  Node *next;
};
`;

const RING = `${NODE}
void append(Node *&tail, int value) {
  Node *node = new Node{value, nullptr};
  if (tail == nullptr) {
    node->next = node;
  } else {
    node->next = tail->next;
    tail->next = node;
  }
  tail = node;
}
`;

const FIVE = `  Node *tail = nullptr;
  for (int value : {10, 20, 30, 40, 50}) append(tail, value);
  Node *head = tail->next;`;

export const cpp = {
  build: `${RING}
int main() {
${FIVE}
  std::cout << "From " << head->value << " round to " << tail->value << "\\n";
}
`,

  menu: `${RING}
int removeFirst(Node *&tail) {
  Node *first = tail->next;
  int value = first->value;
  if (first == tail) tail = nullptr;
  else tail->next = first->next;
  delete first;
  return value;
}

int main() {
  Node *tail = nullptr;
  for (int value : {10, 20, 30}) append(tail, value);

  int choice, value;
  while (true) {
    std::cout << "1 add, 2 remove, 3 turn, 0 quit: ";
    if (!(std::cin >> choice) || choice < 1 || choice > 3) break;
    if (choice == 1) {
      std::cout << "Value: ";
      if (std::cin >> value) append(tail, value);
    } else if (tail == nullptr) {
      std::cout << "The ring is empty\\n";
    } else if (choice == 2) {
      value = removeFirst(tail);
      std::cout << "Removed " << value << "\\n";
    } else {
      tail = tail->next;
    }
  }
}
`,

  prepend: `${NODE}
class CircularLinkedList {
  Node *head = nullptr;
  Node *tail = nullptr;

public:
  void prepend(int value) {
    Node *node = new Node{value, head};
    if (head == nullptr) {
      node->next = node;
      tail = node;
    }
    head = node;
  }
};

int main() {
  CircularLinkedList list;
  list.prepend(3);
  list.prepend(2);
  list.prepend(1);
}
`,

  walk: `${RING}
int main() {
${FIVE}

  for (Node *p = head; p != nullptr; p = p->next) {
    std::cout << p->value << "\\n";
  }
}
`,

  doubly: `#include <string>

struct Link {
  std::string name;
  Link *next;
  Link *prev;
};

void insertAfter(Link *at, const std::string &name) {
  Link *link = new Link{name, at->next, at};
  at->next->prev = link;
  at->next = link;
}

void drop(Link *link) {
  link->prev->next = link->next;
  link->next->prev = link->prev;
  delete link;
}

int main() {
  Link *head = new Link{"Ada", nullptr, nullptr};
  head->next = head->prev = head;
  insertAfter(head->prev, "Bo");
  insertAfter(head->prev, "Cy");
  insertAfter(head->prev, "Dee");
  drop(head->next);
}
`,

  queue: `#include <iostream>

template <typename T, int size>
class Queue {
  T slots[size] = {};
  int front = 0;
  int rear = 0;

public:
  void enqueue(T item) {
    slots[rear] = item;
    rear = (rear + 1) % size;
  }

  T dequeue() {
    T item = slots[front];
    slots[front] = T();
    front = (front + 1) % size;
    return item;
  }
};

int main() {
  Queue<int, 6> queue;
  for (int item = 1; item <= 4; item++) queue.enqueue(item);
  std::cout << queue.dequeue() << "\\n";
  std::cout << queue.dequeue() << "\\n";
  for (int item = 5; item <= 7; item++) queue.enqueue(item);
}
`,

  counting: `#include <iostream>
#include <string>
#include <vector>

int main() {
  std::vector<std::string> people = {"Ada", "Bo", "Cy", "Dee", "Eli", "Fay"};
  int at = 0;

  while (people.size() > 2) {
    at = (at + 2) % people.size();
    std::cout << people[at] << " is out\\n";
    people.erase(people.begin() + at);
  }
}
`,

  useAfterFree: `${RING}
void dropAfter(Node *prev) {
  Node *gone = prev->next;
  delete gone;
  prev->next = gone->next;
}

int main() {
${FIVE}
  dropAfter(head);
}
`,

  doubleFree: `${RING}
Node *dropAfter(Node *prev) {
  Node *gone = prev->next;
  prev->next = gone->next;
  delete gone;
  return gone;
}

int main() {
${FIVE}
  Node *dropped = dropAfter(head);
  delete dropped;
}
`,

  lost: `${RING}
void dropAfter(Node *prev) {
  prev->next = prev->next->next;
}

int main() {
${FIVE}
  dropAfter(head);
}
`,

  neverSet: `${RING}
void insertAfter(Node *at, int value) {
  Node *node = new Node;
  node->value = value;
  at->next = node;
}

int main() {
${FIVE}
  insertAfter(tail, 60);
  std::cout << "After 60 comes " << tail->next->next->value << "\\n";
}
`,

  tooSmall: `#include <cstdlib>
${RING}
void insertAfter(Node *at, int value) {
  Node *node = (Node *)std::malloc(sizeof(Node *));
  node->value = value;
  node->next = at->next;
  at->next = node;
}

int main() {
${FIVE}
  insertAfter(head, 15);
}
`,
};
