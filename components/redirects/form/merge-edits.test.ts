import { expect, test } from 'vitest';
import { blankRule } from '@/lib/core/model/defaults';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { DEFAULT_SETTINGS } from '@/lib/core/model/settings';
import { mergeEdits } from './merge-edits';

const opened = { ...blankRule(DEFAULT_SETTINGS), source: '/a', target: '/b' } as Redirect;

test('the same change by both is no dispute', () => {
  const edited = { ...opened, target: '/c' };
  expect(mergeEdits(opened, edited, edited)).toMatchObject({ adopted: ['target'], contested: [] });
});

test('a typed target is not lost to the 410 that someone else set', () => {
  const gone: Redirect = { ...opened, status: 410, target: null };
  expect(mergeEdits(opened, gone, { ...opened, target: '/c' })).toMatchObject({
    adopted: [],
    contested: ['target', 'status'],
  });
});
