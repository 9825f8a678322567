// Input: 4|5 6 7 8|6
#include <bits/stdc++.h>
using namespace std;

struct Node {
  int data;
  Node *next;
};

void append(Node *&head, int data) {
  Node *fresh = new Node{data, head};
  if (!head) head = fresh;
  Node *last = head;
  while (last->next && last->next != head) last = last->next;
  last->next = fresh;
}

void erase(Node *&head, int data) {
  Node **link = &head->next;
  while ((*link)->data != data) link = &(*link)->next;
  Node *gone = *link;
  *link = gone->next;
  if (gone == head) head = gone->next;
  delete gone;
}

int main() {
  ios_base::sync_with_stdio(false);
  int n, x;
  cin >> n;
  int seen[n] = {0};
  Node *head = NULL;
  for (int i = 0; i < n && cin >> x; i++) append(head, x), seen[i]++;
  cin >> x;
  erase(head, x);
  Node *at = head;
  do cout << setw(3) << at->data; while ((at = at->next) != head);
  cout << ' ' << accumulate(seen, seen + n, 0) << endl;
}
