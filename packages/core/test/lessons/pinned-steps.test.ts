// A shared link holds a step's number, so a released lesson's steps for an input never change.
// These digests were taken from the build of c04a86f. A new lesson adds a row; no row is edited.
import { expect, test } from 'vitest';
import { digestOf } from './digest.ts';
import { samplesOf } from './inputs.ts';

const RELEASED = {
  caesar: '483 steps, a8e3a83797ae2edd',
  clockReplacement: '1982 steps, 9c96a88e71388a1a',
  consistentHashing: '484 steps, bde04dd6f1b91954',
  equality: '246 steps, 5db78193ae5a34d8',
  floyd: '722 steps, b4bc7cd6916a0a5f',
  gasStation: '477 steps, 56e00e13d6fa5107',
  josephus: '1148 steps, f2dbd560ae391832',
  linkedRing: '1721 steps, 4244b40325459e56',
  pointerTour: '488 steps, cfebcfb8afe8f88c',
  ringBuffer: '1780 steps, 6fc2b2d20fd1b390',
  rotateArray: '580 steps, c07ded3f03002599',
  roundRobin: '1392 steps, d0186afbd46fe2ae',
  tournament: '884 steps, 400ef2467f402d91',
  zipper: '781 steps, 58df779a710c1e8f',
};

test.each(Object.entries(RELEASED))('%s has its released steps on 61 inputs', (name, digest) => {
  expect(digestOf(samplesOf(name))).toBe(digest);
});
