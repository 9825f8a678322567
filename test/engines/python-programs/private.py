class Nodo:
    def __init__(self, dato):
        self.__dato = dato
        self.__siguiente = None

    @property
    def siguiente(self):
        print('get', self.__dato)
        return self.__siguiente

    @siguiente.setter
    def siguiente(self, nodo):
        self.__siguiente = nodo

    def __getattr__(self, name):
        print('asked for', name)
        raise AttributeError(name)

    def __repr__(self):
        print('repr')
        return self.__dato


uno, dos = Nodo('uno'), Nodo('dós 🙂')
uno.siguiente = dos
dos.siguiente = uno
print(uno.siguiente.siguiente)
# ring: uno dós 🙂
