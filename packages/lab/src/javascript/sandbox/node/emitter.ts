import { watch } from './promises.js';

type Listener = (...values: never[]) => unknown;

/** Node's `EventEmitter`. */
export class EventEmitter {
  static EventEmitter = EventEmitter;
  #entries: { event: PropertyKey; listener: Listener; once?: boolean }[] = [];

  on(event: PropertyKey, listener: Listener) {
    this.#entries.push({ event, listener });
    return this;
  }

  once(event: PropertyKey, listener: Listener) {
    this.#entries.push({ event, listener, once: true });
    return this;
  }

  off(event: PropertyKey, listener: Listener) {
    const at = this.#entries.findLastIndex(
      (entry) => entry.event === event && entry.listener === listener,
    );
    if (at >= 0) this.#entries.splice(at, 1);
    return this;
  }

  addListener(event: PropertyKey, listener: Listener) {
    return this.on(event, listener);
  }

  removeListener(event: PropertyKey, listener: Listener) {
    return this.off(event, listener);
  }

  removeAllListeners(event?: PropertyKey) {
    this.#entries = this.#entries.filter((entry) => event !== undefined && entry.event !== event);
    return this;
  }

  listeners(event: PropertyKey) {
    return this.#entries.filter((entry) => entry.event === event).map(({ listener }) => listener);
  }

  listenerCount(event: PropertyKey) {
    return this.listeners(event).length;
  }

  setMaxListeners() {
    return this;
  }

  emit(event: PropertyKey, ...values: unknown[]) {
    const told = this.#entries.filter((entry) => entry.event === event);
    if (event === 'error' && !told.length) throw values[0];
    this.#entries = this.#entries.filter((entry) => !(entry.once && entry.event === event));
    for (const { listener } of told) watch(Reflect.apply(listener, this, values));
    return told.length > 0;
  }
}
