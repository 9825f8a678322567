#include <iostream>
#include <memory>
#include <string>
using namespace std;

struct Player {
  string name;
  shared_ptr<Player> next;
  weak_ptr<Player> prev;
  Player(string name) : name(move(name)) {}
  ~Player() { cout << name << " leaves\n"; }
};

int main() {
  auto first = make_shared<Player>("Ann");
  first->prev = first->next = first;
  for (auto name : {"Ben", "Cy", "Di"}) {
    auto player = make_shared<Player>(name);
    auto last = first->prev.lock();
    player->next = first;
    player->prev = last;
    first->prev = last->next = player;
  }
  while (first->next != first) {
    first->next = first->next->next;
    first->next->prev = first;
    first = first->next;
  }
  first->next.reset();
}
