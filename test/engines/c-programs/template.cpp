// Input: Ada Lovelace and more than fits inline|Bo
#include <iostream>
#include <stdexcept>
#include <string>

struct Empty : std::runtime_error {
  Empty() : std::runtime_error("the ring is empty") {}
};

struct Guard {
  ~Guard() { std::cout << "unwound\n"; }
};

template <class T> class Ring {
  struct Node {
    T item;
    Node *next;
    Node(const T &item) : item(item), next(this) {}
  };
  Node *tail = nullptr;

public:
  ~Ring() {
    while (tail) pop();
  }
  void push(const T &item) {
    Node *node = new Node(item);
    if (tail) std::swap(node->next, tail->next);
    tail = node;
  }
  T pop() {
    if (!tail) throw Empty();
    Node *head = tail->next;
    T item = head->item;
    if (head == tail) tail = nullptr;
    else tail->next = head->next;
    delete head;
    return item;
  }
};

void rethrow(Ring<std::string> &ring) {
  Guard guard;
  try {
    ring.pop();
  } catch (...) {
    throw;
  }
}

int main() {
  Ring<std::string> ring;
  try {
    rethrow(ring);
  } catch (const std::logic_error &) {
    std::cout << "wrong handler\n";
  } catch (const std::exception &error) {
    std::cout << error.what() << '\n';
  }
  try { std::stoi("x"); } catch (const std::invalid_argument &error) { std::cout << error.what(); }
  try { std::string("x").substr(5); } catch (const std::out_of_range &) { std::cout << " range"; }
  try { throw 7; } catch (int number) { std::cout << ' ' << number; }
  try { throw "text"; } catch (const char *text) { std::cout << ' ' << text << '\n'; }
  for (std::string name; std::getline(std::cin, name);) ring.push(name);
  ring.push(ring.pop());
  std::cout << ring.pop() << std::endl;
  return 0;
}
