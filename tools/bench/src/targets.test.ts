import { expect, test } from 'vitest';
import { resultOf } from '../test/results.ts';
import { followerLag } from './scenarios/fleet.ts';
import { isMet } from './targets.ts';

function judged(...args: Parameters<typeof resultOf>) {
  const { scenario, rows } = resultOf(...args);
  return scenario.judge(rows).map((verdict) => [verdict.value, isMet(verdict)]);
}

test('a cost is set against the fastest peer, never the baseline', () => {
  const others = { map: [10], bentocache: [900], 'p-memoize': [1, 100, 500] };
  expect(judged('solo', { onefold: [90], ...others })).toEqual([[0.9, true]]);
  expect(judged('solo', { onefold: [91], ...others })).toEqual([[0.91, false]]);
});

test('with signals, the hand-written Map is the rival', () => {
  expect(judged('signals', { onefold: [120], map: [100] })).toEqual([[1.2, false]]);
});

test('a rate is set against the highest peer and the bare client', () => {
  expect(judged('redis-hit', { onefold: [90], cachified: [120], bentocache: [10], bare: [100] })).toEqual([
    [0.75, false],
    [0.9, true],
  ]);
});

test('a target is not judged without both sides', () => {
  expect(judged('solo', { onefold: [1], map: [2] })).toEqual([]);
  expect(judged('solo', { 'p-memoize': [1] })).toEqual([]);
});

test('one round with a second load misses the fleet target', () => {
  expect(judged('fleet-loads', { onefold: [1, 2, 1] })).toEqual([[2, false]]);
});

test('the two sizes are compared in either direction, and a leak misses', () => {
  const onefold = {
    'time, 100 k': [200],
    'time, 1 M': [100],
    'heap, 100 k': [100],
    'heap, 1 M': [150],
    'heap left': [8_000],
  };
  expect(judged('many-keys', { onefold })).toEqual([
    [2, false],
    [1.5, true],
    [8_000, false],
  ]);
});

test('the lag runs from the answer to the one leader to the last answer anywhere', () => {
  const leader = { loads: 1, firstAnswer: 101, lastAnswer: 102 };
  const follower = { loads: 0, firstAnswer: 100, lastAnswer: 107 };
  expect(followerLag([follower, leader])).toBe(6);
  expect(() => followerLag([leader, leader])).toThrow('Expected 1 loads, counted 2');
});
