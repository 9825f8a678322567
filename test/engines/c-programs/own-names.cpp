// Names that the precompiled header declares too, and a main with no type.
#include <iostream>
using namespace std;

const int size_ = 4;
int queue[size_], front = 0, rear = 0, index = 0;

class list {
public:
  virtual ~list() {}
  virtual void put(int item) = 0;
};

class stack : public list {
  void put(int item) override {
    queue[rear] = item;
    rear = (rear + 1) % size_;
  }
};

main() {
  list *target = new stack;
  for (register int i = 0; i < 6; i++) target->put(i + index);
  for (int item : queue) cout << item << ' ';
  delete target;
}
