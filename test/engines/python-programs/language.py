"""What hooks in the wrong place would change."""
import atexit, enum, gc, sys, random, unittest, io
from collections import namedtuple


class Noisy:
    def __init__(self, name): self.name = name
    def __del__(self): print('gone', self.name)
    def __bool__(self): print('bool'); return False
    def __eq__(self, other): print('eq'); return True


class Colour(enum.Enum):
    RED = 1


class Test(unittest.TestCase):
    def test_it(self):
        with self.assertRaises(KeyError): {}[1]


def finish():
    for n in range(3):
        try:
            if n: return n
            continue
        finally:
            print('finally', n)
    else:
        print('never')


def deep(n): return deep(n - 1) + 1 if n else 0


one = Noisy('one'); box = [Noisy('boxed')]
if one: pass
else: del one
box = None
print('after', __doc__, finish(), deep(900), Colour.RED, namedtuple('P', 'x y')(1, 2))
loop = Noisy('loop'); loop.me = loop; del loop; gc.collect()
print(unittest.TextTestRunner(io.StringIO()).run(Test('test_it')).wasSuccessful())
random.seed(4); print(random.random(), random.sample(range(9), 3))
with open('notes.txt', 'w') as file: file.write('kept')
print(open('notes.txt').read(), sorted(name for name in dir() if name[0] != '_'))
try:
    deep(10**6)
except RecursionError as error:
    print(type(error).__name__)
sys.setrecursionlimit(50)
print(deep(40), sys.getrecursionlimit())
atexit.register(print, 'at exit')
last = Noisy('last')
