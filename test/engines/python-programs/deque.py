from collections import deque

out = []
people = deque(['Ada', 'Bo', 'Cy', 'Di', 'Ed'])
while len(people) > 3:
    people.rotate(-2)
    out.append(people.popleft())
print(people, out)
# ring: Bo Di Ed
