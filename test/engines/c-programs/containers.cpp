#include <deque>
#include <iostream>
#include <list>
#include <map>
#include <vector>

struct Node {
  int value;
  Node *next;
};

int main() {
  std::map<int, Node *> byValue;
  for (int value = 1; value <= 3; value++) byValue[value] = new Node{value, nullptr};
  for (auto &[value, node] : byValue) node->next = byValue[value % 3 + 1];
  auto twice = [&](Node *node) { return node->next->next; };
  std::cout << twice(byValue[1])->value << '\n';

  std::list<int> kept{1, 2};
  std::deque<int> recent{3, 4};
  recent.push_front(kept.back());
  std::vector<int> slots(recent.begin(), recent.end());
  for (int turn = 0; turn < 5; turn++) std::cout << slots[turn % slots.size()];
  for (auto [value, node] : byValue) delete node;
}
