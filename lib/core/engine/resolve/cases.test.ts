import { describe, expect, it } from 'vitest';
import { caseRequest, caseTime, ownCases, sharedCases, type MatchCase } from '@/lib/testing/cases';
import { contextOf } from '../testing/context';
import { resolve } from './resolve';

function check(matchCase: MatchCase): void {
  const answer = resolve(contextOf(matchCase.rules), caseRequest(matchCase), caseTime(matchCase));
  expect(answer && { status: answer.status, location: answer.location }).toEqual(matchCase.expect);
}

describe('documented and reported cases', () => {
  it.each(ownCases())('$name', check);
});

const shared = sharedCases();
describe.skipIf(shared.length === 0)('cases kept beside the checkout', () => {
  it.each(shared)('$name', check);
});
