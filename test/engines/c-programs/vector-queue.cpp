#include <iostream>
#include <string>
#include <vector>

class Recent {
  std::vector<std::string> slots;
  int head = 0;

public:
  explicit Recent(int size) : slots(size) {}
  void add(std::string word) {
    slots[head] = word;
    head = (head + 1) % slots.size();
  }
  friend std::ostream &operator<<(std::ostream &out, const Recent &recent) {
    for (const auto &word : recent.slots) out << word << ' ';
    return out;
  }
};

int main() {
  Recent recent(3);
  for (auto word : {"one", "two", "three", "four"}) recent.add(word);
  std::cout << recent << std::endl;
  return 0;
}
