def make(*values):
    nodes = [{'value': value, 'next': None} for value in values]
    for at, node in enumerate(nodes):
        node['next'] = nodes[(at + 1) % len(nodes)]
    return nodes[0]


head = make(1.5, 2, 10**30)
print(head['next']['next']['value'], head)
# ring: 1.5 2 1000000000000000000000000000000
