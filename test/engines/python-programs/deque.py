from collections import deque

people = deque(['Ada', 'Bo', 'Cy', 'Di', 'Ed'])
out = []
while len(people) > 3:
    people.rotate(-2)
    out.append(people.popleft())
print(people, out)
# ring: Bo Di Ed
