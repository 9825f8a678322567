// Real input from a mouse or a finger.
import { commands } from 'vitest/browser';
import { film, head, onScreen, polar, root } from './page.tsx';

/** Presses at the first angle, moves through the rest in small steps, and stays down. */
export async function drag(device, from, to, radius = polar(head()).radius) {
  const centre = onScreen(root());
  const at = (angle) => [
    centre.x + radius * Math.sin((angle * Math.PI) / 180),
    centre.y - radius * Math.cos((angle * Math.PI) / 180),
  ];
  await commands.input(device, 'down', ...at(from));
  const steps = Math.ceil(Math.abs(to - from) / 30) + 1;
  for (let step = 1; step <= steps; step++)
    await commands.input(device, 'move', ...at(from + ((to - from) * step) / steps));
  await film();
  return async (watch = film) => {
    await commands.input(device, 'up', ...at(to));
    await watch();
  };
}
