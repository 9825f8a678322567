people = list(range(1, 7))
at = 0
while len(people) > 3:
    at = (at + 2) % len(people)
    print(people.pop(at), 'is out')
# ring: 1 2 5
